package org.isolab.conic.drawing;

import java.util.List;
import org.isolab.conic.Arc;
import org.isolab.conic.Conic;
import org.isolab.conic.Figure.Circle;
import org.isolab.conic.Figure.Point;

/** A surface to draw on, in pixels and 0xRRGGBB. One that has true curves overrides the two that flatten them. */
public interface Pen {
    record Stroke(int colour, double width, boolean dashed) {}

    void polyline(List<Point> pixels, Stroke stroke);

    void dot(Point pixel, double radius, int colour);

    /** Centred on the pixel. */
    void text(String text, Point pixel, int colour);

    default void circle(Circle circle, Sheet sheet, Stroke stroke) {
        sheet.flatten(Arc.of(circle)).forEach(run -> polyline(run, stroke));
    }

    default void conic(Conic conic, Sheet sheet, Stroke stroke) {
        sheet.branches(conic).forEach(branch -> sheet.flatten(branch).forEach(run -> polyline(run, stroke)));
    }
}
