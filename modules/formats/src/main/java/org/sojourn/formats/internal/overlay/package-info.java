/** Node and edge tables laid over a graph that is already open. */
@NullMarked
package org.sojourn.formats.internal.overlay;

import org.jspecify.annotations.NullMarked;
