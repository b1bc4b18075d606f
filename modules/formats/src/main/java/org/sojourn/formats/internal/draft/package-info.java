/** What every reader of a network shares: collecting nodes and links, and the account of what was read. */
@NullMarked
package org.sojourn.formats.internal.draft;

import org.jspecify.annotations.NullMarked;
