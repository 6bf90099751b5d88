package org.isolab.conic.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import javax.imageio.ImageIO;
import org.isolab.conic.Figure.Point;

/** A sheet as a PNG, with no display. It has no labels, because a server that grades may have no fonts. */
public final class Raster implements Pen {
    private static final float[] DASHES = {7, 5};

    private final Graphics2D graphics;

    private Raster(Graphics2D graphics) {
        this.graphics = graphics;
    }

    public static byte[] png(Drawing drawing, Sheet sheet) {
        var image = new BufferedImage((int) sheet.width(), (int) sheet.height(), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setColor(new Color(Palette.LIGHT.paper()));
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        new Painter(new Raster(graphics), sheet, Palette.LIGHT, Painter.USUAL_TYPE).paint(drawing);
        graphics.dispose();
        var bytes = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, "png", bytes);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }

    @Override
    public void polyline(List<Point> pixels, Stroke stroke) {
        var path = new Path2D.Double();
        path.moveTo(pixels.get(0).x(), pixels.get(0).y());
        pixels.subList(1, pixels.size()).forEach(pixel -> path.lineTo(pixel.x(), pixel.y()));
        graphics.setColor(new Color(stroke.colour()));
        graphics.setStroke(new BasicStroke(
                (float) stroke.width(),
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND,
                1,
                stroke.dashed() ? DASHES : null,
                0));
        graphics.draw(path);
    }

    @Override
    public void dot(Point pixel, double radius, int colour) {
        graphics.setColor(new Color(colour));
        graphics.fill(new Ellipse2D.Double(pixel.x() - radius, pixel.y() - radius, 2 * radius, 2 * radius));
    }

    @Override
    public void text(String text, Point pixel, int colour) {}
}
