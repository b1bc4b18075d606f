/** The one place where files are opened: unpacking, decoding and limits. */
@NullMarked
package org.sojourn.formats.internal.source;

import org.jspecify.annotations.NullMarked;
