package org.sojourn.internal.solve;

class DenseEliminationTest extends EliminationContract {
    @Override
    Method prepare(Component component) {
        return new DenseElimination(component.block());
    }
}
