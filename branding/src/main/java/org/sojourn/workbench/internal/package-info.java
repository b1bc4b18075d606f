/** What the workbench needs and Gephi does not publish as modules: opening files from the menu and the command line. */
@NullMarked
package org.sojourn.workbench.internal;

import org.jspecify.annotations.NullMarked;
