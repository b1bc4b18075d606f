/** Measures Sojourn's speed. {@link org.sojourn.benchmarks.Benchmarks} runs everything; nothing here is shipped. */
@NullMarked
package org.sojourn.benchmarks;

import org.jspecify.annotations.NullMarked;
