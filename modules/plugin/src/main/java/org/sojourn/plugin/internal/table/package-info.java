/** The editor of a workspace's demands, routes and catalogue. */
@NullMarked
package org.sojourn.plugin.internal.table;

import org.jspecify.annotations.NullMarked;
