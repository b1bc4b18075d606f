package org.sojourn.formats.internal.role;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.formats.internal.unit.Numeral;

/** Settles whether 1,500 or 1.500 has a decimal mark or a thousands mark, by the numbers around it. */
final class DecimalMarks {
    private final Table table;

    /** The marks that are decimal marks beyond doubt somewhere in the table. */
    private final BitSet decimal = new BitSet();
    /** The marks that separate thousands beyond doubt somewhere in each column. */
    private final Map<Column, BitSet> grouping = new HashMap<>();

    DecimalMarks(Table table) {
        this.table = table;
    }

    /** Returns a number's value, or NaN if it is truly ambiguous. */
    double valueOf(Numeral numeral, Column column) {
        if (!numeral.isDoubtful()) {
            return numeral.value();
        }
        if (grouping.isEmpty()) {
            table.columns().forEach(this::survey);
        }
        char mark = numeral.decimalMark();
        if (grouping.getOrDefault(column, new BitSet()).get(mark)) {
            return decimal.get(mark) ? Double.NaN : numeral.valueIfGrouped();
        }
        boolean isDecimal = mark == ','
                ? decimal.get(',') && !decimal.get('.')
                : decimal.get('.') || !(decimal.get(',') || table.hasSemicolons());
        return isDecimal ? numeral.value() : Double.NaN;
    }

    private void survey(Column other) {
        BitSet groupMarks = new BitSet();
        grouping.put(other, groupMarks);
        for (int code = 0; code < other.texts().size(); code++) {
            Numeral numeral = Numeral.parse(other.texts().get(code));
            if (numeral != null && !numeral.isDoubtful()) {
                decimal.set(numeral.decimalMark());
                groupMarks.set(numeral.groupMark());
            }
        }
        for (int row = 0; row < table.rowCount() && other.hasNumbers() && !decimal.get('.'); row++) {
            if (other.isNumber(row) && other.number(row) != Math.rint(other.number(row))) {
                decimal.set('.');
            }
        }
    }
}
