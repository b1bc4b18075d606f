package org.sojourn.formats.internal.role;

import org.sojourn.formats.internal.unit.Dimension;
import org.sojourn.formats.internal.unit.Numeral;
import org.sojourn.model.InputException;

/** Reads a single value that the user typed into an option or a field. */
public final class Values {
    private Values() {}

    /** Returns the value in the bare unit, or fails with a message that starts with {@code what}. */
    public static double parse(String what, String text, Dimension dimension, Range range) {
        double value = dimension.parse(text);
        if (range.contains(value)) {
            return value;
        }
        Numeral numeral = dimension.numeral(text);
        String cure;
        if (!Double.isNaN(value)) {
            cure = ". It must be " + range.description() + ".";
        } else if (numeral != null && numeral.isDoubtful() && numeral.decimalMark() == ',') {
            cure = ", which is ambiguous. Write it with a decimal point, and without separating thousands.";
        } else {
            cure = ". Write a number such as " + dimension.examples() + ".";
        }
        throw new InputException(what + " is " + Wording.quote(text) + cure);
    }
}
