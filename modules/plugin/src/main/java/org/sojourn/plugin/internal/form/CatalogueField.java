package org.sojourn.plugin.internal.form;

import java.util.Optional;
import org.sojourn.plugin.internal.state.InputTable;
import org.sojourn.plugin.internal.state.Inputs;

/** The capacities that can be bought. */
final class CatalogueField extends Field {
    private final TableSlot catalogue;

    CatalogueField(Context context) {
        catalogue = new TableSlot(InputTable.CATALOGUE, context, () -> {});
    }

    @Override
    void addTo(Grid grid) {
        grid.row(TEXTS.label("catalogue", catalogue.button()), catalogue.button());
    }

    @Override
    Inputs write(Inputs inputs) {
        return catalogue.write(inputs);
    }

    @Override
    Optional<String> problem(Review review) {
        return Optional.empty();
    }

    @Override
    String hint(Review review) {
        return catalogue
                .table()
                .map(table -> TEXTS.get("catalogue.some", table.rowCount()))
                .orElse(TEXTS.get("catalogue.none"));
    }
}
