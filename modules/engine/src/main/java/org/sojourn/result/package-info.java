/** What an analysis returns: immutable tables of named columns, with what was assumed. */
@NullMarked
package org.sojourn.result;

import org.jspecify.annotations.NullMarked;
