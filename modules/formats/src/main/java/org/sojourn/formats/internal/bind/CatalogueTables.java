package org.sojourn.formats.internal.bind;

import java.util.stream.IntStream;
import org.sojourn.formats.internal.role.Cells;
import org.sojourn.formats.internal.role.Field;
import org.sojourn.formats.internal.role.Key;
import org.sojourn.formats.internal.role.Match;
import org.sojourn.formats.internal.role.Range;
import org.sojourn.formats.internal.role.Role;
import org.sojourn.formats.internal.role.Wording;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.model.Catalogue;
import org.sojourn.model.InputException;

/** The capacities that can be bought, from a table. */
public final class CatalogueTables {
    private static final String EXPECTED =
            "A catalogue starts with \"capacity,price\", then a row such as \"10 Gbps,900\".";

    private CatalogueTables() {}

    public static Catalogue read(Table table) {
        double[] capacities = column(table, Role.EDGE_CAPACITY, Range.POSITIVE);
        double[] prices = column(table, Key.PRICE, Range.NOT_NEGATIVE);
        if (table.rowCount() == 0) {
            throw new InputException(table.name() + " has no rows. " + EXPECTED);
        }
        return Catalogue.of(capacities, prices);
    }

    private static double[] column(Table table, Field field, Range range) {
        Match match = Match.best(field, table, table.columns());
        if (match == null) {
            throw new InputException(Wording.missingColumn(table, field.title(), EXPECTED));
        }
        return IntStream.range(0, table.rowCount())
                .mapToDouble(new Cells(match, field.dimension(), range)::require)
                .toArray();
    }
}
