package org.sojourn.plugin.internal.ui;

import java.util.ResourceBundle;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openide.util.NbBundle;

/** The engine's messages name the command line's flags. In Gephi they name the dialog's fields. */
public final class FieldNames {
    private static final ResourceBundle FORM = NbBundle.getBundle("org.sojourn.plugin.internal.form.Bundle");

    /** A flag in brackets, or one after a space with any argument that only the command line takes. */
    private static final Pattern FLAG =
            Pattern.compile("\\(--([a-z-]+)\\)|(?<= )--([a-z-]+)(?: a node| [a-z_.]+=\\w+)?");

    private FieldNames() {}

    public static String inPlaceOfFlags(String message) {
        return FLAG.matcher(message).replaceAll(flag -> Matcher.quoteReplacement(named(flag)));
    }

    /** A flag goes by the label of its field, unless the form's bundle has other words for it under {@code flag.}. */
    private static String named(MatchResult flag) {
        boolean bracketed = flag.group(1) != null;
        String name = flag.group(bracketed ? 1 : 2);
        return (bracketed ? Stream.of(name, "flag." + name) : Stream.of("flag." + name, name))
                .filter(FORM::containsKey)
                .findFirst()
                .map(key -> FORM.getString(key).replaceAll("&|:$", ""))
                .map(label -> Texts.of(FieldNames.class).get(bracketed ? "field.bracketed" : "field", label))
                .orElse(flag.group());
    }
}
