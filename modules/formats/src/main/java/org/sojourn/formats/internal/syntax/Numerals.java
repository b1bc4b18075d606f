package org.sojourn.formats.internal.syntax;

import java.util.function.Function;
import org.sojourn.formats.internal.role.Wording;
import org.sojourn.model.InputException;

/** Numbers as programs write them into files: digits, a decimal point and an exponent. */
public final class Numerals {
    private Numerals() {}

    /** Returns the finite number that a text spells, or NaN. */
    public static double parse(String text) {
        // Java's own parser also takes "1f", "0x1p3" and "Infinity".
        for (int i = 0; i < text.length(); i++) {
            if ("0123456789.-+eE".indexOf(text.charAt(i)) < 0) {
                return Double.NaN;
            }
        }
        try {
            double value = Double.parseDouble(text);
            return Double.isFinite(value) ? value : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** Returns a text's number, or throws the error made from a message that says what was expected. */
    public static double number(String text, String what, Function<String, InputException> error) {
        double value = parse(text);
        if (Double.isNaN(value)) {
            throw error.apply("expected a number for " + what + " but found " + Wording.quote(text)
                    + ". Write it like 12.5, with no unit or comma.");
        }
        return value;
    }

    /** As {@link #number}, for what cannot be negative. */
    public static double amount(String text, String what, Function<String, InputException> error) {
        double value = number(text, what, error);
        if (value < 0) {
            throw error.apply(what + " is " + Wording.quote(text) + ". It must be 0 or more.");
        }
        return value;
    }

    /** As {@link #number}, for a whole number from 0 to a bound. */
    public static int whole(String text, String what, int most, Function<String, InputException> error) {
        double value = parse(text);
        if (!(value >= 0 && value <= most && value == Math.rint(value))) {
            throw error.apply("expected a whole number from 0 to " + most + " for " + what + " but found "
                    + Wording.quote(text) + ".");
        }
        return (int) value;
    }
}
