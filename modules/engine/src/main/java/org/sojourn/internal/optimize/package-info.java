/** What the optimisers share. */
@NullMarked
package org.sojourn.internal.optimize;

import org.jspecify.annotations.NullMarked;
