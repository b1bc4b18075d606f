/** Work in the background, with progress, Cancel, and failures shown as messages. */
@NullMarked
package org.sojourn.plugin.internal.task;

import org.jspecify.annotations.NullMarked;
