/** The random parts of a hop's delay, each known by its Laplace transform. */
@NullMarked
package org.sojourn.internal.law.part;

import org.jspecify.annotations.NullMarked;
