package org.isolab.ui.conics;

import java.util.List;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import org.isolab.conic.Equations;
import org.isolab.conic.Figure.Point;
import org.isolab.conic.drawing.Painter;
import org.isolab.conic.drawing.Palette;
import org.isolab.conic.drawing.Pen;
import org.isolab.conic.drawing.Sheet;
import org.isolab.ui.picture.Scales;

/** Draws on the board's canvas. */
final class CanvasPen implements Pen {
    private static final double GRID_GAP = 56;

    private final GraphicsContext graphics;
    private final Palette palette;
    private final Font font;

    CanvasPen(GraphicsContext graphics, Palette palette, Font font) {
        this.graphics = graphics;
        this.palette = palette;
        this.font = font;
    }

    static Color colour(int rgb) {
        return Color.rgb(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff);
    }

    void clear(Sheet sheet) {
        graphics.clearRect(0, 0, sheet.width(), sheet.height());
        graphics.setFill(colour(palette.paper()));
        graphics.fillRect(0, 0, sheet.width(), sheet.height());
        graphics.setLineCap(StrokeLineCap.BUTT);
        graphics.setLineJoin(StrokeLineJoin.BEVEL);
    }

    /** Lines at 1, 2 or 5 times a power of ten, numbered along the edges. */
    void grid(Sheet sheet) {
        double least = GRID_GAP * font.getSize() / Painter.USUAL_TYPE / sheet.scale();
        double gap = Scales.roundStep(least);
        Point low = sheet.place(0, sheet.height());
        graphics.setFont(Font.font(font.getFamily(), 0.8 * font.getSize()));
        graphics.setTextAlign(TextAlignment.LEFT);
        graphics.setTextBaseline(VPos.BOTTOM);
        for (int line = 0; line <= Math.max(sheet.width(), sheet.height()) / sheet.scale() / gap; line++) {
            var at = Point.at((Math.ceil(low.x() / gap) + line) * gap, (Math.ceil(low.y() / gap) + line) * gap);
            double x = Math.round(sheet.pixel(at).x());
            double y = Math.round(sheet.pixel(at).y());
            ink(at.x() == 0 ? 0.2 : 0.07);
            graphics.fillRect(x, 0, 1, sheet.height());
            ink(at.y() == 0 ? 0.2 : 0.07);
            graphics.fillRect(0, y, sheet.width(), 1);
            ink(0.75);
            String across = Equations.number(at.x(), 13);
            if (x > 2 * font.getSize() && (across.length() < 9 || Math.rint(at.x() / gap) % 2 == 0)) {
                graphics.fillText(across, x + 3, sheet.height() - 2);
            }
            graphics.fillText(Equations.number(at.y(), 13), 3, y - 1);
        }
    }

    private void ink(double strength) {
        graphics.setFill(colour(palette.thinned(palette.own(), strength)));
    }

    @Override
    public void polyline(List<Point> pixels, Stroke stroke) {
        graphics.setStroke(colour(stroke.colour()));
        graphics.setLineWidth(stroke.width());
        graphics.setLineDashes(stroke.dashed() ? new double[] {7, 5} : new double[0]);
        graphics.strokePolyline(
                pixels.stream().mapToDouble(Point::x).toArray(),
                pixels.stream().mapToDouble(Point::y).toArray(),
                pixels.size());
    }

    @Override
    public void dot(Point pixel, double radius, int rgb) {
        disc(pixel, radius + 1, palette.paper());
        disc(pixel, radius, rgb);
    }

    private void disc(Point pixel, double radius, int rgb) {
        graphics.setFill(colour(rgb));
        graphics.fillOval(pixel.x() - radius, pixel.y() - radius, 2 * radius, 2 * radius);
    }

    @Override
    public void text(String text, Point pixel, int rgb) {
        double size = 1.08 * font.getSize();
        double half = 0.33 * size * text.length() + 1;
        graphics.setFill(colour(palette.paper()).deriveColor(0, 1, 1, 0.7));
        graphics.fillRoundRect(pixel.x() - half, pixel.y() - size / 2, 2 * half, size, 6, 6);
        graphics.setFont(Font.font(font.getFamily(), size));
        graphics.setTextAlign(TextAlignment.CENTER);
        graphics.setTextBaseline(VPos.CENTER);
        graphics.setFill(colour(rgb));
        graphics.fillText(text, Math.rint(pixel.x()), Math.rint(pixel.y()));
    }
}
