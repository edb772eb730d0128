package org.irpft.experiments.internal.config;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import org.irpft.experiments.internal.io.InputException;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * Reads YAML into nodes. It works on the parser's events, so it can refuse too deep or too large a file before the
 * stack or the heap runs out.
 */
public final class YamlReader {
    public static final int LARGEST_FILE = 1_000_000;
    private static final int MOST_VALUES = 100_000;
    private static final int DEEPEST = 32;

    private record Anchored(Node node, int values) {}

    private final Iterator<Event> events;
    private final IntFunction<Origin> origins;
    private final List<String> lines;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int values;

    private YamlReader(String text, IntFunction<Origin> origins) {
        events = new Parse(
                        LoadSettings.builder().setBufferSize(text.length() + 1).build())
                .parseString(text)
                .iterator();
        lines = text.lines().toList();
        this.origins = origins;
    }

    /** Reads the text of a file. */
    public static Node file(String text, String name) {
        return read(text, line -> new Origin(name, line));
    }

    /** Reads a text that has a single origin, such as an argument or one line of a file. */
    public static Node snippet(String text, Origin origin) {
        return read(text, line -> origin);
    }

    private static Node read(String text, IntFunction<Origin> origins) {
        // Text pasted from a web page has no-break spaces, which YAML would take for letters.
        YamlReader reader = new YamlReader(text.replace('\u00A0', ' '), origins);
        try {
            return reader.document();
        } catch (MarkedYamlEngineException malformed) {
            throw reader.syntaxError(malformed);
        } catch (ReaderException unprintable) {
            int line = (int) text.substring(0, Math.max(0, text.indexOf(unprintable.getCodePoint())))
                            .chars()
                            .filter(c -> c == '\n')
                            .count()
                    + 1;
            throw origins.apply(line)
                    .error(
                            "",
                            String.format(
                                    Locale.ROOT,
                                    "the control character U+%04X is not allowed in YAML",
                                    unprintable.getCodePoint()));
        } catch (YamlEngineException | IllegalArgumentException malformed) {
            throw origins.apply(1).error("", "this is not valid YAML: " + malformed.getMessage());
        }
    }

    private InputException syntaxError(MarkedYamlEngineException malformed) {
        int line = malformed.getProblemMark().map(Mark::getLine).orElse(0);
        String text = line < lines.size() ? lines.get(line) : "";
        String context = malformed
                .getContextMark()
                .filter(mark -> mark.getLine() != line)
                .map(mark -> " (" + malformed.getContext() + " from line " + (mark.getLine() + 1) + ")")
                .orElse("");
        return origins.apply(line + 1)
                .error(
                        "",
                        text.contains("\t")
                                ? "YAML does not allow a tab here; use spaces"
                                : "this is not valid YAML: " + malformed.getProblem() + context);
    }

    private Node document() {
        Node root = null;
        while (events.hasNext()) {
            if (events.next() instanceof DocumentStartEvent start) {
                Node next = node(events.next(), null, "", 0);
                if (root != null
                        && !(next instanceof Node.Scalar scalar && scalar.text().isEmpty())) {
                    throw origin(start).error("", "a second YAML document starts here, but a file holds one");
                }
                root = root == null ? next : root;
            }
        }
        return root == null ? new Node.Scalar("", origins.apply(1)) : root;
    }

    private Origin origin(Event event) {
        return origins.apply(event.getStartMark().map(Mark::getLine).orElse(0) + 1);
    }

    private Node node(Event event, @Nullable Origin keyOrigin, String path, int depth) {
        Origin origin = keyOrigin == null ? origin(event) : keyOrigin;
        if (depth > DEEPEST) {
            throw origin.error(path, "the nesting is over the limit of " + DEEPEST + " levels");
        }
        if (event instanceof AliasEvent alias) {
            Anchored target = anchors.get(alias.getAlias().getValue());
            if (target == null) {
                throw origin.error(path, "the alias *" + alias.getAlias() + " follows no finished anchor of that name");
            }
            count(target.values(), origin, path);
            return target.node();
        }
        int before = values;
        count(1, origin, path);
        Node node = event instanceof ScalarEvent scalar
                ? new Node.Scalar(scalar.getValue(), origin)
                : event instanceof MappingStartEvent ? mapping(origin, path, depth) : sequence(origin, path, depth);
        ((NodeEvent) event)
                .getAnchor()
                .ifPresent(anchor -> anchors.put(anchor.getValue(), new Anchored(node, values - before)));
        return node;
    }

