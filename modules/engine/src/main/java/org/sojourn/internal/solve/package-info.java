/**
 * Solves the linear systems of an absorbing random walk, accurately in every entry. {@link
 * org.sojourn.internal.solve.WalkSolver} is the way in.
 */
@NullMarked
package org.sojourn.internal.solve;

import org.jspecify.annotations.NullMarked;
