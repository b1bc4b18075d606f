/** Small tools that every step uses: growing arrays, running on all cores, and wording for messages. */
@NullMarked
package org.sojourn.internal.work;

import org.jspecify.annotations.NullMarked;
