package org.sojourn.plugin.internal.form;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sojourn.Sojourn;
import org.sojourn.formats.internal.bind.Job;
import org.sojourn.formats.internal.bind.Problem;
import org.sojourn.formats.internal.options.Option;
import org.sojourn.formats.internal.role.Role;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.internal.topology.Topology;
import org.sojourn.internal.tree.Trees;
import org.sojourn.model.Demands;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Network;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.plugin.internal.run.Tool;
import org.sojourn.plugin.internal.state.Inputs;
import org.sojourn.plugin.internal.ui.Messages;
import org.sojourn.plugin.internal.ui.Texts;

/** What a tool would make of some inputs: their mistakes, and what the automatic choices come to. Solves nothing. */
final class Review {
    private final Map<Option, String> optionProblems = new EnumMap<>(Option.class);
    private final Map<Role, RoleReview> roles = new EnumMap<>(Role.class);
    private @Nullable String otherProblem;
    private @Nullable Settings settings;
    private List<String> warnings = List.of();
    private boolean hasCosts;
    private boolean countsHops;
    private boolean delaysFromCoordinates;

    Review(Tool tool, GraphTables graph, Inputs all) {
        Inputs inputs = tool.select(all);
        Job job = inputs.job(graph);
        for (Option option : Option.values()) {
            optionProblems.compute(option, (key, none) -> job.problem(option));
        }
        if (tool == Tool.CAPACITY
                && inputs.options().get(Option.BUDGET) == null
                && inputs.options().get(Option.MAX_LATENCY) == null) {
            optionProblems.put(Option.BUDGET, Texts.of(Review.class).get("aim.missing"));
        }
        for (Role role : Role.values()) {
            if (role != Role.EDGE_PRICE || tool == Tool.CAPACITY) {
                roles.put(role, new RoleReview(role, graph, inputs.options().mapping()));
            }
        }
        if (isSound()) {
            complete(tool, inputs, job);
        }
    }

    private void complete(Tool tool, Inputs inputs, Job job) {
        try {
            Problem problem = job.bind();
            Network network = inputs.network(problem);
            warnings = network.warnings();
            Topology topology = new Topology(network, tool != Tool.CAPACITY);
            hasCosts = network.has(LinkProperty.COST);
            countsHops = topology.countsHops();
            delaysFromCoordinates = topology.delaysFromCoordinates() > 0;
            if (tool == Tool.FAIRNESS && !network.has(LinkProperty.CAPACITY)) {
                otherProblem = Texts.of(Review.class).get("fairness.noCapacity");
            }
            if (tool == Tool.TREE) {
                Trees.check(network, problem.settings());
            }
            settings = tool == Tool.TREE ? problem.settings() : Sojourn.complete(network, problem.settings());
            boolean needsPairs = tool == Tool.ROUTING || tool == Tool.FAIRNESS;
            if (needsPairs && settings.get(Setting.DEMANDS).kind() == Demands.Kind.FREE_WALK) {
                optionProblems.put(Option.DEMANDS, Texts.of(Review.class).get("demands.needPairs"));
            }
        } catch (RuntimeException | OutOfMemoryError e) {
            otherProblem = Messages.explain(e);
        }
    }

    boolean isSound() {
        return otherProblem == null
                && optionProblems.isEmpty()
                && roles.values().stream().allMatch(role -> role.problem().isEmpty());
    }

    /** Returns the first mistake in any of these options. */
    Optional<String> problem(Option... options) {
        for (Option option : options) {
            if (optionProblems.containsKey(option)) {
                return Optional.of(optionProblems.get(option));
            }
        }
        return Optional.empty();
    }

    Optional<RoleReview> role(Role role) {
        return Optional.ofNullable(roles.get(role));
    }

    /** Returns the mistake that belongs to no one field. */
    Optional<String> otherProblem() {
        return Optional.ofNullable(otherProblem);
    }

    /** Returns the settings with routing and demands chosen; nothing while there is a mistake. */
    Optional<Settings> settings() {
        return Optional.ofNullable(settings);
    }

    boolean hasCosts() {
        return hasCosts;
    }

    /** Whether every link will count 1 ms, for want of anything else that takes time. */
    boolean countsHops() {
        return countsHops;
    }

    boolean delaysFromCoordinates() {
        return delaysFromCoordinates;
    }

    List<String> warnings() {
        return warnings;
    }
}
