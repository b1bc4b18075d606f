package org.sojourn.internal.law.walk;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The walks of a chain's entries, listed as strands wherever they are few enough. */
public final class Listing {
    final Walks walks;
    final double[] means;
    private final @Nullable Strands strands;
    private final @Nullable Strands atoms;

    /** Takes the mean delay from each entry. */
    public Listing(Walks walks, double[] means, Effort effort) {
        this.walks = walks;
        this.means = means;
        double longestMean = Arrays.stream(means).max().orElse(0);
        boolean ticks = !walks.acyclic && TickCrowd.tickFor(List.of(walks), longestMean) > 0;
        long budget = ticks ? 0 : effort.strands(walks, longestMean);
        this.strands = budget < walks.states ? null : Strands.all(walks, budget, effort.contours.progress());
        boolean lacksAtoms = ticks || (walks.sizes.exponential && walks.dependsOnSize());
        this.atoms = lacksAtoms || (strands != null && strands.areComplete())
                ? null
                : Strands.withHeavyAtoms(walks, effort.strandsForAtoms(), effort.contours.progress());
    }

    private Listing(Walks walks, double[] means, Strands strands) {
        this.walks = walks;
        this.means = means;
        this.strands = strands;
        this.atoms = null;
    }

    /** Lists all walks if they are few, for a caller that can describe them more briefly otherwise. */
    public static Optional<Listing> ifShort(Walks walks, double[] means, Effort effort) {
        return Optional.of(Strands.all(walks, effort.fewStrands(), effort.contours.progress()))
                .filter(Strands::areComplete)
                .map(strands -> new Listing(walks, means, strands));
    }

    @Nullable
    List<Strand> strands(int entry) {
        return strands == null ? null : strands.of(walks.entries[entry]);
    }

    /** Returns those of an unlisted entry's walks that most often meet no random delay. */
    List<Strand> heaviest(int entry) {
        return atoms == null ? List.of() : atoms.foundFor(walks.entries[entry]);
    }
}
