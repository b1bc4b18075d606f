/** GML, XML and JSON as one kind of tree, read within the limits and with line numbers. */
@NullMarked
package org.sojourn.formats.internal.syntax;

import org.jspecify.annotations.NullMarked;
