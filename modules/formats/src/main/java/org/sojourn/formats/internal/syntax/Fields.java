package org.sojourn.formats.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.formats.internal.role.Wording;
import org.sojourn.formats.internal.source.Lines;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.model.InputException;

/** The lines of a file that hold something, split at white space. A line that starts with # is a comment. */
public final class Fields implements AutoCloseable {
    private final Lines lines;
    private List<String> fields = List.of();

    public Fields(Source source) {
        lines = source.lines();
    }

    /** Returns the first line of a file's head that is neither empty nor a comment, or the empty string. */
    public static String firstLine(Source source) {
        return source.head()
                .lines()
                .map(String::strip)
                .filter(Fields::holdsData)
                .findFirst()
                .orElse("");
    }

    public static List<String> split(String line) {
        List<String> fields = new ArrayList<>();
        int start = 0;
        for (int end = 0; end <= line.length(); end++) {
            if (end == line.length() || isSpace(line.charAt(end))) {
                if (end > start) {
                    fields.add(line.substring(start, end));
                }
                start = end + 1;
            }
        }
        return fields;
    }

    /** Includes the no-break space that text copied from a web page has. */
    static boolean isSpace(char c) {
        return c <= ' ' || Character.isSpaceChar(c);
    }

    private static boolean holdsData(String line) {
        return !line.isEmpty() && line.charAt(0) != '#';
    }

    /** Moves to the next line, and tells whether there is one. */
    public boolean next() {
        for (String line = lines.next(); line != null; line = lines.next()) {
            fields = split(line);
            if (!fields.isEmpty() && holdsData(fields.get(0))) {
                return true;
            }
        }
        fields = List.of();
        return false;
    }

    public List<String> all() {
        return fields;
    }

    public String get(int index) {
        return fields.get(index);
    }

    /** Demands a line of so many fields, described for the message. */
    public void expect(int count, String description) {
        if (fields.size() != count) {
            throw unexpected(description);
        }
    }

    public double amount(int index, String what) {
        return Numerals.amount(fields.get(index), what, lines::error);
    }

    public int line() {
        return lines.number();
    }

    /** Returns the error for a line, or an end of the file, that is not what the format has here. */
    public InputException unexpected(String description) {
        return error(
                fields.isEmpty()
                        ? "the file is cut off: expected " + description + "."
                        : "expected " + description + " but found " + Wording.quote(String.join(" ", fields))
                                + ". Correct the line, or copy the file again if it is cut off.");
    }

    public InputException error(String problem) {
        return lines.error(problem);
    }

    @Override
    public void close() {
        lines.close();
    }
}
