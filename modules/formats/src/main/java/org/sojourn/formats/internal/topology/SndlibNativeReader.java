package org.sojourn.formats.internal.topology;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.syntax.Fields;
import org.sojourn.formats.internal.syntax.Numerals;
import org.sojourn.formats.internal.table.GraphTables;

/** SNDlib's native form: sections in round brackets, with an entry on each line. */
final class SndlibNativeReader extends SingleFileReader {
    private static final Pattern SECTION = Pattern.compile("(META|NODES)\\h*\\(");
    private static final Pattern NODE = Pattern.compile("w(\\((ww)?\\))?");
    private static final Pattern LINK = Pattern.compile("w\\(ww\\)wwww\\((ww)*+\\)");
    private static final Pattern DEMAND = Pattern.compile("w\\(ww\\)www");
    private static final int FIRST_MODULE = 10;

    SndlibNativeReader() {
        super("SNDlib native");
    }

    @Override
    public boolean recognises(Source source) {
        String first = Fields.firstLine(source);
        return first.startsWith("?SNDlib") || SECTION.matcher(first).lookingAt();
    }

    @Override
    GraphTables read(Source source) {
        Sndlib network = new Sndlib(source);
        try (Fields fields = new Fields(source)) {
            while (fields.next()) {
                List<String> tokens = tokens(fields);
                if (tokens.get(0).startsWith("?")) {
                    if (tokens.contains("model;") || tokens.contains("solution;")) {
                        throw fields.unexpected("a file of type network");
                    }
                } else if (shape(tokens).equals("w(")) {
                    section(tokens.get(0), fields, network);
                } else if (!shape(tokens).equals("w()")) {
                    throw fields.unexpected("the first line of a section, such as \"LINKS (\",");
                }
            }
        }
        return network.finish(format());
    }

    private static void section(String name, Fields fields, Sndlib network) {
        if (!Set.of("META", "NODES", "LINKS", "DEMANDS", "ADMISSIBLE_PATHS").contains(name)) {
            throw fields.unexpected("META, NODES, LINKS, DEMANDS or ADMISSIBLE_PATHS");
        }
        int depth = 1;
        boolean hasPaths = false;
        while (fields.next()) {
            List<String> tokens = tokens(fields);
            if (depth == 1 && tokens.equals(List.of(")"))) {
                if (hasPaths) {
                    network.note("The admissible paths and hop limits are not used.");
                }
                return;
            }
            if (name.equals("ADMISSIBLE_PATHS")) {
                depth += Collections.frequency(tokens, "(") - Collections.frequency(tokens, ")");
                hasPaths = true;
            } else {
                entry(name, tokens, fields, network);
            }
        }
        throw fields.unexpected("the ) that closes " + name);
    }

    private static void entry(String section, List<String> tokens, Fields fields, Sndlib network) {
        if (section.equals("META")) {
            String[] sides = String.join(" ", fields.all()).split("=", 2);
            network.meta(sides[0].strip(), sides[sides.length - 1].strip(), fields.line());
        } else if (section.equals("NODES")) {
            expect(NODE, tokens, fields, "a node: name ( longitude latitude )");
            int node = network.node(tokens.get(0), fields.line());
            if (tokens.size() > 3) {
                network.position(
                        node,
                        Numerals.number(tokens.get(2), "the longitude", fields::error),
                        Numerals.number(tokens.get(3), "the latitude", fields::error));
            }
        } else if (section.equals("LINKS")) {
            expect(LINK, tokens, fields, "a link: id ( source target ) capacity, three costs and ( modules )");
            List<String> modules = new ArrayList<>();
            for (int i = FIRST_MODULE; i < tokens.size() - 1; i += 2) {
                modules.add(Sndlib.module(
                        Numerals.amount(tokens.get(i), "a module's capacity", fields::error),
                        Numerals.number(tokens.get(i + 1), "a module's cost", fields::error)));
            }
            double capacity = Numerals.amount(tokens.get(5), "the capacity", fields::error);
            network.link(tokens.get(0), tokens.get(2), tokens.get(3), capacity, modules, fields.line());
        } else {
            expect(DEMAND, tokens, fields, "a demand: id ( source target ) routing unit, value and hop limit");
            double value = Numerals.amount(tokens.get(6), "the demand", fields::error);
            network.demand(tokens.get(2), tokens.get(3), value, fields.line());
        }
    }

    private static void expect(Pattern shape, List<String> tokens, Fields fields, String description) {
        if (!shape.matcher(shape(tokens)).matches()) {
            throw fields.unexpected(description);
        }
    }

    /** Returns the line's brackets, with a "w" for each word. */
    private static String shape(List<String> tokens) {
        return tokens.stream().map(token -> "()".contains(token) ? token : "w").collect(Collectors.joining());
    }

    private static List<String> tokens(Fields fields) {
        String line = String.join(" ", fields.all());
        int comment = line.indexOf(" #");
        return Fields.split((comment < 0 ? line : line.substring(0, comment))
                .replace("(", " ( ")
                .replace(")", " ) "));
    }
}
