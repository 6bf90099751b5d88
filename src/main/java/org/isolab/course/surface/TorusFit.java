package org.isolab.course.surface;

import java.util.List;
import org.isolab.course.surface.Skin.Spot;
import org.isolab.render.scene.Vec3;

/** Recognises a torus of any radii in any place: an ellipse turned round an axis that misses its centre. */
final class TorusFit {
    private TorusFit() {}

    static boolean fits(Skin skin, double tolerance) {
        Vec3 centre = skin.window().box().centre();
        List<Spot> spots = skin.spots().stream()
                .map(spot -> new Spot(spot.at().minus(centre).times(1 / skin.size()), spot.normal()))
                .toList();
        // Every normal of a surface of revolution meets its axis, which is linear in Pluecker coordinates.
        var lines = new Scatter(6);
        for (Spot spot : spots) {
            Vec3 normal = spot.normal();
            Vec3 moment = spot.at().cross(normal);
            lines.add(moment.x(), moment.y(), moment.z(), normal.x(), normal.y(), normal.z());
        }
        List<Scatter.Axis> found = lines.axes();
        if (found.isEmpty()) {
            return false;
        }
        double[] line = found.get(0).direction;
        Vec3 along = new Vec3(line[0], line[1], line[2]);
        Vec3 foot = along.cross(new Vec3(line[3], line[4], line[5])).times(1 / along.dot(along));
        Vec3 axis = along.unit();
        List<Vec3> profile = spots.stream()
                .map(spot -> spot.at().minus(foot))
                .map(p -> new Vec3(p.cross(axis).length(), p.dot(axis), 0))
                .toList();
        return isEllipse(profile, tolerance);
    }

    private static boolean isEllipse(List<Vec3> profile, double tolerance) {
        var rows = new Scatter(5);
        profile.forEach(p -> rows.add(p.y() * p.y(), p.x(), p.y(), 1, -p.x() * p.x()));
        double[] c = rows.regression(1e-15);
        if (c == null || !(c[0] > 0)) {
            return false;
        }
        double thickness = profile.stream().mapToDouble(Vec3::y).max().orElse(0)
                - profile.stream().mapToDouble(Vec3::y).min().orElse(0);
        return profile.stream().allMatch(p -> {
            double value = p.x() * p.x() + c[0] * p.y() * p.y() + c[1] * p.x() + c[2] * p.y() + c[3];
            double slope = new Vec3(2 * p.x() + c[1], 2 * c[0] * p.y() + c[2], 0).length();
            return Math.abs(value) <= tolerance * thickness * slope;
        });
    }
}
