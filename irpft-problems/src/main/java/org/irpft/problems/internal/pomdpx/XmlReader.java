package org.irpft.problems.internal.pomdpx;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.irpft.api.spi.InputFile;
import org.irpft.problems.internal.modelfile.FileText;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.LocatorImpl;

/** Reads a file into a tree of elements with the JDK's parser. No DTD, entity or schema is ever loaded. */
final class XmlReader extends DefaultHandler2 {
    static final int MAX_DEPTH = 300;
    private static final int MAX_ELEMENTS = 5_000_000;

    /** An element whose end tag has not come yet. */
    private record Open(int line, Map<String, String> attributes, StringBuilder text, List<Element> children) {}

    private final String file;
    private final int skippedLines;
    private final Deque<Open> open = new ArrayDeque<>();
    private final List<Element> roots = new ArrayList<>();
    private Locator locator = new LocatorImpl();
    private int elements;

    private XmlReader(String file, int skippedLines) {
        this.file = file;
        this.skippedLines = skippedLines;
    }

    /** Returns the root element. Blank lines before the XML declaration are forgiven. */
    static Element read(InputFile file) {
        return FileText.read(file, text -> new XmlReader(file.name(), text.skipSpace()).parse(text));
    }

    private Element parse(FileText text) throws IOException {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty("http://xml.org/sax/properties/lexical-handler", this);
            // The default limit of the parser depends on the version of Java, so this class has its own.
            parser.setProperty("http://www.oracle.com/xml/jaxp/properties/maxElementDepth", 2 * MAX_DEPTH);
            parser.parse(new InputSource(text), this);
            return roots.get(0);
        } catch (SAXParseException mistake) {
            String cause = String.valueOf(mistake.getMessage());
            throw FileText.error(
                    file,
                    skippedLines + Math.max(1, mistake.getLineNumber()),
                    cause.contains("disallow-doctype-decl")
                            ? "POMDPX has no <!DOCTYPE>, and entities are not read; remove the declaration"
                            : "the XML is not well formed: " + cause.replaceAll("\\s+", " "));
        } catch (SAXException damage) {
            throw FileText.error(
                    file,
                    line(),
                    "the XML is not well formed: "
                            + String.valueOf(damage.getMessage()).strip());
        } catch (ParserConfigurationException everyJavaHasIt) {
            throw new IllegalStateException(everyJavaHasIt);
        }
    }

    private int line() {
        return skippedLines + Math.max(1, locator.getLineNumber());
    }

    @Override
    public void setDocumentLocator(Locator given) {
        locator = given;
    }

    @Override
    public void startElement(@Nullable String uri, @Nullable String localName, String name, Attributes attributes) {
        if (open.isEmpty() && !name.equalsIgnoreCase("pomdpx")) {
            throw FileText.error(file, line(), "the file is XML, but its root is <" + name + ">, not <pomdpx>");
        }
        if (++elements > MAX_ELEMENTS) {
            throw FileText.error(file, line(), "the file is over the limit of " + MAX_ELEMENTS + " XML elements");
        }
        if (open.size() >= MAX_DEPTH) {
            throw FileText.error(file, line(), "elements are nested deeper than the limit of " + MAX_DEPTH);
        }
        Map<String, String> byName = new HashMap<>();
        for (int i = 0; i < attributes.getLength(); i++) {
            byName.put(
                    attributes.getQName(i).toLowerCase(Locale.ROOT),
                    attributes.getValue(i).strip());
        }
        open.push(new Open(line(), byName.isEmpty() ? Map.of() : byName, new StringBuilder(), new ArrayList<>()));
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        open.element().text().append(characters, start, length);
    }

    /** Keeps the line breaks of a comment, so that the numbers after it keep their lines. */
    @Override
    public void comment(char[] characters, int start, int length) {
        for (int i = start; i < start + length && !open.isEmpty(); i++) {
            open.element().text().append(characters[i] == '\n' ? "\n" : "");
        }
    }

    @Override
    public void endElement(@Nullable String uri, @Nullable String localName, String name) {
        Open ended = open.pop();
        String text = ended.text().toString();
        Element element = new Element(
                file,
                ended.line(),
                name,
                ended.attributes(),
                text.isBlank() ? "" : text,
                List.copyOf(ended.children()));
        (open.isEmpty() ? roots : open.element().children()).add(element);
    }
}
