package org.isolab.ui.mesh;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import org.isolab.mesh.draw.Marker;
import org.isolab.mesh.draw.Raster;
import org.isolab.render.scene.Vec3;

/** The markers, drawn over the picture. One that is behind a surface is faint, and cannot be taken hold of. */
final class MarkerLayer {
    private static final double RADIUS = 5;
    private static final double GRIP = 9;

    final Canvas canvas = new Canvas();

    /** Where each marker is in the picture, if it is in plain view. */
    private final Map<Integer, Vec3> inView = new HashMap<>();

    void draw(Sight sight, List<Marker> markers, Font font) {
        canvas.setWidth(sight.width());
        canvas.setHeight(sight.height());
        GraphicsContext pen = canvas.getGraphicsContext2D();
        pen.clearRect(0, 0, sight.width(), sight.height());
        pen.setFont(font);
        pen.setLineJoin(StrokeLineJoin.ROUND);
        inView.clear();
        for (int index = 0; index < markers.size(); index++) {
            Marker marker = markers.get(index);
            Vec3 place = sight.project(marker.at());
            if (place.z() > 0) {
                boolean hidden = sight.hides(marker.at());
                pen.setGlobalAlpha(hidden ? 0.3 : 1);
                dot(pen, place, hidden ? RADIUS - 1.5 : RADIUS, marker.rgb());
                if (!hidden) {
                    inView.put(index, place);
                    label(pen, place, marker.label());
                }
            }
        }
    }

    private static void dot(GraphicsContext pen, Vec3 place, double radius, int rgb) {
        pen.setFill(Colors.of(rgb));
        pen.fillOval(place.x() - radius, place.y() - radius, 2 * radius, 2 * radius);
        pen.setStroke(Color.WHITE);
        pen.setLineWidth(1.5);
        pen.strokeOval(place.x() - radius, place.y() - radius, 2 * radius, 2 * radius);
    }

    /** Dark on a white halo, which reads on any surface. */
    private static void label(GraphicsContext pen, Vec3 place, String text) {
        pen.setLineWidth(3);
        pen.strokeText(text, place.x() + RADIUS + 2, place.y() - RADIUS);
        pen.setFill(Colors.of(Raster.WIRE_COLOR));
        pen.fillText(text, place.x() + RADIUS + 2, place.y() - RADIUS);
    }

    /** The marker under the pointer, or -1. */
    int at(double x, double y) {
        ToDoubleFunction<Map.Entry<Integer, Vec3>> gap =
                entry -> Math.hypot(entry.getValue().x() - x, entry.getValue().y() - y);
        return inView.entrySet().stream()
                .filter(entry -> gap.applyAsDouble(entry) <= GRIP)
                .min(Comparator.comparingDouble(gap))
                .map(Map.Entry::getKey)
                .orElse(-1);
    }
}
