/** The list of result columns, and the tables that every command fills. */
@NullMarked
package org.sojourn.internal.table;

import org.jspecify.annotations.NullMarked;
