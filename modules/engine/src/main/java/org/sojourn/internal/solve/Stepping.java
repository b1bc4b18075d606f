package org.sojourn.internal.solve;

import org.sojourn.model.Progress;

/** Adds up the walk step by step, estimating what remains from the rate of convergence. */
final class Stepping implements Method {
  private final Block block;
  private final Progress progress;

  Stepping(Block block, Progress progress) {
    this.block = block;
    this.progress = progress;
  }

  @Override
  public double solve(Side side, double[][] vectors) {
    double worst = 0;
    for (double[] x : vectors) {
      double[] given = x.clone();
      double error = 1;
      double before = 1;
      for (int step = 0; step < 20_000 && error > 1e-9; step++) {
        progress.checkCancelled();
        double[] next = given.clone();
        double change = Residuals.relative(block, side, next, x);
        System.arraycopy(next, 0, x, 0, x.length);
        error = change == 0 ? 0 : change < before ? change / (1 - change / before) : 1;
        before = change;
      }
      worst = Math.max(worst, error);
    }
    return worst;
  }
}
