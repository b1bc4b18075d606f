/** Numbers and units as people write them. */
@NullMarked
package org.sojourn.formats.internal.unit;

import org.jspecify.annotations.NullMarked;
