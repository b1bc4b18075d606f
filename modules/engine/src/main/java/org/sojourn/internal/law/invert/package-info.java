/** From Laplace transforms to tails and quantiles, with an estimate of every error. */
@NullMarked
package org.sojourn.internal.law.invert;

import org.jspecify.annotations.NullMarked;
