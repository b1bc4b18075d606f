/** The dockable Sojourn panel. */
@NullMarked
package org.sojourn.plugin.internal.panel;

import org.jspecify.annotations.NullMarked;
