package org.sojourn.internal.solve;

/** Checks of a solution against its equations. */
final class Residuals {
  /** Below this, doubles start to lose digits to underflow, so no relative accuracy is claimed. */
  static final double NEGLIGIBLE = 1e-280;

  private Residuals() {}

  /**
   * The largest residual relative to its entry of the solution, or infinity if an entry is not
   * finite. The right-hand side is overwritten.
   */
  static double relative(Block block, Side side, double[] given, double[] solution) {
    for (int state = 0; state < block.size; state++) {
      step(block, side, state, solution, given);
    }
    double worst = 0;
    for (int state = 0; state < block.size; state++) {
      double miss = Math.abs(given[state] - solution[state]);
      if (!(miss <= worst * (solution[state] + NEGLIGIBLE))) {
        worst = Math.max(worst, miss / (solution[state] + NEGLIGIBLE));
      }
    }
    return Double.isNaN(worst) ? Double.POSITIVE_INFINITY : worst;
  }

  private static void step(Block block, Side side, int state, double[] from, double[] to) {
    for (int arc = block.firstArc[state]; arc < block.firstArc[state + 1]; arc++) {
      if (side == Side.SUMS) {
        to[state] += block.probability[arc] * from[block.head[arc]];
      } else {
        to[block.head[arc]] += block.probability[arc] * from[state];
      }
    }
  }
}
