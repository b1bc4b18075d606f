/** Charts of load, tails and comparisons, for the report and the panel. */
@NullMarked
package org.sojourn.report.internal.chart;

import org.jspecify.annotations.NullMarked;
