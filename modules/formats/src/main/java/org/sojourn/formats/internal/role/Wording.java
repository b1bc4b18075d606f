package org.sojourn.formats.internal.role;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.formats.internal.table.Table;

/** Pieces of messages. */
public final class Wording {
    private static final int LONGEST_VALUE = 60;
    private static final int LONGEST_LIST = 12;

    private Wording() {}

    /** Quotes a user's text, shortened and without the control characters that would upset a terminal. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_VALUE ? text.substring(0, LONGEST_VALUE) + "…" : text;
        return '"' + shown.replaceAll("\\p{Cc}", "?") + '"';
    }

    /** Quotes the first few of some texts. */
    public static String list(Collection<String> texts) {
        String shown = texts.stream().limit(LONGEST_LIST).map(Wording::quote).collect(Collectors.joining(", "));
        return texts.size() > LONGEST_LIST ? shown + " and " + (texts.size() - LONGEST_LIST) + " more" : shown;
    }

    /** Lists a table's columns. */
    public static String titles(Table table) {
        return table.columns().isEmpty()
                ? "empty"
                : list(table.columns().stream().map(Column::title).collect(Collectors.toList()));
    }

    /** Returns "1 edge" or "1,200 edges". */
    public static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    /** Says that a table lacks a column, which ones it has, and what is expected of such a file. */
    public static String missingColumn(Table table, String title, String expected) {
        return table.name() + " has no column " + quote(title) + ": its header is " + titles(table) + ". " + expected;
    }
}
