package org.sojourn.plugin.internal.view;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sojourn.plugin.internal.state.Run;
import org.sojourn.report.internal.look.Look;

/** Chooses the look that a finished run is painted in. It remembers the run before, for one workspace. */
final class FirstLook {
    private @Nullable Look asked;
    private @Nullable Look offered;

    /** Has the next run painted in this look, whatever the preferences. */
    void askFor(Look look) {
        asked = look;
    }

    /**
     * Returns nothing where the map should stay in its present look. A look that the user turned to stays for as long
     * as runs are of the same kind, so that they can be compared.
     */
    Optional<Look> after(Run run, boolean painted, boolean hasBaseline) {
        Look wanted = asked;
        Look before = offered;
        asked = null;
        offered = hasBaseline ? Look.CHANGE : Look.mostTelling(run.outcome());
        if (wanted != null) {
            return Optional.of(wanted);
        }
        boolean stays = painted && offered.equals(before);
        return ViewPreference.APPLY_LOOK.isOn() && !stays ? Optional.of(offered) : Optional.empty();
    }
}
