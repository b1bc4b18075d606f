/** The one form that every routing takes, and the linear equations on it. */
@NullMarked
package org.sojourn.internal.chain;

import org.jspecify.annotations.NullMarked;
