package org.sojourn.formats.internal.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sojourn.formats.internal.role.Heading;
import org.sojourn.formats.internal.source.Source;

/** A CSV file's delimiter and the line of its header, found from its first lines. */
final class Dialect {
    private static final Pattern DECLARED = Pattern.compile("(?i)\\s*\"?sep=(.)\"?[,;\\t ]*");
    private static final int LINES_SEARCHED = 60;

    private final char delimiter;
    private final int linesAbove;
    private final int known;
    private final int width;

    private Dialect(char delimiter, int linesAbove, int known, int width) {
        this.delimiter = delimiter;
        this.linesAbove = linesAbove;
        this.known = known;
        this.width = width;
    }

    /**
     * Takes for the header the line with the most names that Sojourn knows. Where there are none, as in a matrix, it is
     * the first line that is about as wide as the rest.
     */
    static Dialect of(Source source) {
        List<String> lines = source.head().lines().limit(LINES_SEARCHED).collect(Collectors.toList());
        String delimiters = ",;\t| ";
        int first = 0;
        Matcher declared = DECLARED.matcher(lines.isEmpty() ? "" : lines.get(0));
        if (declared.matches()) {
            delimiters = declared.group(1);
            first = 1;
        }
        Dialect best = new Dialect(delimiters.charAt(0), first, 0, 0);
        for (int i = 0; i < delimiters.length(); i++) {
            Dialect candidate = header(lines, first, delimiters.charAt(i));
            if (candidate.known > best.known || (candidate.known == best.known && candidate.width > best.width)) {
                best = candidate;
            }
        }
        return best;
    }

    private static Dialect header(List<String> lines, int first, char delimiter) {
        List<List<String>> rows = new ArrayList<>();
        lines.forEach(line -> rows.add(filledCells(line, delimiter)));
        Dialect best = new Dialect(delimiter, first, 0, 0);
        int widest = 0;
        for (int i = first; i < rows.size(); i++) {
            List<String> cells = rows.get(i);
            int known = (int) cells.stream().filter(Heading::isKnown).distinct().count();
            // The first row may have nodes called "start" and "end".
            boolean belowHeader = best.known > 1 && i == best.linesAbove + 1 && cells.size() <= best.width;
            // Any sentence splits at spaces, and many hold a "from" or a "to".
            if (known > best.known && !belowHeader && (delimiter != ' ' || (known == cells.size() && known > 1))) {
                best = new Dialect(delimiter, i, known, cells.size());
            }
            widest = Math.max(widest, cells.size());
            if (best.known > 1 && i > best.linesAbove && known < cells.size()) {
                break;
            }
        }
        // One known word on a narrow line is a caption such as "Traffic", not the corner of a matrix.
        if (best.known > 1
                || (best.known == 1
                        && best.width >= widest - 1
                        && (best.width > 1 || widest == 1)
                        && !isCaption(best, lines))
                || delimiter == ' ') {
            return best;
        }
        for (int i = first; i < rows.size(); i++) {
            if (rows.get(i).size() >= Math.max(Math.min(2, widest), widest - 1)) {
                return new Dialect(delimiter, i, 0, rows.get(i).size());
            }
        }
        return new Dialect(delimiter, first, 0, 0);
    }

    /** A lone word heads a table of one column only if no other delimiter splits the lines below it. */
    private static boolean isCaption(Dialect dialect, List<String> lines) {
        return dialect.width == 1
                && !lines.get(dialect.linesAbove).matches("(?i)\\W*id\\W*")
                && lines.stream().skip(dialect.linesAbove + 1L).anyMatch(line -> line.matches(".*[,;\t].*"));
    }

    private static List<String> filledCells(String line, char delimiter) {
        List<String> cells = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int i = 0; i <= line.length(); i++) {
            if (i == line.length() || (line.charAt(i) == delimiter && !quoted)) {
                String cell = line.substring(start, i).replace('"', ' ').strip();
                // Under the wrong delimiter a whole line is one cell, which must not pass for a known name.
                if (!cell.isEmpty()) {
                    cells.add(cell.indexOf(',') + cell.indexOf(';') + cell.indexOf('\t') == -3 ? cell : "?");
                }
                start = i + 1;
            } else if (line.charAt(i) == '"') {
                quoted = !quoted;
            }
        }
        return cells;
    }

    char delimiter() {
        return delimiter;
    }

    /** Returns the number of lines above the header. */
    int linesAbove() {
        return linesAbove;
    }

    /** Returns the number of names in the header that Sojourn knows. */
    int known() {
        return known;
    }
}
