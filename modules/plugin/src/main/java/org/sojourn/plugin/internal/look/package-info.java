/** Puts looks on a Gephi graph, in Overview and Preview, and takes them off again. */
@NullMarked
package org.sojourn.plugin.internal.look;

import org.jspecify.annotations.NullMarked;
