package org.sojourn.formats.internal.bind;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.options.Option;
import org.sojourn.formats.internal.options.Options;
import org.sojourn.formats.internal.role.Range;
import org.sojourn.formats.internal.role.Role;
import org.sojourn.formats.internal.role.Wording;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.formats.internal.table.NodeNames;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.model.Demands;
import org.sojourn.model.Goal;
import org.sojourn.model.InputException;
import org.sojourn.model.Network;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;

/** Gathers a graph, options and tables, and binds them into the engine's network and settings. */
public final class Job {
    private final GraphTables graph;
    private final Options options;
    private @Nullable Table demands;
    private @Nullable Table routes;
    private @Nullable Table catalogue;
    private boolean skipsAbsent;

    public Job(GraphTables graph, Options options) {
        this.graph = graph;
        this.options = options;
        this.demands = graph.demands().rowCount() > 0 ? graph.demands() : null;
    }

    /** Gives the demand table, in place of the graph's own. It holds unless the options name other demands. */
    public Job demands(@Nullable Table table) {
        demands = table == null ? demands : table;
        return this;
    }

    /** Gives the route table. It holds unless the options name a routing. */
    public Job routes(@Nullable Table table) {
        routes = table == null ? routes : table;
        return this;
    }

    /** Gives the table of capacities that can be bought. */
    public Job catalogue(@Nullable Table table) {
        catalogue = table == null ? catalogue : table;
        return this;
    }

    /** Leaves out demands and routes whose nodes or links are not in the graph, with a warning in place of an error. */
    public Job skippingAbsent() {
        skipsAbsent = true;
        return this;
    }

    /** Takes a demand or route whose nodes or links are not in the graph for an error, as a new job does. */
    public Job refusingAbsent() {
        skipsAbsent = false;
        return this;
    }

    /** Returns the mistake in one option, given this graph and these tables, or null. It reads no cells. */
    public @Nullable String problem(Option option) {
        String problem = options.problem(option);
        try {
            if (problem == null) {
                check(option);
            }
            return problem;
        } catch (InputException e) {
            return e.getMessage();
        }
    }

    private void check(Option option) {
        String text = options.get(option);
        if (text == null) {
            return;
        }
        Settings alone = Options.NONE.with(option, text).settings();
        if (option == Option.TO || option == Option.FOCUS || option == Option.ROOT) {
            nodeId(option, text);
        } else if (option == Option.SUM) {
            alone.get(Setting.SUMS).forEach(name -> NetworkBinder.requireColumn(graph, name, true));
        } else if (option == Option.DEMANDS && alone.has(Setting.DEMANDS)) {
            alone.get(Setting.DEMANDS).name().ifPresent(name -> NetworkBinder.requireColumn(graph, name, false));
        } else if (option == Option.DEMANDS && demands == null) {
            throw new InputException("There is no demand table. Import one, or choose other demands.");
        } else if (option == Option.ROUTING && !alone.has(Setting.ROUTING) && routes == null) {
            throw new InputException("There is no route table. Import one, or choose another routing.");
        } else if (alone.get(Setting.GOAL) == Goal.GIVEN) {
            if (demands == null || !usesDemandTable()) {
                throw new InputException("The goal is " + Wording.quote(text)
                        + ", but there is no demand table to hold such a column. Choose equal or hops.");
            }
            DemandTables.goals(demands, text);
        }
    }

    private boolean usesDemandTable() {
        String named = options.get(Option.DEMANDS);
        return options.get(Option.TO) == null && (named == null || named.equalsIgnoreCase(Option.LISTED));
    }

    private String nodeId(Option option, String name) {
        NodeNames names = new NodeNames(graph);
        int node = names.find(name);
        if (node < 0) {
            throw new InputException("The option --" + option.flag() + ": " + NodeResolver.problem(graph, names, name));
        }
        return graph.nodeId(node);
    }

    /**
     * Reads and checks everything.
     *
     * @throws InputException for the first mistake
     */
    public Problem bind() {
        if (graph.nodeCount() == 0) {
            throw new InputException(graph.name() + " is empty: it has no nodes and no edges. "
                    + (skipsAbsent
                            ? "Open or import a network, or remove the filter that hides it."
                            : "Give a network with at least one edge."));
        }
        Settings settings = withNodeIds(options).settings();
        for (Option option : Option.values()) {
            check(option);
        }
        Remarks remarks = new Remarks();

        NetworkBinder binder = new NetworkBinder(graph, options.mapping(), remarks);
        binder.fill(rolesFor(settings));
        settings.get(Setting.SUMS).forEach(name -> binder.addColumn(name, true, Range.ANY));
        settings.find(Setting.DEMANDS)
                .filter(rule -> rule.kind() == Demands.Kind.GRAVITY)
                .flatMap(Demands::name)
                .ifPresent(name -> binder.addColumn(name, false, Range.NOT_NEGATIVE));
        Settings complete = withTables(settings, remarks);
        return new Problem(remarks.attachTo(binder.build()), complete);
    }

    /** Reads the network alone, with every role and these further columns. */
    public Network network(List<String> furtherColumns) {
        Remarks remarks = new Remarks();
        NetworkBinder binder = new NetworkBinder(graph, options.mapping(), remarks);
        binder.fill(EnumSet.allOf(Role.class));
        furtherColumns.forEach(name -> binder.addColumn(name, true, Range.ANY));
        return remarks.attachTo(binder.build());
    }

    private Options withNodeIds(Options given) {
        Options resolved = given;
        for (Option option : EnumSet.of(Option.TO, Option.FOCUS, Option.ROOT)) {
            String name = given.get(option);
            resolved = name == null ? resolved : resolved.with(option, nodeId(option, name));
        }
        return resolved;
    }

    /** Prices matter only where capacity is bought, so an odd "price" column stands in no other job's way. */
    private static Set<Role> rolesFor(Settings settings) {
        Set<Role> roles = EnumSet.allOf(Role.class);
        if (!settings.has(Setting.BUDGET) && !settings.has(Setting.MAX_LATENCY)) {
            roles.remove(Role.EDGE_PRICE);
        }
        return roles;
    }

    private Settings withTables(Settings given, Remarks remarks) {
        Settings settings = given;
        if (demands != null && usesDemandTable()) {
            String goal =
                    given.get(Setting.GOAL) == Goal.GIVEN ? Objects.requireNonNull(options.get(Option.GOAL)) : null;
            DemandTables reader = new DemandTables(demands, new NodeResolver(graph, skipsAbsent), remarks);
            settings = settings.with(Setting.DEMANDS, Demands.of(reader.read(goal)));
        }
        if (routes != null && !given.has(Setting.ROUTING)) {
            settings = settings.with(Setting.ROUTES, new RouteTables(routes, graph, skipsAbsent).read(remarks));
        }
        return catalogue == null ? settings : settings.with(Setting.CAPACITIES, CatalogueTables.read(catalogue));
    }
}
