package org.sojourn.plugin.internal.form;

import org.sojourn.formats.internal.bind.Problem;
import org.sojourn.formats.internal.options.Option;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.model.InputException;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Network;
import org.sojourn.plugin.internal.run.Tool;
import org.sojourn.plugin.internal.state.InputTable;
import org.sojourn.plugin.internal.state.Inputs;

/** The budget that the dialog offers first: what the network's capacities cost today. */
public final class PresentPrice {
    private PresentPrice() {}

    /** Makes it the budget, unless the inputs have an aim or a catalogue. Not for the Swing thread. */
    public static Inputs offered(Inputs start, GraphTables graph) {
        boolean chosen = start.options().get(Option.BUDGET) != null
                || start.options().get(Option.MAX_LATENCY) != null
                || start.table(InputTable.CATALOGUE).isPresent();
        return chosen ? start : start.with(Option.BUDGET, of(start, graph));
    }

    /** Returns the price as the user would type it; empty where it is unknown. */
    private static String of(Inputs start, GraphTables graph) {
        // Prices are read only for a job that has a budget.
        Inputs inputs = Tool.CAPACITY.select(start).with(Option.BUDGET, "1");
        try {
            Problem problem = inputs.job(graph).bind();
            return text(inputs.network(problem));
        } catch (InputException e) {
            return "";
        }
    }

    private static String text(Network network) {
        double total = 0;
        for (int link = 0; link < network.linkCount(); link++) {
            total += network.value(LinkProperty.CAPACITY, link) * network.value(LinkProperty.PRICE, link);
        }
        if (total == 0 || Double.isInfinite(total)) {
            return "";
        }
        if (network.has(LinkProperty.PRICE)) {
            return Column.plain(total);
        }
        return total < 1e9 ? Column.plain(total / 1e6) + " Mbps" : Column.plain(total / 1e9) + " Gbps";
    }
}
