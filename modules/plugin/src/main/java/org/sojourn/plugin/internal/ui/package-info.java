/** What every dialog and menu item shares: texts, messages and places in the menu. */
@NullMarked
package org.sojourn.plugin.internal.ui;

import org.jspecify.annotations.NullMarked;
