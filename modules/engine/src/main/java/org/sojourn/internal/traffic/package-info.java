/** The traffic equations: how many packets per second reach each node and link. */
@NullMarked
package org.sojourn.internal.traffic;

import org.jspecify.annotations.NullMarked;
