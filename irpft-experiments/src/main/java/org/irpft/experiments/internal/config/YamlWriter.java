package org.irpft.experiments.internal.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Present;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.events.DocumentEndEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ImplicitTuple;
import org.snakeyaml.engine.v2.events.MappingEndEvent;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceEndEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.events.StreamEndEvent;
import org.snakeyaml.engine.v2.events.StreamStartEvent;

/** Writes nodes as YAML that reads back the same. */
public final class YamlWriter {
    private static final int BLOCK_LEVELS = 2;

    private YamlWriter() {}

    /** Returns the text of a file. The top two levels are written as blocks, and deeper levels inline. */
    public static String file(Node node) {
        return write(node, 0);
    }

    /** Returns a node on one line. A scalar is written without quotes. */
    public static String inline(Node node) {
        return node instanceof Node.Scalar scalar
                ? scalar.text()
                : write(node, BLOCK_LEVELS).strip();
    }

    private static String write(Node node, int level) {
        List<Event> events = new ArrayList<>(
                List.of(new StreamStartEvent(), new DocumentStartEvent(false, Optional.empty(), Map.of())));
        add(node, level, events);
        events.addAll(List.of(new DocumentEndEvent(false), new StreamEndEvent()));
        return new Present(DumpSettings.builder()
                        .setSplitLines(false)
                        .setWidth(Integer.MAX_VALUE)
                        .setIndicatorIndent(2)
                        .setIndentWithIndicator(true)
                        .build())
                .emitToString(events.iterator());
    }

    private static void add(Node node, int level, List<Event> events) {
        FlowStyle style = level < BLOCK_LEVELS ? FlowStyle.BLOCK : FlowStyle.FLOW;
        if (node instanceof Node.Scalar scalar) {
            events.add(new ScalarEvent(
                    Optional.empty(),
                    Optional.empty(),
                    new ImplicitTuple(true, true),
                    scalar.text(),
                    ScalarStyle.PLAIN));
        } else if (node instanceof Node.Sequence sequence) {
            events.add(new SequenceStartEvent(Optional.empty(), Optional.empty(), true, style));
            sequence.items().forEach(item -> add(item, level + 1, events));
            events.add(new SequenceEndEvent());
        } else if (node instanceof Node.Mapping mapping) {
            events.add(new MappingStartEvent(Optional.empty(), Optional.empty(), true, style));
            mapping.entries().forEach((key, value) -> {
                add(Node.Scalar.of(key), level + 1, events);
                add(value, level + 1, events);
            });
            events.add(new MappingEndEvent());
        }
    }
}