    private void count(int more, Origin origin, String path) {
        values += more;
        if (values > MOST_VALUES) {
            throw origin.error(
                    path, "the file, with its aliases expanded, is over the limit of " + MOST_VALUES + " values");
        }
    }

    private Node sequence(Origin origin, String path, int depth) {
        List<Node> items = new ArrayList<>();
        Event previous = null;
        for (Event event = events.next(); !(event instanceof CollectionEndEvent); event = events.next()) {
            if (previous instanceof ScalarEvent whole && event instanceof ScalarEvent fraction) {
                refuseDecimalComma(whole, fraction, path);
            }
            items.add(node(event, null, Keys.join(path, Integer.toString(items.size())), depth + 1));
            previous = event;
        }
        return new Node.Sequence(items, origin);
    }

    /**
     * Refuses a decimal comma in a list. YAML reads {@code [0,5, 1,5]} as four numbers, but a list with spaces after
     * only some commas probably means two.
     */
    private void refuseDecimalComma(ScalarEvent whole, ScalarEvent fraction, String path) {
        String joined = whole.getValue() + "," + fraction.getValue();
        Mark start = whole.getStartMark().orElseThrow();
        if (joined.matches("[-+]?\\d+,\\d+")
                && fraction.getStartMark().orElseThrow().getIndex()
                        == whole.getEndMark().orElseThrow().getIndex() + 1
                && start.getLine() < lines.size()) {
            if (joined.matches("[-+]?\\d{1,3},0\\d\\d")) {
                throw origin(whole)
                        .error(
                                path,
                                "'" + joined
                                        + "' looks like a thousands separator or a decimal comma; write the number without the comma, or with a point");
            }
            String line = lines.get(start.getLine());
            int open = line.lastIndexOf('[', start.getColumn());
            int close = line.indexOf(']', start.getColumn());
            if (line.substring(open + 1, close < 0 ? line.length() : close).contains(", ")) {
                throw origin(whole)
                        .error(
                                path,
                                "'" + joined
                                        + "' looks like a decimal comma; write a point, or a space after the comma if these are two numbers");
            }
        }
    }

    private Node mapping(Origin origin, String path, int depth) {
        Map<String, Node> entries = new LinkedHashMap<>();
        List<Node.Mapping> merged = new ArrayList<>();
        for (Event event = events.next(); !(event instanceof CollectionEndEvent); event = events.next()) {
            if (!(event instanceof ScalarEvent written)) {
                throw origin(event).error(path, "a key must be plain text");
            }
            String key = Keys.normalise(written.getValue());
            Node value = node(events.next(), origin(event), Keys.join(path, key), depth + 1);
            if (key.matches("\\d+")
                    && value instanceof Node.Scalar scalar
                    && scalar.text().isEmpty()) {
                throw origin(event).error(path, "'," + key + "' looks like a decimal comma; write a point");
            }
            if (key.equals("<<")) {
                for (Node member : value instanceof Node.Sequence list ? list.items() : List.of(value)) {
                    if (!(member instanceof Node.Mapping defaults)) {
                        throw origin(event).error(path, "<< merges keys, so it takes a mapping or a list of mappings");
                    }
                    merged.add(defaults);
                }
            } else if (entries.putIfAbsent(key, value) != null) {
                throw origin(event).error(Keys.join(path, key), "the key is given twice; remove one");
            }
        }
        merged.forEach(defaults -> defaults.entries().forEach(entries::putIfAbsent));
        return new Node.Mapping(entries, origin);
    }
}
