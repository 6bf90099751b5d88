package org.isolab.ui.mesh;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isolab.mesh.draw.Eye;
import org.isolab.mesh.draw.Model;
import org.isolab.mesh.draw.Stroke;
import org.isolab.render.scene.Vec3;

/** All that a mesh view shows at one moment, but its markers. Sizes are in the window's units; a scale turns them into pixels. */
record Sight(
        List<Model> models,
        List<Stroke> strokes,
        boolean wireframe,
        Eye eye,
        double width,
        double height,
        double scale,
        int background) {
    /** What lies at a place in the picture. */
    Optional<Pick> pick(double x, double y) {
        Vec3 from = eye.camera().origin();
        Vec3 direction = eye.ray(x, y, width, height);
        return IntStream.range(0, models.size())
                .filter(model -> models.get(model).isPickable())
                .boxed()
                .flatMap(model -> models
                        .get(model)
                        .tree()
                        .cast(from, direction)
                        .map(hit -> new Pick(model, hit.triangle(), hit.point()))
                        .stream())
                .min(Comparator.comparingDouble(pick -> pick.point().minus(from).length()));
    }

    /** Whether an opaque surface lies well in front of a point. */
    boolean hides(Vec3 point) {
        Vec3 from = eye.camera().origin();
        return models.stream()
                .filter(model -> model.isPickable() && model.opacity() >= 1)
                .anyMatch(model -> model.tree()
                        .cast(from, point.minus(from))
                        .filter(hit -> hit.distance() < 0.993)
                        .isPresent());
    }

    Vec3 project(Vec3 point) {
        return eye.project(point, width, height);
    }
}
