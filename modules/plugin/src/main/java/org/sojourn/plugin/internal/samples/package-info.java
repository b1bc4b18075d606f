/** The sample networks in the Plugins menu. */
@NullMarked
package org.sojourn.plugin.internal.samples;

import org.jspecify.annotations.NullMarked;
