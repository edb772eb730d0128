package org.irpft.experiments.internal.solve;

import com.google.common.xml.XmlEscapers;
import com.google.errorprone.annotations.FormatMethod;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.irpft.offline.PolicyGraph;

/**
 * Draws a policy graph as SVG. The nodes stand in one column, in depth-first order from the start. An edge to the
 * next node runs straight down. Every other edge runs in a lane of its own, forward on the right and back on the left, and
 * has its own row at the node that it leaves. So no label covers a node or another label.
 */
public final class GraphDrawing {
    /** A larger graph is not readable. */
    public static final int MOST_NODES = 40;

    private static final int LONGEST_LABEL = 40;
    private static final int LETTER_WIDTH = 8;
    private static final int ROW = 20;
    private static final int LANE = 14;
    private static final int GAP = 44;
    private static final int MARGIN = 16;

    private final PolicyGraph graph;
    private final int[] ranks;
    private final int[] tops;
    private final int[] heights;

    /** For each side (0 left, 1 right) and node, the rows that edges have taken so far. */
    private final int[][] rows;

    private final int halfWidth;
    private final int labelWidth;
    private final int[] lanes = new int[2];
    private final StringBuilder body = new StringBuilder();

    private GraphDrawing(PolicyGraph graph) {
        this.graph = graph;
        int count = graph.actions().size();
        ranks = ranks(graph);
        rows = new int[2][count];
        tops = new int[count];
        heights = new int[count];
        halfWidth = MARGIN + widest(graph.actions()) / 2;
        labelWidth = 2 * MARGIN
                + widest(graph.edges().stream().map(GraphDrawing::label).toList());
    }

    public static String svg(PolicyGraph graph) {
        return new GraphDrawing(graph).draw();
    }

    private static int[] ranks(PolicyGraph graph) {
        int[] ranks = new int[graph.actions().size()];
        Arrays.fill(ranks, -1);
        Deque<Integer> waiting = new ArrayDeque<>(graph.starts());
        int next = 0;
        while (!waiting.isEmpty()) {
            int node = waiting.remove();
            if (ranks[node] < 0) {
                ranks[node] = next++;
                // Depth first, so that a chain of actions stands together.
                graph.edges().stream().filter(edge -> edge.from() == node).forEach(edge -> waiting.push(edge.to()));
            }
        }
        for (int node = 0; node < ranks.length; node++) {
            ranks[node] = ranks[node] < 0 ? next++ : ranks[node];
        }
        return ranks;
    }

    private String draw() {
        int height = placeNodes();
        for (int node = 0; node < ranks.length; node++) {
            boolean isStart = graph.starts().contains(node);
            add(
                    "<rect x='%d' y='%d' width='%d' height='%d' rx='8' fill='%s' stroke='#0072B2' stroke-width='%d'/>",
                    -halfWidth,
                    tops[node],
                    2 * halfWidth,
                    heights[node],
                    isStart ? "#FCE8B8" : "#E3F1FA",
                    isStart ? 3 : 1);
            text(
                    0,
                    tops[node] + heights[node] / 2 + 5,
                    "middle",
                    graph.actions().get(node));
        }
        graph.edges().stream()
                .sorted((one, other) -> Integer.compare(span(one), span(other)))
                .forEach(this::drawEdge);
        int left = Math.max(170, halfWidth + labelWidth + lanes[0] * LANE + MARGIN);
        int width = left + Math.max(170, halfWidth + labelWidth + lanes[1] * LANE + MARGIN);
        text(0, MARGIN + 6, "middle", "An episode starts at a thick border.");
        return String.format(Locale.ROOT, """
                <svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif' font-size='13'>
                <rect width='100%%' height='100%%' fill='white'/>
                <g transform='translate(%d 0)'>
                %s</g>
                </svg>
                """, width, height, left, body);
    }

    /** Makes each node tall enough for the edges at its sides, and returns the height of the drawing. */
    private int placeNodes() {
        int[][] needed = new int[2][ranks.length];
        for (PolicyGraph.Edge edge : graph.edges()) {
            if (!isStraight(edge)) {
                needed[side(edge)][edge.from()]++;
                needed[side(edge)][edge.to()]++;
            }
        }
        int[] byRank = new int[ranks.length];
        for (int node = 0; node < ranks.length; node++) {
            byRank[ranks[node]] = node;
        }
        int y = GAP;
        for (int node : byRank) {
            tops[node] = y;
            heights[node] = ROW * (1 + Math.max(1, Math.max(needed[0][node], needed[1][node])));
            y += heights[node] + GAP;
        }
        return y - GAP + MARGIN;
    }

    private boolean isStraight(PolicyGraph.Edge edge) {
        return ranks[edge.to()] == ranks[edge.from()] + 1;
    }

    private int side(PolicyGraph.Edge edge) {
        return ranks[edge.to()] > ranks[edge.from()] ? 1 : 0;
    }

    private int span(PolicyGraph.Edge edge) {
        return Math.abs(ranks[edge.to()] - ranks[edge.from()]);
    }

    private void drawEdge(PolicyGraph.Edge edge) {
        if (isStraight(edge)) {
            int top = tops[edge.from()] + heights[edge.from()];
            int tip = tops[edge.to()];
            add("<path d='M0 %dV%d' stroke='#444'/><path d='M0 %dl-4 -9h8z' fill='#444'/>", top, tip, tip);
            text(6, top + GAP / 2, "start", label(edge));
            return;
        }
        int side = side(edge);
        int sign = 2 * side - 1;
        int leaves = tops[edge.from()] + ROW * ++rows[side][edge.from()];
        int arrives = tops[edge.to()] + ROW * ++rows[side][edge.to()];
        int border = sign * halfWidth;
        int lane = sign * (halfWidth + labelWidth + LANE * lanes[side]++);
        add("<path d='M%d %dH%dV%dH%d' fill='none' stroke='#444'/>", border, leaves, lane, arrives, border);
        add("<path d='M%d %dl%d -4v8z' fill='#444'/>", border, arrives, 9 * sign);
        text(border + 12 * sign, leaves - 4, side == 0 ? "end" : "start", label(edge));
    }

    private static String label(PolicyGraph.Edge edge) {
        return edge.observations().isEmpty() ? "any" : String.join(", ", edge.observations());
    }

    private static int widest(List<String> texts) {
        return LETTER_WIDTH
                * texts.stream()
                        .mapToInt(text -> shortened(text).length())
                        .max()
                        .orElse(0);
    }

    private static String shortened(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST_LABEL
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…";
    }

    /** A text that is cut short has its whole form as a tooltip. */
    private void text(int x, int y, String anchor, String text) {
        String shown = shortened(text);
        add(
                "<g>%s<text x='%d' y='%d' text-anchor='%s'>%s</text></g>",
                shown.equals(text) ? "" : "<title>" + escape(text) + "</title>", x, y, anchor, escape(shown));
    }

    private static String escape(String text) {
        return XmlEscapers.xmlContentEscaper().escape(text);
    }

    @FormatMethod
    private void add(String format, Object... arguments) {
        body.append(String.format(Locale.ROOT, format, arguments)).append('\n');
    }
}
