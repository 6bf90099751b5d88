package org.isolab.course.surface;

import java.util.List;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Vec3;

/** The quadric nearest to some points. It measures in a box stretched to a cube, so a thin shape is judged as any. */
final class QuadricFit {
    /** Stretching a flat box further would magnify what nobody can see. */
    private static final double THINNEST = 0.02;

    private final Vec3 centre;
    private final Vec3 stretch;
    private final double[] terms;

    QuadricFit(List<Skin.Spot> spots, Box box) {
        centre = box.centre();
        Vec3 size = box.size();
        double least = THINNEST * box.diagonal();
        stretch = new Vec3(1 / Math.max(least, size.x()), 1 / Math.max(least, size.y()), 1 / Math.max(least, size.z()));
        var scatter = new Scatter(10);
        spots.forEach(spot -> scatter.add(monomials(inCube(spot.at()))));
        List<Scatter.Axis> axes = scatter.axes();
        terms = axes.isEmpty() ? new double[10] : axes.get(0).direction;
    }

    /** How far a point lies from the quadric, to first order, as a share of the box. */
    double distance(Vec3 point) {
        Vec3 p = inCube(point);
        double[] monomials = monomials(p);
        double value = 0;
        for (int i = 0; i < terms.length; i++) {
            value += terms[i] * monomials[i];
        }
        Vec3 gradient = new Vec3(
                2 * terms[0] * p.x() + terms[3] * p.y() + terms[4] * p.z() + terms[6],
                2 * terms[1] * p.y() + terms[3] * p.x() + terms[5] * p.z() + terms[7],
                2 * terms[2] * p.z() + terms[4] * p.x() + terms[5] * p.y() + terms[8]);
        double distance = Math.abs(value) / gradient.length();
        return Double.isNaN(distance) ? Double.POSITIVE_INFINITY : distance;
    }

    private Vec3 inCube(Vec3 point) {
        Vec3 p = point.minus(centre);
        return new Vec3(p.x() * stretch.x(), p.y() * stretch.y(), p.z() * stretch.z());
    }

    private static double[] monomials(Vec3 p) {
        double x = p.x();
        double y = p.y();
        double z = p.z();
        return new double[] {x * x, y * y, z * z, x * y, x * z, y * z, x, y, z, 1};
    }
}
