package org.sojourn.internal.solve;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.sojourn.model.Progress;

class MultigridTest extends MethodContract {
    @Override
    Method prepare(Component component) {
        Hierarchy hierarchy = Hierarchy.of(component.block(), Progress.NONE);
        return new Iteration(
                component,
                new BiCgStab(component.spares, side -> new Multigrid(hierarchy, side, Progress.NONE), 4, Progress.NONE),
                TOLERANCE / 10);
    }

    @Test
    void solvesSolidMeshesAndSpreadWeights() {
        Random random = new Random(3);
        ReversibleWalks.assertVisits(Walks.mesh(() -> 1, 14, 14, 14), 1, this::solver, TOLERANCE);
        ReversibleWalks.assertVisits(Walks.hubs(random, 3000, Walks.spread(random, 6)), 1, this::solver, TOLERANCE);
    }
}
