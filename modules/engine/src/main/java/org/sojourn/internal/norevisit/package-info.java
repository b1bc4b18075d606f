/** The walks that repeat no node (Tortorella's Type II), as acyclic chains. */
@NullMarked
package org.sojourn.internal.norevisit;

import org.jspecify.annotations.NullMarked;
