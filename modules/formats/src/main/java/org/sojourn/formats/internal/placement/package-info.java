/** First positions for the nodes of a graph. */
@NullMarked
package org.sojourn.formats.internal.placement;

import org.jspecify.annotations.NullMarked;
