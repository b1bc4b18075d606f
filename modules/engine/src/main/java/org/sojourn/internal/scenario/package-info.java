/** The description of the model that the formulas, the simulator and the optimisers share. */
@NullMarked
package org.sojourn.internal.scenario;

import org.jspecify.annotations.NullMarked;
