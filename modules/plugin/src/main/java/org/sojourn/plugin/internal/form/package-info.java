/** The one dialog of all tools: fields over the options as text, checked in the background as the user types. */
@NullMarked
package org.sojourn.plugin.internal.form;

import org.jspecify.annotations.NullMarked;
