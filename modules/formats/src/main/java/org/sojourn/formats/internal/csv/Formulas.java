package org.sojourn.formats.internal.csv;

import java.util.regex.Pattern;

/** Keeps a spreadsheet from running a text as a formula, by an apostrophe that our own reader takes off again. */
public final class Formulas {
    private static final String TRIGGERS = "=+-@\t\r";
    private static final Pattern NUMBER = Pattern.compile("[-+]\\d++(\\.\\d++)?([eE][-+]?\\d++)?");

    private Formulas() {}

    /** Returns a text as it is to be written. Numbers such as -1 stay as they are. */
    public static String disarm(String text) {
        return looksLikeFormula(text) ? "'" + text : text;
    }

    /** Undoes {@link #disarm}, and the {@code ="007"} by which spreadsheets keep digits as text. */
    static String restore(String cell) {
        if (cell.length() > 3 && cell.startsWith("=\"") && cell.indexOf('"', 2) == cell.length() - 1) {
            return cell.substring(2, cell.length() - 1);
        }
        return cell.startsWith("'") && looksLikeFormula(cell.substring(1)) ? cell.substring(1) : cell;
    }

    private static boolean looksLikeFormula(String text) {
        int start = 0;
        while (start < text.length() && (text.charAt(start) == '\'' || text.charAt(start) == ' ')) {
            start++;
        }
        return start < text.length()
                && TRIGGERS.indexOf(text.charAt(start)) >= 0
                && !NUMBER.matcher(text).matches();
    }
}
