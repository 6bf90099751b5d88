package org.isolab.compress;

import java.util.List;
import java.util.Optional;
import org.isolab.compress.model.Quadric;
import org.isolab.mesh.draw.ColorScale;
import org.isolab.mesh.draw.Marker;
import org.isolab.mesh.draw.Model;
import org.isolab.mesh.draw.Stroke;
import org.isolab.render.scene.Box;

/**
 * Two pictures under one camera, and what to say of them.
 *
 * @param subject what the camera frames
 */
public record Slide(Panel left, Panel right, Box subject, String caption) {
    public static final int PLAIN = 0xc5ccd6;
    public static final int RESULT = 0xdeb887;
    public static final int ACCENT = 0x3f8efc;
    public static final int POINT = 0xe5484d;

    /** One picture. A quadric is shown under it as a matrix. */
    public record Panel(
            String title,
            List<Model> models,
            List<Stroke> strokes,
            List<Marker> markers,
            Optional<ColorScale> legend,
            Optional<Quadric> quadric) {
        public static Panel of(String title, List<Model> models) {
            models.forEach(Model::prepared);
            return new Panel(title, models, List.of(), List.of(), Optional.empty(), Optional.empty());
        }

        public Panel withStrokes(List<Stroke> lines) {
            return new Panel(title, models, lines, markers, legend, quadric);
        }

        public Panel withMarkers(List<Marker> dots) {
            return new Panel(title, models, strokes, dots, legend, quadric);
        }

        public Panel withLegend(ColorScale scale) {
            return new Panel(title, models, strokes, markers, Optional.of(scale), quadric);
        }

        public Panel withQuadric(Optional<Quadric> shown) {
            return new Panel(title, models, strokes, markers, legend, shown);
        }
    }
}
