package org.sojourn.plugin.internal.state;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.bind.Job;
import org.sojourn.formats.internal.bind.Problem;
import org.sojourn.formats.internal.options.Option;
import org.sojourn.formats.internal.options.Options;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.model.Network;

/** All that a run takes besides the graph. Immutable: nobody changes a table once it is here. */
public final class Inputs {
    /** Nothing chosen. */
    public static final Inputs NONE = new Inputs(Options.NONE, Map.of(), null);

    private final Options options;
    private final Map<InputTable, Table> tables;
    private final @Nullable Inputs beforeApply;

    Inputs(Options options, Map<InputTable, Table> tables, @Nullable Inputs beforeApply) {
        this.options = options;
        this.tables = Map.copyOf(tables);
        this.beforeApply = beforeApply;
    }

    public Options options() {
        return options;
    }

    public Optional<Table> table(InputTable kind) {
        return Optional.ofNullable(tables.get(kind));
    }

    /** Returns the inputs as they were before the last proposal was applied, while that can be undone. */
    public Optional<Inputs> beforeApply() {
        return Optional.ofNullable(beforeApply);
    }

    public Inputs withOptions(Options newOptions) {
        return new Inputs(newOptions, tables, beforeApply);
    }

    /** Sets an option; null unsets it. */
    public Inputs with(Option option, @Nullable String text) {
        return withOptions(options.with(option, text));
    }

    /** Sets a table; null removes it. Applied proposals can then not be undone, which would lose this change. */
    public Inputs with(InputTable kind, @Nullable Table table) {
        if (tables.get(kind) == table) {
            return this;
        }
        Map<InputTable, Table> changed = new EnumMap<>(InputTable.class);
        changed.putAll(tables);
        changed.compute(kind, (key, old) -> table);
        return new Inputs(options, changed, kind == InputTable.CATALOGUE ? beforeApply : null);
    }

    /** Sets or removes a table, and unsets the options that would overrule it or ask for it. */
    public Inputs using(InputTable kind, @Nullable Table table) {
        Inputs changed = with(kind, table);
        if (kind == InputTable.DEMANDS && (table != null || Option.LISTED.equals(options.get(Option.DEMANDS)))) {
            return changed.with(Option.DEMANDS, null).with(Option.TO, null);
        }
        if (kind == InputTable.ROUTES && (table != null || Option.BY_ROUTES.equals(options.get(Option.ROUTING)))) {
            return changed.with(Option.ROUTING, null);
        }
        return changed;
    }

    /** Returns these inputs, remembering the ones to which undoing returns. */
    public Inputs undoableTo(@Nullable Inputs before) {
        return new Inputs(options, tables, before);
    }

    /** Returns the job of running a graph with these inputs, apart from the applied capacities. */
    public Job job(GraphTables graph) {
        return new Job(graph, options)
                .demands(tables.get(InputTable.DEMANDS))
                .routes(tables.get(InputTable.ROUTES))
                .catalogue(tables.get(InputTable.CATALOGUE))
                .skippingAbsent();
    }

    /** Returns the network of a bound {@link #job}, with any applied capacities in place of its own. */
    public Network network(Problem problem) {
        Table capacities = tables.get(InputTable.CAPACITIES);
        return capacities == null ? problem.network() : AppliedCapacities.applyTo(problem.network(), capacities);
    }

    /** Inputs are equal when they give the same run: the same options and the very same tables. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Inputs
                && options.equals(((Inputs) other).options)
                && tables.equals(((Inputs) other).tables);
    }

    @Override
    public int hashCode() {
        return Objects.hash(options, tables);
    }
}
