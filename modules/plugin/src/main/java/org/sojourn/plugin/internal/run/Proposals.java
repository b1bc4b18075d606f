package org.sojourn.plugin.internal.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.formats.internal.bind.DemandTables;
import org.sojourn.formats.internal.bind.RouteTables;
import org.sojourn.formats.internal.options.Option;
import org.sojourn.formats.internal.options.Options;
import org.sojourn.model.Demand;
import org.sojourn.model.Demands;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Network;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.plugin.internal.state.AppliedCapacities;
import org.sojourn.plugin.internal.state.InputTable;
import org.sojourn.plugin.internal.state.Inputs;
import org.sojourn.plugin.internal.state.WorkspaceState;
import org.sojourn.plugin.internal.ui.Messages;
import org.sojourn.plugin.internal.ui.Texts;
import org.sojourn.result.Analysis;
import org.sojourn.result.Proposal;
import org.sojourn.result.ResultTable;

/** Makes an optimiser's proposal the workspace's routes, capacities or priorities, and takes that back. */
public final class Proposals {
    private static final Texts TEXTS = Texts.of(Proposals.class);
    /** What automatic choices and a target load came to. Left free, they would shift with the change. */
    private static final List<Option> FIXED_BY_APPLYING =
            List.of(Option.ROUTING, Option.METRIC, Option.DEMANDS, Option.TO, Option.SCALE, Option.LOAD);

    private Proposals() {}

    public static boolean canApply(WorkspaceState state) {
        return latest(state).isPresent();
    }

    /** Applies the latest run's proposal and analyses again, in the background. */
    public static void apply(WorkspaceState state) {
        latest(state)
                .ifPresentOrElse(
                        proposal -> Runner.analyze(state, applied(state.inputs(), proposal)),
                        () -> Messages.info(TEXTS.get("apply.none")));
    }

    public static boolean canUndo(WorkspaceState state) {
        return state.inputs().beforeApply().isPresent();
    }

    /** Takes back the proposal that was applied last and analyses again, in the background. */
    public static void undo(WorkspaceState state) {
        if (canUndo(state)) {
            state.setInputs(undone(state.inputs()));
            Runner.analyze(state, state.inputs());
        } else {
            Messages.info(TEXTS.get("undo.none"));
        }
    }

    /** A proposal answers the inputs that it was made for, and no others. */
    private static Optional<Proposal> latest(WorkspaceState state) {
        return state.run()
                .filter(run -> run.inputs().equals(state.inputs()))
                .flatMap(run -> run.outcome().proposal());
    }

    /** Returns the inputs with which an analysis gives the proposal's figures. */
    static Inputs applied(Inputs before, Proposal proposal) {
        Settings after = proposal.after().settings();
        Settings given = proposal.before().settings();
        Inputs inputs = withFixedOptions(before, Options.of(after));
        if (proposal.change() == Proposal.Change.CAPACITIES) {
            inputs = withCapacities(inputs, proposal);
        }
        if (after.has(Setting.ROUTES) && !after.find(Setting.ROUTES).equals(given.find(Setting.ROUTES))) {
            inputs = inputs.using(
                    InputTable.ROUTES, RouteTables.toTable(TEXTS.get("apply.routes"), after.get(Setting.ROUTES)));
        }
        Demands demands = after.get(Setting.DEMANDS);
        if (demands.kind() == Demands.Kind.LISTED && !Optional.of(demands).equals(given.find(Setting.DEMANDS))) {
            inputs = inputs.using(InputTable.DEMANDS, DemandTables.toTable(TEXTS.get("apply.demands"), demands.list()));
        }
        return inputs.undoableTo(before);
    }

    /** Routes by inverse capacity, and gravity by attached capacity, are held at what the old capacities gave. */
    private static Inputs withCapacities(Inputs inputs, Proposal proposal) {
        Analysis after = proposal.after();
        Network network = after.network();
        boolean holdsCosts = AppliedCapacities.holdsCosts(inputs)
                || !Arrays.equals(
                        network.values(LinkProperty.COST),
                        proposal.before().network().values(LinkProperty.COST));
        Inputs changed = inputs.with(InputTable.CAPACITIES, AppliedCapacities.of(network, holdsCosts));
        if (!after.settings().get(Setting.DEMANDS).equals(Demands.gravity())
                || after.pairs().isEmpty()) {
            return changed;
        }
        ResultTable pairs = after.pairs().get();
        List<Demand> demands = IntStream.range(0, pairs.rowCount())
                .mapToObj(row ->
                        Demand.packets(pairs.text("source", row), pairs.text("target", row), pairs.number("rate", row)))
                .collect(Collectors.toList());
        return changed.using(InputTable.DEMANDS, DemandTables.toTable(TEXTS.get("apply.gravity"), demands))
                .with(Option.SCALE, null);
    }

    /** Restores what applying changed, and keeps the options chosen since. */
    static Inputs undone(Inputs inputs) {
        Inputs before = inputs.beforeApply().orElseThrow();
        return withFixedOptions(before.withOptions(inputs.options()), before.options())
                .with(InputTable.CATALOGUE, inputs.table(InputTable.CATALOGUE).orElse(null));
    }

    private static Inputs withFixedOptions(Inputs inputs, Options from) {
        Inputs fixed = inputs;
        for (Option option : FIXED_BY_APPLYING) {
            fixed = fixed.with(option, from.get(option));
        }
        return fixed;
    }
}
