package org.sojourn.internal.solve;

import org.sojourn.model.Progress;

class BandsTest extends MethodContract {
    @Override
    Method prepare(Block block) {
        Bands bands = new Bands(block);
        return new Iteration(
                block,
                new BiCgStab(block.size, side -> bands.sweep(side, side == Side.SUMS), 5, Progress.NONE),
                TOLERANCE / 10);
    }
}
