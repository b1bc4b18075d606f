/** What each workspace is showing: its look, its baseline, and what-ifs on its latest run. */
@NullMarked
package org.sojourn.plugin.internal.view;

import org.jspecify.annotations.NullMarked;
