package org.sojourn.internal.solve;

class DenseEliminationTest extends EliminationContract {
    @Override
    Method prepare(Block block) {
        return new DenseElimination(block);
    }
}
