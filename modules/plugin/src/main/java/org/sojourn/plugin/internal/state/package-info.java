/** What Sojourn keeps for each workspace: its inputs and its latest run. */
@NullMarked
package org.sojourn.plugin.internal.state;

import org.jspecify.annotations.NullMarked;
