/** Filters for Gephi's Filters panel. */
@NullMarked
package org.sojourn.plugin.internal.filter;

import org.jspecify.annotations.NullMarked;
