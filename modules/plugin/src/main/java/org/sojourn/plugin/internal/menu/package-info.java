/** Sojourn's own items in the Plugins menu. */
@NullMarked
package org.sojourn.plugin.internal.menu;

import org.jspecify.annotations.NullMarked;
