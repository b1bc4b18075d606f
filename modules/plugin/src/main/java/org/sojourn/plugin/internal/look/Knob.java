package org.sojourn.plugin.internal.look;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** One of Gephi's display settings, as text, so that it can be remembered and saved. Used on the Swing thread. */
final class Knob {
    private final String name;
    private final Supplier<Optional<String>> reader;
    private final Consumer<String> writer;

    Knob(String name, Supplier<Optional<String>> reader, Consumer<String> writer) {
        this.name = name;
        this.reader = reader;
        this.writer = writer;
    }

    String name() {
        return name;
    }

    /** Returns nothing where this Gephi lacks the setting. */
    Optional<String> read() {
        return reader.get();
    }

    void write(String value) {
        writer.accept(value);
    }
}
