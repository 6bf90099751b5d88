package org.isolab.ui.insight;

import java.util.Comparator;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.shape.Circle;
import org.isolab.preview.Orbit;
import org.isolab.render.scene.Camera;
import org.isolab.render.scene.Vec3;
import org.isolab.render.trace.RayReport;
import org.isolab.ui.shell.Widgets;

/** Draws over the picture where the slice lies, and the paths of the inspected rays. */
final class Traces {
    /** Rays that bring less of the pixel's light are drawn only when selected. */
    private static final double FAINT = 0.02;

    private final Insight insight;
    private final Group drawing = new Group();
    private final Pane pane = new Pane(drawing);

    Traces(Insight insight) {
        this.insight = insight;
        drawing.setManaged(false);
        pane.setMouseTransparent(true);
        Sketch.clip(pane);
        insight.picture().frame().subscribe(this::draw);
        insight.slice().chart().subscribe(this::draw);
        insight.slice().reading().subscribe(this::draw);
        insight.ray().plot().subscribe(this::draw);
        insight.ray().step().subscribe(this::draw);
    }

    Region node() {
        return pane;
    }

    private void draw() {
        drawing.getChildren().clear();
        insight.picture().frame().get().map(frame -> frame.request().camera()).ifPresent(camera -> {
            insight.slice().chart().get().ifPresent(chart -> drawPlane(camera, chart.plane()));
            insight.slice().reading().get().ifPresent(reading -> pin(camera, reading.point()));
            insight.ray().plot().get().ifPresent(plot -> drawRays(camera, plot));
        });
    }

    /** Only the part round the solids, since the whole chart is wider than the picture. */
    private void drawPlane(Camera camera, Plane plane) {
        Vec3 size = insight.slice().region().get().size().times(0.55);
        Vec3 right = Plane.unit(plane.rightAxis()).times(size.get(plane.rightAxis()));
        Vec3 up = Plane.unit(plane.upAxis()).times(size.get(plane.upAxis()));
        List<Vec3> arms =
                List.of(right.plus(up), right.minus(up), right.plus(up).times(-1), up.minus(right));
        for (int side = 0; side < arms.size(); side++) {
            Vec3 next = arms.get((side + 1) % arms.size());
            segment(camera, plane.centre().plus(arms.get(side)), plane.centre().plus(next), false, "plane");
        }
    }

    private void drawRays(Camera camera, Plot plot) {
        double reach = Orbit.viewHeight(camera);
        List<Ray> rays = insight.ray().rays().getValue();
        // The selected ray comes last, so that no other covers it.
        for (Ray ray :
                rays.stream().sorted(Comparator.comparing(plot.ray()::equals)).toList()) {
            boolean isShadow = ray.report().kind() == RayReport.Kind.SHADOW;
            boolean selected = ray.equals(plot.ray());
            if (selected || ray.depth() <= 1 || (ray.share() > FAINT && !isShadow)) {
                double length = ray.report().length();
                double end = Double.isFinite(length) ? length : ray.depth() == 0 ? plot.to() : 0.3 * reach;
                String kind = isShadow ? "shadow-ray" : "light-ray";
                segment(camera, ray.at(0), ray.at(end), !isShadow, kind, selected ? "chosen" : "other");
            }
        }
        if (!rays.isEmpty()) {
            double length = rays.get(0).report().length();
            pin(camera, rays.get(0).at(Double.isFinite(length) ? length : plot.to()));
        }
    }

    private void pin(Camera camera, Vec3 point) {
        if (Orbit.projected(camera, point).z() > 0) {
            Point2D at = onScreen(camera, point);
            drawing.getChildren().add(Widgets.styled(new Circle(at.getX(), at.getY(), 4), "pin"));
        }
    }

    /** What lies behind the camera, or almost at it, is cut off. */
    private void segment(Camera camera, Vec3 from, Vec3 to, boolean arrow, String... styleClasses) {
        double near = 0.05 * camera.to().minus(camera.from()).length();
        double start = Orbit.projected(camera, from).z() - near;
        double end = Orbit.projected(camera, to).z() - near;
        if (start > 0 || end > 0) {
            Vec3 crossing = from.plus(to.minus(from).times(start / (start - end)));
            Point2D first = onScreen(camera, start > 0 ? from : crossing);
            Point2D last = onScreen(camera, end > 0 ? to : crossing);
            if (first.distance(last) > 4) {
                drawing.getChildren()
                        .add(arrow ? Sketch.arrow(first, last, styleClasses) : Sketch.line(first, last, styleClasses));
            }
        }
    }

    private Point2D onScreen(Camera camera, Vec3 point) {
        Vec3 place = Orbit.projected(camera, point);
        return new Point2D(pane.getWidth() / 2 + place.x() * pane.getHeight(), (0.5 + place.y()) * pane.getHeight());
    }
}
