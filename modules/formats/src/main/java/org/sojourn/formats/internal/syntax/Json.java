package org.sojourn.formats.internal.syntax;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.sojourn.formats.internal.source.Source;

/** Reads JSON: one value or several in a row, and with the NaN and Infinity that Python writes. A null is left out. */
public final class Json {
    private static final String LINE_MARK = " at line ";
    private static final Pattern START = Pattern.compile("(?:\\s*+(?://|```).*+){0,20}\\s*+(?:\\[\\s*+)?\\{\\s*+[\"}]");

    private Json() {}

    /** Whether a file starts with a JSON object, or with a list of them. */
    public static boolean recognises(Source source) {
        return START.matcher(source.head()).lookingAt();
    }

    /**
     * Reads a file and returns the element whose children are its values.
     *
     * @param consumer sees each object and array as it ends, and returns true to keep it out of the tree
     */
    public static Element parse(Source source, Predicate<Element> consumer) {
        try (MeteredReader text = new MeteredReader(source.openText());
                JsonReader json = new JsonReader(new TidyJson(text))) {
            json.setLenient(true);
            try {
                return read(json, text, new Element(source), consumer);
            } catch (EOFException e) {
                throw source.error(line(json), "the file is cut off: expected the rest of the JSON. Copy it again.");
            } catch (MalformedJsonException | NumberFormatException e) {
                String problem = String.valueOf(e.getMessage()).replaceFirst("(?s)" + LINE_MARK + ".*", "");
                throw source.error(
                        line(json),
                        "expected well-formed JSON; the file is cut off or mistyped (" + problem
                                + "). Check its quotes, commas and brackets.");
            }
        } catch (IOException e) {
            throw source.failure(e);
        }
    }

    private static Element read(JsonReader json, MeteredReader text, Element file, Predicate<Element> consumer)
            throws IOException {
        Element current = file;
        String name = "";
        for (JsonToken token = json.peek(); token != JsonToken.END_DOCUMENT; token = json.peek()) {
            String nextName = "";
            switch (token) {
                case NAME:
                    nextName = json.nextName();
                    break;
                case BEGIN_OBJECT:
                    current = current.open(name, line(json));
                    json.beginObject();
                    break;
                case BEGIN_ARRAY:
                    current = current.open(name, line(json));
                    json.beginArray();
                    break;
                case END_OBJECT:
                    json.endObject();
                    current = current.close(consumer);
                    break;
                case END_ARRAY:
                    json.endArray();
                    current = current.close(consumer);
                    break;
                case NULL:
                    json.nextNull();
                    break;
                default:
                    String value = token == JsonToken.BOOLEAN ? String.valueOf(json.nextBoolean()) : json.nextString();
                    current.addValue(name, line(json), value, token == JsonToken.NUMBER);
                    break;
            }
            name = nextName;
            text.tokenEnded();
        }
        return file;
    }

    /** Gson tells its place only in words. */
    private static int line(JsonReader json) {
        String place = json.toString();
        int start = place.indexOf(LINE_MARK) + LINE_MARK.length();
        return Integer.parseInt(place, start, place.indexOf(' ', start), 10);
    }
}
