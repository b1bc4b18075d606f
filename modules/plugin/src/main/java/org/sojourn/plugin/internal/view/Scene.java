package org.sojourn.plugin.internal.view;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sojourn.report.internal.look.Legend;
import org.sojourn.report.internal.look.Look;
import org.sojourn.result.Trip;

/** Everything that a workspace shows at one moment. */
public final class Scene {
    /** Before anything is known. */
    public static final Scene EMPTY = new Scene(null, List.of(), null, null, Spotlight.NONE, null);

    private final @Nullable Answer answer;
    private final List<Look> looks;
    private final @Nullable Look look;
    private final @Nullable Legend legend;
    private final Spotlight spotlight;
    private final @Nullable Trip trip;

    Scene(
            @Nullable Answer answer,
            List<Look> looks,
            @Nullable Look look,
            @Nullable Legend legend,
            Spotlight spotlight,
            @Nullable Trip trip) {
        this.answer = answer;
        this.looks = looks;
        this.look = look;
        this.legend = legend;
        this.spotlight = spotlight;
        this.trip = trip;
    }

    /** Returns the latest results; nothing in a reopened project, which has only their columns. */
    public Optional<Answer> answer() {
        return Optional.ofNullable(answer);
    }

    /** Returns the looks that have something to show. */
    public List<Look> looks() {
        return looks;
    }

    /** Returns the look on the map; nothing while it has the user's own appearance, or shows a route. */
    public Optional<Look> look() {
        return Optional.ofNullable(look);
    }

    /** Returns the legend of whatever Sojourn has painted. */
    public Optional<Legend> legend() {
        return Optional.ofNullable(legend);
    }

    public Spotlight spotlight() {
        return spotlight;
    }

    public Optional<Trip> trip() {
        return Optional.ofNullable(trip);
    }
}
