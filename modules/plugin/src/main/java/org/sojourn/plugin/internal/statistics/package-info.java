/** Sojourn's entry in Gephi's Statistics panel. Projects store these class names. */
@NullMarked
package org.sojourn.plugin.internal.statistics;

import org.jspecify.annotations.NullMarked;
