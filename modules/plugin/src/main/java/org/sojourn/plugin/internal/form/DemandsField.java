package org.sojourn.plugin.internal.form;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import org.sojourn.formats.internal.options.Option;
import org.sojourn.model.Demands;
import org.sojourn.model.Setting;
import org.sojourn.plugin.internal.state.InputTable;
import org.sojourn.plugin.internal.state.Inputs;

/** Who sends to whom, with the node or column that the choice needs, and what "automatic" comes to. */
final class DemandsField extends Field {
    private static final String TO = "to";
    private static final String GRAVITY = "gravity";
    private static final String GRAVITY_BY = GRAVITY + ":";

    private final Choice kind;
    private final TableSlot table;
    private final JComboBox<String> destination;
    private final JLabel destinationLabel;
    private final Choice mass;
    private final JLabel massLabel;

    DemandsField(Context context) {
        Choice choice = context.choice().add("", TEXTS.get("automatic"));
        List.of(Option.LISTED, "uniform", GRAVITY, TO, "free-walk")
                .forEach(word -> choice.add(word, TEXTS.get("demands." + word)));
        kind = choice;
        table = new TableSlot(InputTable.DEMANDS, context, () -> choice.select(""));
        String to = context.text(Option.TO);
        List<String> nodes = context.nodeNames();
        destination = context.editableBox(to.isEmpty() && !nodes.isEmpty() ? nodes.get(0) : to, nodes);
        destinationLabel = TEXTS.label("to", destination);
        mass = context.choice().add("", TEXTS.get("mass.usual"));
        context.graph.nodes().columns().forEach(column -> mass.add(column.title(), column.title()));
        massLabel = TEXTS.label("mass", mass.box());
        String start = context.text(Option.DEMANDS);
        if (start.startsWith(GRAVITY_BY)) {
            mass.select(start.substring(GRAVITY_BY.length()));
            start = GRAVITY;
        }
        kind.select(to.isEmpty() ? start : TO).onChange(this::showDetails);
        showDetails();
    }

    private void showDetails() {
        destination.setVisible(kind.is(TO));
        destinationLabel.setVisible(kind.is(TO));
        mass.box().setVisible(kind.is(GRAVITY));
        massLabel.setVisible(kind.is(GRAVITY));
    }

    @Override
    void addTo(Grid grid) {
        grid.row(TEXTS.label("demands", kind.box()), kind.box(), table.button());
        grid.row(destinationLabel, destination);
        grid.row(massLabel, mass.box());
    }

    @Override
    Inputs write(Inputs inputs) {
        String demands = kind.is(GRAVITY) && !mass.is("") ? GRAVITY_BY + mass.value() : kind.value();
        return table.write(inputs)
                .with(Option.DEMANDS, kind.is(TO) ? null : demands)
                .with(Option.TO, kind.is(TO) ? Context.typed(destination) : null);
    }

    @Override
    Optional<String> problem(Review review) {
        if (kind.is(TO) && Context.typed(destination).isEmpty()) {
            return Optional.of(TEXTS.get("to.missing"));
        }
        return review.problem(Option.DEMANDS, Option.TO);
    }

    @Override
    String hint(Review review) {
        return review.settings()
                .flatMap(settings -> settings.find(Setting.DEMANDS))
                .map(DemandsField::describe)
                .orElse("");
    }

    private static String describe(Demands demands) {
        return TEXTS.get(
                "demands.means." + demands.kind().name().toLowerCase(Locale.ROOT),
                demands.list().size());
    }
}
