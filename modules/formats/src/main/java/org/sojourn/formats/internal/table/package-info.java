/** Plain tables: what every file and every Gephi graph becomes before its columns get their roles. */
@NullMarked
package org.sojourn.formats.internal.table;

import org.jspecify.annotations.NullMarked;
