package org.irpft.experiments.internal.plot;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;

/** Measures and draws text of one size, in points. */
public record Lettering(int size) {
    /** How far the middle of a digit is above the baseline, as a share of the size. */
    private static final double MIDDLE = 0.36;

    /** Whether the plots' font has every character of a text. */
    public static boolean canDraw(String text) {
        return new Lettering(1).font().canDisplayUpTo(text) < 0;
    }

    private Font font() {
        return new Font(Font.SANS_SERIF, Font.PLAIN, size);
    }

    double width(String text) {
        return font().getStringBounds(text, new FontRenderContext(null, true, true))
                .getWidth();
    }

    /**
     * Draws a text whose vertical middle passes through (x, y).
     *
     * @param alignment the share of the text that lies before the point: 0, 0.5 or 1
     * @param angle the anticlockwise rotation about the point, in radians
     */
    void draw(Graphics2D graphics, String text, Color colour, double x, double y, double alignment, double angle) {
        if (text.isEmpty()) {
            return;
        }
        AffineTransform before = graphics.getTransform();
        graphics.translate(x, y);
        graphics.rotate(-angle);
        graphics.setFont(font());
        graphics.setColor(colour);
        graphics.drawString(text, (float) (-alignment * width(text)), (float) (MIDDLE * size));
        graphics.setTransform(before);
    }
}
