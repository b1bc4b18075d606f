/** Corrects the formulas for the dependence between successive hops, measured in a short run of the same network. */
@NullMarked
package org.sojourn.internal.refine;

import org.jspecify.annotations.NullMarked;
