package org.sojourn.plugin.internal.form;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTextField;
import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.role.Role;
import org.sojourn.formats.internal.role.RoleGuess;
import org.sojourn.formats.internal.role.RoleMapping;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.plugin.internal.state.Inputs;

/** The column that fills a role, the unit of its bare numbers, and the value for its empty cells. */
final class RoleField extends Field {
    private final Role role;
    private final GraphTables graph;
    private final String key;
    private final List<String> units;
    private final Choice column;
    private final Choice unit;
    private final JTextField fallback;

    RoleField(Role role, Context context) {
        this.role = role;
        graph = context.graph;
        key = "role." + role.key();
        String unitsKey = "units." + role.dimension().name();
        units = TEXTS.has(unitsKey) ? List.of(TEXTS.get(unitsKey).split(",")) : List.of();
        RoleMapping mapping = context.start.options().mapping();
        column = context.choice().add(RoleMapping.NO_COLUMN, TEXTS.get("role.none"));
        role.table(graph).columns().forEach(each -> column.add(each.id(), each.title()));
        RoleGuess start = RoleGuess.of(role, graph, mapping);
        Column found = start.column();
        column.select(found != null ? found.id() : Objects.toString(mapping.column(role), RoleMapping.NO_COLUMN));
        unit = context.choice();
        units.forEach(each -> unit.add(each, each));
        describe("unit", unit.box());
        showUnit(start.unit());
        column.onChange(() -> showUnit(guess(column.value()).unit()));
        fallback = context.textField(Objects.toString(mapping.defaultValue(role), ""), TEXTS.get(key + ".empty"));
        describe("default", fallback);
    }

    /** The caption over the column is all the label that these have, so a screen reader is told both. */
    private void describe(String part, JComponent control) {
        TEXTS.describe("role." + part, control).setName(key + "." + part);
        control.getAccessibleContext()
                .setAccessibleName(TEXTS.get(key).replace("&", "") + " " + TEXTS.get("roles." + part));
    }

    private RoleGuess guess(@Nullable String name) {
        return RoleGuess.of(role, graph, new RoleMapping(name == null ? Map.of() : Map.of(role, name), Map.of()));
    }

    private void showUnit(String written) {
        unit.select(units.stream()
                .filter(each -> isSameUnit(each, written))
                .findFirst()
                .orElse(written));
        unit.box().setEnabled(!column.is(RoleMapping.NO_COLUMN));
    }

    private boolean isSameUnit(String one, String other) {
        return one.equals(other)
                || role.dimension().factor(one) == role.dimension().factor(other);
    }

    @Override
    void addTo(Grid grid) {
        JComponent unitOrNothing = units.isEmpty() ? new JLabel() : unit.box();
        grid.row(TEXTS.label(key, column.box()), column.box(), unitOrNothing, fallback);
    }

    @Override
    Inputs write(Inputs inputs) {
        return inputs.withOptions(inputs.options().withColumn(role, mapping()).withDefault(role, fallback.getText()));
    }

    /** Returns null where the row shows what would be guessed anyway, so that a column added later is still found. */
    private @Nullable String mapping() {
        RoleGuess chosen = guess(column.value());
        Column found = chosen.column();
        if (found != null && !isSameUnit(chosen.unit(), unit.value())) {
            return found.id() + " (" + unit.value() + ")";
        }
        boolean missing = found == null && !column.is(RoleMapping.NO_COLUMN);
        return missing || !Objects.equals(found, guess(null).column()) ? column.value() : null;
    }

    @Override
    Optional<String> problem(Review review) {
        return review.role(role).flatMap(RoleReview::problem);
    }

    @Override
    String hint(Review review) {
        if (role == Role.EDGE_DELAY && review.countsHops()) {
            return TEXTS.get("delay.countsHops");
        }
        if (role == Role.EDGE_DELAY && review.delaysFromCoordinates()) {
            return TEXTS.get("delay.fromCoordinates");
        }
        // Nodes without arrivals or queues are the rule; a link without its capacity or delay is worth a word.
        return review.role(role)
                .filter(found -> found.gaps() > 0 && role.isOnEdges())
                .map(found -> TEXTS.get("role.gaps", found.gaps(), found.rows()))
                .orElse("");
    }
}
