package org.sojourn.plugin.internal.form;

import java.util.Optional;
import org.sojourn.plugin.internal.state.Inputs;
import org.sojourn.plugin.internal.ui.Texts;

/** One row of the dialog, with the remark under it. */
abstract class Field {
    static final Texts TEXTS = Texts.of(Field.class);

    private final Remark remark = new Remark();
    private String hint = "";

    /** Adds the row's label and controls. */
    abstract void addTo(Grid grid);

    /** Returns the inputs with this row's choices. */
    abstract Inputs write(Inputs inputs);

    abstract Optional<String> problem(Review review);

    /** Returns what is worth saying when there is no mistake. */
    String hint(Review review) {
        return "";
    }

    final Remark remark() {
        return remark;
    }

    final void show(Review review) {
        // A mistake elsewhere leaves the hints unknown. The old ones stay, or the rows would jump while one types.
        if (review.settings().isPresent() || hint.isEmpty()) {
            hint = hint(review);
        }
        problem(review).ifPresentOrElse(remark::showMistake, () -> remark.showHint(hint));
    }
}
