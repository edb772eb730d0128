package org.irpft.offline.internal.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.StringTokenizer;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.irpft.offline.internal.bounds.AlphaVector;
import org.irpft.offline.internal.model.SparseModel;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** The XML policy of the C++ SARSOP. The attribute {@code model}, which the C++ tools ignore, carries the model's fingerprint. */
public final class SarsopFormat {
    private static final String FINGERPRINT = "irpft-model-";

    private SarsopFormat() {}

    static boolean begins(byte[] head) {
        // The skipped bytes are white space, a byte order mark, or the zeros of UTF-16.
        return new String(head, ISO_8859_1).matches("(?s)[\\s\\x00\\xEF\\xBB\\xBF\\xFE\\xFF]*<.*");
    }

    public static void write(List<AlphaVector> vectors, SparseModel model, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, ISO_8859_1));
        text.write("<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?>\n<Policy version=\"0.1\" type=\"value\" model=\""
                + name(model)
                + "\" xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\" xsi:noNamespaceSchemaLocation=\"policyx.xsd\">\n"
                + "<AlphaVector vectorLength=\"" + model.hiddenCount + "\" numObsValue=\"" + model.visibleCount
                + "\" numVectors=\"" + vectors.size() + "\">\n");
        for (AlphaVector vector : vectors) {
            text.write("<Vector action=\"" + vector.action + "\" obsValue=\"" + vector.visible + "\">");
            // The C++ reader needs the space after the last number.
            for (double value : vector.values) {
                text.write(Double.toString(value));
                text.write(' ');
            }
            text.write("</Vector>\n");
        }
        text.write("</AlphaVector> </Policy>\n");
        text.flush();
    }

    private static String name(SparseModel model) {
        return FINGERPRINT + HexFormat.of().toHexDigits(model.fingerprint);
    }

    static List<AlphaVector> read(InputStream in, SparseModel model) throws IOException {
        Handler handler = new Handler(model);
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.newSAXParser().parse(in, handler);
        } catch (SAXParseException malformed) {
            throw new IllegalArgumentException(
                    "line " + malformed.getLineNumber() + ": " + malformed.getMessage(), malformed);
        } catch (IllegalArgumentException mistake) {
            throw new IllegalArgumentException("line " + handler.line() + ": " + mistake.getMessage(), mistake);
        } catch (SAXException | ParserConfigurationException unreadable) {
            throw new IOException(unreadable.getMessage(), unreadable);
        }
        return handler.vectors;
    }

    private static final class Handler extends DefaultHandler {
        private final SparseModel model;
        private final List<AlphaVector> vectors = new ArrayList<>();
        private final StringBuilder text = new StringBuilder();
        private @Nullable Locator locator;
        private boolean hasRoot;
        private int announced = -1;

        Handler(SparseModel model) {
            this.model = model;
        }

        int line() {
            return locator == null ? 1 : locator.getLineNumber();
        }

        @Override
        public void setDocumentLocator(Locator given) {
            locator = given;
        }

        @Override
        public void startElement(String uri, String localName, String element, Attributes attributes) {
            text.setLength(0);
            if (!hasRoot) {
                checkRoot(element, attributes);
                hasRoot = true;
                return;
            }
            switch (element) {
                case "AlphaVector" -> checkSizes(attributes);
                case "Vector", "SparseVector" ->
                    vectors.add(new AlphaVector(
                            Words.index(required(attributes, "obsValue"), model.visibleCount, "obsValue"),
                            Words.index(required(attributes, "action"), model.actionCount, "action"),
                            new double[model.hiddenCount]));
                case "Entry" -> {}
                default -> throw new IllegalArgumentException("a policy has no element <" + element + ">");
            }
        }

        private void checkRoot(String element, Attributes attributes) {
            if (!element.equals("Policy")) {
                throw new IllegalArgumentException("expected <Policy> as the root, but found <" + element + ">");
            }
            String named = attributes.getValue("model");
            if (named != null && named.startsWith(FINGERPRINT) && !named.equals(name(model))) {
                throw PolicyFile.otherModel("the fingerprint of its tables differs");
            }
        }

        private void checkSizes(Attributes attributes) {
            int length = Words.whole(required(attributes, "vectorLength"), "vectorLength");
            int visibleCount = Words.whole(required(attributes, "numObsValue"), "numObsValue");
            if (length != model.hiddenCount || visibleCount != model.visibleCount) {
                throw PolicyFile.otherModel("it has " + length + " hidden and " + visibleCount
                        + " visible values, and this model has " + model.hiddenCount + " and " + model.visibleCount);
            }
            String count = attributes.getValue("numVectors");
            announced = count == null ? -1 : Words.whole(count, "numVectors");
        }

        private static String required(Attributes attributes, String name) {
            String value = attributes.getValue(name);
            if (value == null) {
                throw new IllegalArgumentException("the attribute " + name + " is missing");
            }
            return value;
        }

        @Override
        public void characters(char[] characters, int start, int length) {
            text.append(characters, start, length);
        }

        @Override
        public void endElement(String uri, String localName, String element) {
            if (element.equals("Vector")) {
                System.arraycopy(
                        Words.reals(text.toString(), model.hiddenCount), 0, lastValues(), 0, model.hiddenCount);
            } else if (element.equals("Entry")) {
                StringTokenizer words = new StringTokenizer(text.toString());
                if (words.countTokens() != 2 || vectors.isEmpty()) {
                    throw new IllegalArgumentException(
                            "an <Entry> stands in a <SparseVector>, and holds an index and a value");
                }
                lastValues()[Words.index(words.nextToken(), model.hiddenCount, "state")] =
                        Words.real(words.nextToken());
            } else if (element.equals("AlphaVector") && announced >= 0 && announced != vectors.size()) {
                throw new IllegalArgumentException("numVectors is " + announced + ", but there are " + vectors.size());
            }
        }

        private double[] lastValues() {
            return vectors.get(vectors.size() - 1).values;
        }
    }
}
