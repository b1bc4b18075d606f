package org.sojourn.internal.law.walk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The walks of a chain's entries, listed as strands wherever they are few enough. */
public final class Listing {
    final Walks walks;
    final double[] means;
    private final List<@Nullable List<Strand>> byEntry = new ArrayList<>();

    /** Takes the mean delay from each entry. */
    public Listing(Walks walks, double[] means, Effort effort) {
        this.walks = walks;
        this.means = means;
        boolean ticks = !walks.acyclic
                && TickCrowd.tickFor(List.of(walks), Arrays.stream(means).max().orElse(0)) > 0;
        long budget = ticks ? 0 : effort.strands(walks);
        Strands strands = budget < walks.states ? null : new Strands(walks, budget);
        for (int entry : walks.entries) {
            byEntry.add(strands == null ? null : strands.of(entry));
        }
    }

    @Nullable
    List<Strand> strands(int entry) {
        return byEntry.get(entry);
    }
}
