package org.sojourn.formats.internal.syntax;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.role.Wording;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.model.InputException;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/** Reads XML without namespaces. It fetches nothing, and refuses a file that declares entities. */
public final class Xml {
    private static final Pattern DECLARED = Pattern.compile("<\\?xml[^>]*encoding=[\"']([A-Za-z][\\w.-]*)");
    /** The encodings that are told from the bytes, which stay right after an editor has saved the file in another. */
    private static final Pattern DETECTED =
            Pattern.compile("(?i)(utf|ucs).*|iso-8859-1|latin-?1|(us-)?ascii|(windows-|cp)1252");

    private Xml() {}

    /**
     * Reads a file and returns its root element.
     *
     * @param consumer sees each element as it ends, and returns true to keep it out of the tree
     */
    public static Element parse(Source source, Predicate<Element> consumer) {
        try (PushbackReader text = new PushbackReader(open(source))) {
            int skippedLines = skipBlankStart(text);
            MeteredReader metered = new MeteredReader(text);
            Handler handler = new Handler(source, consumer, metered, skippedLines);
            try {
                parser(handler).parse(new InputSource(metered), handler);
            } catch (SAXException e) {
                int line = e instanceof SAXParseException ? ((SAXParseException) e).getLineNumber() : -1;
                throw source.error(
                        line > 0 ? line + skippedLines : handler.line(),
                        "expected well-formed XML; the file is cut off or mistyped. " + e.getMessage());
            }
            return handler.current.children().get(0);
        } catch (IOException e) {
            throw source.failure(e);
        }
    }

    private static Reader open(Source source) throws IOException {
        Matcher declared = DECLARED.matcher(source.head());
        if (declared.lookingAt()
                && !DETECTED.matcher(declared.group(1)).matches()
                && Charset.isSupported(declared.group(1))) {
            return new InputStreamReader(source.openBytes(), Charset.forName(declared.group(1)));
        }
        return source.openText();
    }

    /** XML forbids anything before its declaration, but editors leave empty lines there. */
    private static int skipBlankStart(PushbackReader text) throws IOException {
        int lines = 0;
        int next = text.read();
        for (; next >= 0 && Character.isWhitespace(next); next = text.read()) {
            lines += next == '\n' ? 1 : 0;
        }
        if (next >= 0) {
            text.unread(next);
        }
        return lines;
    }

    private static SAXParser parser(Handler handler) {
        try {
            // The JDK's own parser, whichever other Gephi carries, so that these features are known to hold.
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            parser.setProperty("http://xml.org/sax/properties/declaration-handler", handler);
            return parser;
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("The XML parser cannot be made safe", e);
        }
    }

    private static final class Handler extends DefaultHandler2 {
        private final Source source;
        private final Predicate<Element> consumer;
        private final MeteredReader reader;
        private final int skippedLines;
        private final StringBuilder text = new StringBuilder();
        private @Nullable Locator locator;
        private Element current;

        Handler(Source source, Predicate<Element> consumer, MeteredReader reader, int skippedLines) {
            this.source = source;
            this.consumer = consumer;
            this.reader = reader;
            this.skippedLines = skippedLines;
            current = new Element(source);
        }

        int line() {
            return skippedLines + (locator == null ? 1 : Math.max(1, locator.getLineNumber()));
        }

        @Override
        public void setDocumentLocator(Locator documentLocator) {
            locator = documentLocator;
        }

        @Override
        public void startElement(String uri, String localName, String name, Attributes attributes) {
            current = current.open(name.substring(name.indexOf(':') + 1), line());
            for (int i = 0; i < attributes.getLength(); i++) {
                current.addValue("@" + attributes.getQName(i), line(), attributes.getValue(i), false);
            }
            text.setLength(0);
            reader.tokenEnded();
        }

        @Override
        public void characters(char[] chars, int start, int length) {
            text.append(chars, start, length);
        }

        @Override
        public void endElement(String uri, String localName, String name) {
            current.setText(text.toString().strip());
            text.setLength(0);
            current = current.close(consumer);
            reader.tokenEnded();
        }

        @Override
        public void internalEntityDecl(String name, String value) {
            throw entityRefused(name);
        }

        @Override
        public void externalEntityDecl(String name, @Nullable String publicId, String systemId) {
            throw entityRefused(name);
        }

        private InputException entityRefused(String name) {
            return source.error(
                    line(),
                    "the file declares the entity " + Wording.quote(name)
                            + ", and Sojourn reads none. Write its text in place and remove the DOCTYPE.");
        }
    }
}
