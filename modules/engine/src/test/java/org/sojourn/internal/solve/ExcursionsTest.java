package org.sojourn.internal.solve;

import org.sojourn.model.Progress;

class ExcursionsTest extends MethodContract {
    @Override
    Method prepare(Component component) {
        Block block = component.block();
        return new Excursions(block, Shape.busiest(block), matrix -> WalkSolver.of(matrix, Progress.NONE));
    }
}
