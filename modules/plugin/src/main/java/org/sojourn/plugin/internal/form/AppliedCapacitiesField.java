package org.sojourn.plugin.internal.form;

import java.util.Optional;
import javax.swing.JCheckBox;
import org.sojourn.plugin.internal.state.InputTable;
import org.sojourn.plugin.internal.state.Inputs;

/** Shows that applied capacities stand in for the graph's own, and lets the user drop them. */
final class AppliedCapacitiesField extends Field {
    private final JCheckBox keep = TEXTS.named("applied", new JCheckBox("", true));

    AppliedCapacitiesField(Context context) {
        keep.addActionListener(event -> context.edited.run());
    }

    @Override
    void addTo(Grid grid) {
        grid.wideRow(keep);
    }

    @Override
    Inputs write(Inputs inputs) {
        return keep.isSelected() ? inputs : inputs.with(InputTable.CAPACITIES, null);
    }

    @Override
    Optional<String> problem(Review review) {
        return Optional.empty();
    }
}
