/** From tables and options to the engine's network and settings. */
@NullMarked
package org.sojourn.formats.internal.bind;

import org.jspecify.annotations.NullMarked;
