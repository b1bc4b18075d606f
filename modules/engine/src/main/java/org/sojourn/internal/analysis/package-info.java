/** The analysis from end to end: traffic, queues, path sums, and the columns and remarks that they give. */
@NullMarked
package org.sojourn.internal.analysis;

import org.jspecify.annotations.NullMarked;
