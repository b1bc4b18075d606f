/** The arithmetic of the layouts, on arrays and free of Gephi. */
@NullMarked
package org.sojourn.plugin.internal.layout.geometry;

import org.jspecify.annotations.NullMarked;
