package org.irpft.experiments.internal.report;

import com.google.common.base.Strings;
import java.awt.Color;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.irpft.experiments.internal.plot.Marker;
import org.irpft.experiments.internal.plot.Pen;

/** The colours, markers and labels of all figures. Series differ in shape as well as in colour, for print in grey. */
final class Style {
    static final double MARKER_SIZE = 7;

    /** Okabe and Ito's palette, which colour-blind readers can tell apart. */
    private static final List<Integer> COLOURS =
            List.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000, 0x999999);

    private static final List<Marker> MARKERS =
            List.of(Marker.CIRCLE, Marker.SQUARE, Marker.DIAMOND, Marker.TRIANGLE_UP, Marker.TRIANGLE_DOWN);
    private static final int LONGEST_LABEL = 40;

    private Style() {}

    static Color colour(int index) {
        return new Color(COLOURS.get(index % COLOURS.size()));
    }

    /** Returns the colour with an opacity from 0 to 255. */
    static Color translucent(Color colour, int opacity) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), opacity);
    }

    static Pen line(int index) {
        return Pen.line(colour(index), 1.6);
    }

    static Pen lineWithMarkers(int index) {
        return line(index).withMarkers(MARKERS.get(index % MARKERS.size()), MARKER_SIZE);
    }

    static Pen markers(int index, double size) {
        return Pen.markers(colour(index), MARKERS.get(index % MARKERS.size()), size);
    }

    /** Returns a line without markers, which is dashed once the colours repeat. */
    static Pen distinctLine(int index) {
        return index < COLOURS.size() ? line(index) : Pen.dashed(colour(index));
    }

    /** Maps each name to a short label. Different names get different labels. */
    static Map<String, String> labels(Collection<String> names) {
        Map<String, String> labels = new LinkedHashMap<>();
        for (List<String> alike : names.stream()
                .distinct()
                .collect(Collectors.groupingBy(Style::shortened, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            int shared =
                    alike.stream().reduce(Strings::commonPrefix).orElseThrow().length();
            for (String name : alike) {
                int from = Math.max(0, shared - LONGEST_LABEL / 8);
                String label = alike.size() == 1
                        ? shortened(name)
                        : name.substring(0, Math.min(name.length(), LONGEST_LABEL / 3)) + "…"
                                + name.substring(from, Math.min(name.length(), from + LONGEST_LABEL / 2)) + "…";
                labels.put(name, labels.containsValue(label) ? label + " (" + (labels.size() + 1) + ")" : label);
            }
        }
        return labels;
    }

    /** Cuts the middle out of a long text. */
    static String shortened(String text) {
        return text.length() <= LONGEST_LABEL
                ? text
                : text.substring(0, LONGEST_LABEL / 2) + "…" + text.substring(text.length() - LONGEST_LABEL / 2);
    }
}
