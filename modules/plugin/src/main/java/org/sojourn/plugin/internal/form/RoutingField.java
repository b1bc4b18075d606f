package org.sojourn.plugin.internal.form;

import java.util.Objects;
import java.util.Optional;
import org.sojourn.formats.internal.options.Option;
import org.sojourn.formats.internal.options.Options;
import org.sojourn.model.Settings;
import org.sojourn.plugin.internal.state.InputTable;
import org.sojourn.plugin.internal.state.Inputs;

/** How packets travel, and what "automatic" comes to. */
final class RoutingField extends Field {
    private final Choice routing;
    private final TableSlot routes;

    RoutingField(Context context) {
        Choice choice = context.choice().add("", TEXTS.get("automatic"));
        Option.ROUTING.choices().forEach(word -> choice.add(word, TEXTS.get("routing." + word)));
        routing = choice.add(Option.BY_ROUTES, TEXTS.get("routing.routes")).select(context.text(Option.ROUTING));
        routes = new TableSlot(InputTable.ROUTES, context, () -> choice.select(""));
    }

    @Override
    void addTo(Grid grid) {
        grid.row(TEXTS.label("routing", routing.box()), routing.box(), routes.button());
    }

    @Override
    Inputs write(Inputs inputs) {
        return routes.write(inputs).with(Option.ROUTING, routing.value());
    }

    @Override
    Optional<String> problem(Review review) {
        return review.problem(Option.ROUTING);
    }

    @Override
    String hint(Review review) {
        return review.settings()
                .map(settings -> describe(settings, review.hasCosts()))
                .orElse("");
    }

    private String describe(Settings settings, boolean hasCosts) {
        Options chosen = Options.of(settings);
        String named = Objects.toString(chosen.get(Option.METRIC), "cost");
        String metric = TEXTS.get("metric." + (named.equals("cost") && !hasCosts ? "hops" : named) + ".words");
        int rows = routes.table().map(table -> table.rowCount()).orElse(0);
        return TEXTS.get("routing." + chosen.get(Option.ROUTING) + ".means", metric, rows);
    }
}
