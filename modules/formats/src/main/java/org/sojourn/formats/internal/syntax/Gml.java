package org.sojourn.formats.internal.syntax;

import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sojourn.formats.internal.role.Wording;
import org.sojourn.formats.internal.source.Limits;
import org.sojourn.formats.internal.source.Lines;
import org.sojourn.formats.internal.source.Source;

/** Reads the Graph Modelling Language: keys, each with a number, a quoted text or a list in square brackets. */
public final class Gml {
    private static final Pattern ENTITY = Pattern.compile("&(#\\d{1,6}|#[xX]\\p{XDigit}{1,5}|[a-z]{2,4});");
    private static final Map<String, String> NAMED_ENTITIES =
            Map.of("amp", "&", "quot", "\"", "lt", "<", "gt", ">", "apos", "'");

    private final Lines lines;
    private String line = "";
    private int position;

    private Gml(Lines lines) {
        this.lines = lines;
    }

    /**
     * Reads a file and returns the element whose children are its keys.
     *
     * @param consumer sees each list as it ends, and returns true to keep it out of the tree
     */
    public static Element parse(Source source, Predicate<Element> consumer) {
        try (Lines lines = source.lines()) {
            return new Gml(lines).read(new Element(source), consumer);
        }
    }

    private Element read(Element file, Predicate<Element> consumer) {
        Element current = file;
        while (skipSpace()) {
            if (line.charAt(position) == ']' && current.depth() > 0) {
                position++;
                current = current.close(consumer);
                continue;
            }
            String key = key();
            int keyLine = lines.number();
            if (!skipSpace() || line.charAt(position) == ']') {
                throw lines.error(
                        "expected a value after " + Wording.quote(key) + ". The file is cut off or mistyped.");
            }
            if (line.charAt(position) == '[') {
                position++;
                current = current.open(key, keyLine);
            } else if (line.charAt(position) == '"') {
                current.addValue(key, keyLine, quoted(), false);
            } else {
                current.addValue(key, keyLine, word(), true);
            }
        }
        if (current.depth() > 0) {
            throw lines.error("the file is cut off: expected the ] that closes " + Wording.quote(current.name())
                    + " of line " + current.line() + ".");
        }
        return file;
    }

    private String key() {
        char first = line.charAt(position);
        if (!Character.isLetter(first) && first != '_') {
            throw lines.error("expected a key such as node, edge or label but found "
                    + Wording.quote(line.substring(position)) + ". Check the quotes and brackets before it.");
        }
        return word();
    }

    /** Moves to the next token, and tells whether there is one. */
    private boolean skipSpace() {
        while (true) {
            while (position < line.length() && Fields.isSpace(line.charAt(position))) {
                position++;
            }
            if (position < line.length() && line.charAt(position) != '#') {
                return true;
            }
            if (!nextLine()) {
                return false;
            }
        }
    }

    private boolean nextLine() {
        String next = lines.next();
        line = next == null ? "" : next;
        position = 0;
        return next != null;
    }

    private String word() {
        int start = position;
        while (position < line.length()
                && !Fields.isSpace(line.charAt(position))
                && "[]\"".indexOf(line.charAt(position)) < 0) {
            position++;
        }
        return line.substring(start, position);
    }

    private String quoted() {
        int startLine = lines.number();
        StringBuilder text = new StringBuilder();
        position++;
        int end = line.indexOf('"', position);
        while (end < 0) {
            text.append(line, position, line.length()).append('\n');
            if (text.length() > Limits.LINE_LENGTH || !nextLine()) {
                throw lines.error("expected the quote that closes the text of line " + startLine
                        + ". The file is cut off or mistyped.");
            }
            end = line.indexOf('"');
        }
        text.append(line, position, end);
        position = end + 1;
        return text.indexOf("&") < 0
                ? text.toString()
                : ENTITY.matcher(text).replaceAll(entity -> Matcher.quoteReplacement(character(entity.group(1))));
    }

    private static String character(String entity) {
        if (entity.charAt(0) != '#') {
            return NAMED_ENTITIES.getOrDefault(entity, "&" + entity + ";");
        }
        boolean decimal = Character.isDigit(entity.charAt(1));
        return Character.toString(Integer.parseInt(entity.substring(decimal ? 1 : 2), decimal ? 10 : 16));
    }
}
