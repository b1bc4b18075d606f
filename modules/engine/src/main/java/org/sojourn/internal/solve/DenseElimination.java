package org.sojourn.internal.solve;

import org.sojourn.model.Progress;

/**
 * Gaussian elimination in the manner of Grassmann, Taksar and Heyman: each pivot is the sum of what
 * leaves its state, so nothing is subtracted and every entry keeps its relative accuracy.
 */
final class DenseElimination implements Method {
  private final Block block;
  private final double[][] rows;
  private final double[] pivot;

  DenseElimination(Block block, Progress progress) {
    this.block = block;
    int size = block.size;
    rows = new double[size][size];
    pivot = new double[size];
    for (int i = 0; i < size; i++) {
      for (int arc = block.firstArc[i]; arc < block.firstArc[i + 1]; arc++) {
        rows[i][block.head[arc]] += block.probability[arc];
      }
    }
    double[] leak = block.leak.clone();
    for (int k = 0; k < size; k++) {
      progress.checkCancelled();
      double[] row = rows[k];
      pivot[k] = leak[k];
      for (int j = k + 1; j < size; j++) {
        pivot[k] += row[j];
      }
      for (int i = k + 1; i < size; i++) {
        double[] other = rows[i];
        double share = other[k] / pivot[k];
        if (share > 0) {
          leak[i] += share * leak[k];
          for (int j = k + 1; j < size; j++) {
            other[j] += share * row[j];
          }
        }
      }
    }
  }

  @Override
  public double solve(Side side, double[][] vectors) {
    double worst = 0;
    for (double[] x : vectors) {
      double[] given = x.clone();
      for (int k = 0; k < x.length; k++) {
        for (int j = 0; j < k; j++) {
          x[k] += (side == Side.SUMS ? rows[k][j] : rows[j][k]) * x[j];
        }
        x[k] /= pivot[k];
      }
      for (int k = x.length - 1; k >= 0; k--) {
        for (int j = k + 1; j < x.length; j++) {
          x[k] += (side == Side.SUMS ? rows[k][j] : rows[j][k]) * x[j] / pivot[k];
        }
      }
      worst = Math.max(worst, Residuals.relative(block, side, given, x));
    }
    return worst;
  }
}
