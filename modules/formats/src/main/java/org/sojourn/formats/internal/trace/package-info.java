/** Traceroutes, and the network that they show. */
@NullMarked
package org.sojourn.formats.internal.trace;

import org.jspecify.annotations.NullMarked;
