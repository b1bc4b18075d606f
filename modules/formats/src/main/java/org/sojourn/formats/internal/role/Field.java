package org.sojourn.formats.internal.role;

import java.util.List;
import org.sojourn.formats.internal.unit.Dimension;

/** Something that a column can hold, known by its names. */
public interface Field {
    /** Returns the field's own name followed by its synonyms, the likeliest first. */
    List<String> names();

    Dimension dimension();

    Range range();

    /** Returns the field's own name. */
    default String title() {
        return names().get(0);
    }
}
