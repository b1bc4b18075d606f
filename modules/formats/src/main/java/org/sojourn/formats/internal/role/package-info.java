/** Which column fills which role, and the checked numbers in it. */
@NullMarked
package org.sojourn.formats.internal.role;

import org.jspecify.annotations.NullMarked;
