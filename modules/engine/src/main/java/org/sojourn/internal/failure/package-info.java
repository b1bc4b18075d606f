/** What happens when each edge or node fails in turn. */
@NullMarked
package org.sojourn.internal.failure;

import org.jspecify.annotations.NullMarked;
