/** The formats in which networks are published, and the registry that tells them apart. */
@NullMarked
package org.sojourn.formats.internal.topology;

import org.jspecify.annotations.NullMarked;
