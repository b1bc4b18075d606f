package org.sojourn.plugin.internal.form;

import org.sojourn.formats.internal.bind.Problem;
import org.sojourn.formats.internal.options.Option;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.model.InputException;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Network;
import org.sojourn.plugin.internal.run.Tool;
import org.sojourn.plugin.internal.state.InputTable;
import org.sojourn.plugin.internal.state.Inputs;

/** The budget that the dialog offers first: what the network's capacities cost today. */
final class PresentPrice {
    private PresentPrice() {}

    /** Returns the price as the user would type it; empty where it is unknown, as under a catalogue's prices. */
    static String of(Context context) {
        if (context.start.table(InputTable.CATALOGUE).isPresent()) {
            return "";
        }
        // Prices are read only for a job that has a budget.
        Inputs inputs = Tool.CAPACITY
                .select(context.start)
                .with(Option.MAX_LATENCY, null)
                .with(Option.BUDGET, "1");
        try {
            Problem problem = inputs.job(context.graph).bind();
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
        return network.has(LinkProperty.PRICE) ? Column.plain(total) : Column.plain(total / 1e6) + " Mbps";
    }
}
