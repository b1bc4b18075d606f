package org.sojourn.formats.internal.topology;

import java.util.Locale;
import java.util.Set;
import org.sojourn.formats.internal.draft.Draft;
import org.sojourn.formats.internal.role.Wording;
import org.sojourn.formats.internal.syntax.Element;
import org.sojourn.formats.internal.table.Table;

/** The free attributes of nodes and links in GML and JSON. */
final class Attributes {
    private Attributes() {}

    /** Copies each plain value of an element into the column of its name. */
    static void copy(Element element, Set<String> except, Draft draft, Table table, int row) {
        for (Element child : element.children()) {
            if (!child.text().isEmpty() && !child.name().isBlank() && !except.contains(child.name())) {
                draft.attribute(table, child.name(), child.name(), child.line()).setValue(row, child.value());
            }
        }
    }

    /** Reads a yes or no. */
    static boolean truth(Element flag) {
        String text = flag.text().toLowerCase(Locale.ROOT);
        if (!Set.of("0", "1", "false", "true").contains(text)) {
            throw flag.error("expected 1, 0, true or false for " + flag.name().replace("@", "") + " but found "
                    + Wording.quote(flag.text()) + ".");
        }
        return text.equals("1") || text.equals("true");
    }
}
