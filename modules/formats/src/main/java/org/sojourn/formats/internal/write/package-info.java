/** Results as files. */
@NullMarked
package org.sojourn.formats.internal.write;

import org.jspecify.annotations.NullMarked;
