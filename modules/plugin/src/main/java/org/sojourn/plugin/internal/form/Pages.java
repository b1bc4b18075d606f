package org.sojourn.plugin.internal.form;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.formats.internal.options.Option;
import org.sojourn.formats.internal.role.Role;
import org.sojourn.formats.internal.role.RoleGuess;
import org.sojourn.formats.internal.role.RoleMapping;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.plugin.internal.run.Tool;
import org.sojourn.plugin.internal.state.InputTable;
import org.sojourn.plugin.internal.state.Inputs;
import org.sojourn.plugin.internal.ui.Texts;

/** Which fields a tool's dialog has: those of its first view, and the pages behind More. */
final class Pages {
    private static final Texts TEXTS = Texts.of(Pages.class);
    private static final List<Option> MODEL = List.of(
            Option.METRIC,
            Option.PACKET_SIZE,
            Option.LENGTHS,
            Option.REFINE,
            Option.NO_REVISIT,
            Option.PACKETS,
            Option.SEED);
    private static final List<Option> RESULTS =
            List.of(Option.PERCENTILES, Option.DEADLINE, Option.FOCUS, Option.SUM, Option.TIME_UNIT);

    final Grid first = new Grid();
    final Map<String, Grid> more = new LinkedHashMap<>();

    private final Tool tool;
    private final Context context;

    Pages(Tool tool, Context context) {
        this.tool = tool;
        this.context = context;
        addOwnFields();
        if (tool != Tool.TREE) {
            first.add(new RoutingField(context)).add(new DemandsField(context));
        }
        first.add(new EitherField("traffic", Option.SCALE, Option.LOAD, context));
        if (tool != Tool.TREE && context.start.table(InputTable.CAPACITIES).isPresent()) {
            first.add(new AppliedCapacitiesField(context));
        }
        Set<Role> prominent = prominentRoles();
        addRoles(first, prominent);
        addOptions("page.results", RESULTS);
        addOptions("page.model", MODEL);
        Set<Role> others = EnumSet.allOf(Role.class);
        others.removeIf(role -> prominent.contains(role) || (role == Role.EDGE_PRICE && tool != Tool.CAPACITY));
        addRoles(page("page.edges"), only(others, true));
        addRoles(page("page.nodes"), only(others, false));
    }

    private void addOwnFields() {
        if (tool == Tool.CAPACITY) {
            first.add(new EitherField("aim", Option.BUDGET, Option.MAX_LATENCY, context))
                    .add(new CatalogueField(context))
                    .add(OptionField.of(Option.SYMMETRIC, context));
        } else {
            tool.ownOptions().forEach(option -> first.add(OptionField.of(option, context)));
        }
    }

    /** An analysis shows the roles that are filled and the two that most users come to fill; others, a lack. */
    private Set<Role> prominentRoles() {
        if (tool == Tool.TREE) {
            return EnumSet.of(Role.NODE_ARRIVAL, Role.NODE_SERVICE_RATE, Role.NODE_BURST);
        }
        RoleMapping mapping = context.start.options().mapping();
        if (tool != Tool.ANALYZE) {
            boolean lacksQueues = tool != Tool.CAPACITY
                    && !RoleGuess.of(Role.EDGE_CAPACITY, context.graph, mapping).isFilled();
            return lacksQueues ? EnumSet.of(Role.EDGE_CAPACITY) : EnumSet.noneOf(Role.class);
        }
        Set<Role> roles = EnumSet.allOf(Role.class);
        roles.removeIf(role -> !RoleGuess.of(role, context.graph, mapping).isFilled());
        roles.addAll(List.of(Role.EDGE_CAPACITY, Role.EDGE_DELAY));
        roles.removeAll(List.of(Role.EDGE_PRICE, Role.NODE_BURST));
        if (mapping.column(Role.EDGE_WEIGHT) == null && hasOnlyGephisUsualWeight()) {
            roles.remove(Role.EDGE_WEIGHT);
        }
        return roles;
    }

    private boolean hasOnlyGephisUsualWeight() {
        Column weights = RoleGuess.of(Role.EDGE_WEIGHT, context.graph, RoleMapping.GUESSED)
                .column();
        return weights == null
                || IntStream.range(0, context.graph.edgeCount()).allMatch(edge -> weights.number(edge) == 1);
    }

    private static Set<Role> only(Set<Role> roles, boolean onEdges) {
        return roles.stream()
                .filter(role -> role.isOnEdges() == onEdges)
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Role.class)));
    }

    private void addRoles(Grid grid, Set<Role> roles) {
        if (!roles.isEmpty()) {
            grid.heading(
                    TEXTS.get("roles"), TEXTS.get("roles.column"), TEXTS.get("roles.unit"), TEXTS.get("roles.default"));
            roles.forEach(role -> grid.add(new RoleField(role, context)));
        }
    }

    private void addOptions(String page, List<Option> options) {
        options.stream()
                .filter(option -> tool.takes(option) && !tool.ownOptions().contains(option))
                .forEach(option -> page(page).add(OptionField.of(option, context)));
    }

    private Grid page(String key) {
        return more.computeIfAbsent(key, absent -> new Grid());
    }

    /** Counts the settings that hold although they are out of sight, such as those left by another tool. */
    long changedBehindMore() {
        return more.values().stream()
                .flatMap(grid -> grid.fields().stream())
                .filter(field -> !field.write(Inputs.NONE).equals(Inputs.NONE))
                .count();
    }

    List<Field> fields() {
        List<Field> fields = new ArrayList<>(first.fields());
        more.values().forEach(grid -> fields.addAll(grid.fields()));
        return fields;
    }
}
