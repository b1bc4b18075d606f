package org.sojourn.formats.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.source.Limits;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.model.InputException;

/**
 * A GML key, an XML element or a JSON value, with what it contains and the line on which it starts.
 *
 * <p>An XML attribute is a child whose name starts with "@". An item of a JSON array has an empty name.
 */
public final class Element {
    private final Source source;
    private final @Nullable Element parent;
    private final String name;
    private final int line;
    private final int depth;
    private final List<Element> children = new ArrayList<>();
    private String text = "";
    private boolean numeral;

    /** Makes the element that stands for the whole file. */
    Element(Source source) {
        this(source, null, "", 1, 0);
    }

    private Element(Source source, @Nullable Element parent, String name, int line, int depth) {
        this.source = source;
        this.parent = parent;
        this.name = name;
        this.line = line;
        this.depth = depth;
    }

    /** Starts a child. */
    Element open(String childName, int childLine) {
        if (depth >= Limits.NESTING) {
            throw source.error(
                    childLine,
                    "the nesting is deeper than the limit of " + Limits.NESTING
                            + " levels. Check that this is the right kind of file.");
        }
        return new Element(source, this, childName, childLine, depth + 1);
    }

    /** Ends this element and returns its parent, which keeps it unless the consumer takes it. */
    Element close(Predicate<Element> consumer) {
        Element owner = parent();
        if (!consumer.test(this)) {
            owner.children.add(this);
        }
        return owner;
    }

    /** Adds a child that holds only a text, which is a numeral if the file writes it without quotes. */
    void addValue(String childName, int childLine, String value, boolean unquoted) {
        Element child = open(childName, childLine);
        child.text = value;
        child.numeral = unquoted;
        children.add(child);
    }

    void setText(String value) {
        text = value;
    }

    public String name() {
        return name;
    }

    public int line() {
        return line;
    }

    /** Returns 1 for an element at the top of the file, 2 for its children, and so on. */
    public int depth() {
        return depth;
    }

    /** Returns what contains this element; the whole file is its own parent. */
    public Element parent() {
        return parent == null ? this : parent;
    }

    public List<Element> children() {
        return children;
    }

    public List<Element> children(String childName) {
        return children.stream().filter(child -> child.name.equals(childName)).collect(Collectors.toList());
    }

    /** Returns the children of the child of this name: none if it is absent. */
    public List<Element> items(String childName) {
        Element child = find(childName);
        return child == null ? List.of() : child.children;
    }

    /** Returns the first child of this name, or null. */
    public @Nullable Element find(String childName) {
        for (Element child : children) {
            if (child.name.equals(childName)) {
                return child;
            }
        }
        return null;
    }

    public boolean has(String childName) {
        return find(childName) != null;
    }

    /** Returns the first child of this name, which the format demands. */
    public Element require(String childName) {
        Element child = find(childName);
        if (child == null) {
            throw error("expected \"" + childName.replace("@", "") + "\" in this " + (name.isEmpty() ? "entry" : name)
                    + ". Add it.");
        }
        return child;
    }

    public String text() {
        return text;
    }

    /** Returns a child's text: empty if it is absent. */
    public String text(String childName) {
        Element child = find(childName);
        return child == null ? "" : child.text;
    }

    /** Returns a Double if the file writes a number here, and otherwise the text. */
    public Object value() {
        double number = numeral ? Numerals.parse(text) : Double.NaN;
        return Double.isNaN(number) ? text : (Object) number;
    }

    public double number() {
        return Numerals.number(text, name.isEmpty() ? "this entry" : name, this::error);
    }

    /** Returns a number that is 0 or more. */
    public double amount() {
        return Numerals.amount(text, name.isEmpty() ? "this entry" : name, this::error);
    }

    public InputException error(String problem) {
        return source.error(line, problem);
    }
}
