/** The delay law of the walks through a chain: path by path where they are few, and as a whole where they are not. */
@NullMarked
package org.sojourn.internal.law.walk;

import org.jspecify.annotations.NullMarked;
