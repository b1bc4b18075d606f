package org.sojourn.plugin.internal.look;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;

class AppearanceTest {
    private final Appearance appearance = new Appearance();
    private String setting = "theirs";

    /** Reading it fails under the lock that a save takes, where Gephi would deadlock. */
    private final Knob knob = new Knob(
            "knob",
            () -> {
                assertThat(Thread.holdsLock(appearance)).isFalse();
                return Optional.of(setting);
            },
            value -> setting = value);

    @Test
    void aKnobIsTurnedAndRestoredWithoutTheLockThatSavingTakes() {
        assertThat(appearance.own(knob)).contains("theirs");
        appearance.turn(knob, "ours");
        assertThat(setting).isEqualTo("ours");

        appearance.restore(knob);

        assertThat(setting).isEqualTo("theirs");
    }
}
