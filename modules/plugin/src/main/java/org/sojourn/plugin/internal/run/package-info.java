/** Runs the engine's tools on a workspace, and publishes what they find. */
@NullMarked
package org.sojourn.plugin.internal.run;

import org.jspecify.annotations.NullMarked;
