/** The routings. Each turns a group of senders into a chain. */
@NullMarked
package org.sojourn.internal.routing;

import org.jspecify.annotations.NullMarked;
