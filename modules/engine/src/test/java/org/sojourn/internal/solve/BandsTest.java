package org.sojourn.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.model.Progress;

class BandsTest extends MethodContract {
    @Override
    Method prepare(Block block) {
        Bands bands = new Bands(block, 5, block.size % 2 == 0);
        return new Iteration(block, new BiCgStab(block.size, bands::sweep, 5, Progress.NONE), TOLERANCE / 10);
    }

    @ParameterizedTest
    @CsvSource({"SUMS, true", "SUMS, false", "VISITS, true", "VISITS, false"})
    void sweepsAsRowByRow(Side side, boolean descending) {
        Random random = new Random(1);
        Block block = Walks.web(random, 300, random::nextDouble).exit(0, 0.5).block();
        double[] banded = random.doubles(block.size).toArray();
        double[] plain = banded.clone();
        Splitting bands = new Bands(block, 64, descending).sweep(side);
        Splitting rows = new Sweep(block, side, descending == (side == Side.SUMS));
        bands.invert(banded);
        bands.iterate(banded);
        rows.invert(plain);
        rows.iterate(plain);
        assertThat(banded).containsExactly(plain, within(1e-12));
    }
}
