/** A network as arrays, with every default filled in. */
@NullMarked
package org.sojourn.internal.topology;

import org.jspecify.annotations.NullMarked;
