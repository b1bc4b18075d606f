package org.sojourn.formats.internal.bind;

import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.role.Cells;
import org.sojourn.formats.internal.role.Match;
import org.sojourn.formats.internal.role.Range;
import org.sojourn.formats.internal.role.Wording;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.formats.internal.unit.Dimension;
import org.sojourn.formats.internal.unit.Numeral;
import org.sojourn.model.Demand;

/** A column of traffic, in packets or in bits as its title or each cell's own unit says. */
final class Amounts {
    private final Match match;
    private final boolean inBits;
    private final Cells packets;
    private final Cells bits;
    private final @Nullable Column units;

    Amounts(Match match, boolean namedForBits) {
        this.match = match;
        this.inBits = countsBits(match.unit(), namedForBits);
        Column bitUnits = match.unitColumn(Dimension.BITRATE);
        this.units = bitUnits == null ? match.unitColumn(Dimension.RATE) : bitUnits;
        this.packets = new Cells(match, Dimension.RATE, Range.NOT_NEGATIVE);
        this.bits = new Cells(match, Dimension.BITRATE, Range.NOT_NEGATIVE);
    }

    static boolean countsBits(String unit, boolean otherwise) {
        boolean fitsBits = !Double.isNaN(Dimension.BITRATE.factor(unit));
        return fitsBits == !Double.isNaN(Dimension.RATE.factor(unit)) ? otherwise : fitsBits;
    }

    Column column() {
        return match.column();
    }

    /** Returns the unit of bare numbers. */
    String unit() {
        if (units != null) {
            return "units in " + Wording.quote(units.title());
        }
        return !match.unit().isEmpty() ? match.unit() : inBits ? "bit/s" : "packets/s";
    }

    Demand demand(String source, String target, int row) {
        Numeral numeral = column().isNumber(row) ? null : Numeral.parse(column().text(row));
        String unit =
                numeral != null && !numeral.unit().isEmpty() ? numeral.unit() : units == null ? "" : units.text(row);
        return (unit.isEmpty() ? inBits : countsBits(unit, inBits))
                ? Demand.bits(source, target, bits.require(row))
                : Demand.packets(source, target, packets.require(row));
    }
}
