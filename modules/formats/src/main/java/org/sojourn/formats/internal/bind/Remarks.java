package org.sojourn.formats.internal.bind;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.model.Network;

/** What was assumed and what was doubtful in reading, for every result to repeat. */
final class Remarks {
    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    void note(String sentence) {
        notes.add(sentence);
    }

    void warn(String sentence) {
        warnings.add(sentence);
    }

    void add(String sentence, boolean isWarning) {
        (isWarning ? warnings : notes).add(sentence);
    }

    Network attachTo(Network network) {
        return network.withRemarks(notes, warnings);
    }
}
