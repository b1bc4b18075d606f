/** Layouts by latency and by geography, for Gephi's Layout panel and the Plugins menu. */
@NullMarked
package org.sojourn.plugin.internal.layout;

import org.jspecify.annotations.NullMarked;
