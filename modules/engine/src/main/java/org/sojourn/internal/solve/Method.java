package org.sojourn.internal.solve;

/** A way to solve one {@link Block}, prepared once for all right-hand sides. */
interface Method {
  /**
   * Replaces each right-hand side, which has no negative entry, by its solution.
   *
   * @return a bound on the relative error of any entry, or for an elimination an estimate
   */
  double solve(Side side, double[][] vectors);
}
