/** Delay distributions of an analysis: percentile columns, the chance of being late, and the curves of the API. */
@NullMarked
package org.sojourn.internal.law;

import org.jspecify.annotations.NullMarked;
