package org.isolab.course.compression;

import java.util.List;
import java.util.Optional;
import org.isolab.compress.Figures;
import org.isolab.compress.model.Quadric;
import org.isolab.course.LabException;
import org.isolab.course.Yaml;
import org.isolab.mesh.Mesh;
import org.isolab.mesh.contour.Polygonizer;
import org.isolab.render.field.Field;
import org.isolab.render.field.Solids;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Vec3;

/** An ellipsoid about the origin with one perturbation, whose quadric is a ball's. */
record Bumpy(Vec3 semiAxes, Vec3 at, double radius, double k) {
    static final List<String> NUMBERS = List.of("a", "b", "c", "r", "k");

    private static final int RESOLUTION = 56;

    /** Reads {@code ellipsoid: [a, b, c]} and, if it is there, {@code bump: {a, b, c, r, k}}. */
    static Bumpy read(Yaml exercise) throws LabException {
        double[] axes = CompressionExaminer.numbers(exercise.get("ellipsoid"), 3, 0.3, 1.4);
        Vec3 semiAxes = new Vec3(axes[0], axes[1], axes[2]);
        Optional<Yaml> given = exercise.find("bump");
        if (given.isEmpty()) {
            return new Bumpy(semiAxes, Vec3.ORIGIN, 1, 0);
        }
        Yaml bump = given.get().allowing(NUMBERS);
        Vec3 at = new Vec3(
                bump.get("a").number(-1.5, 1.5),
                bump.get("b").number(-1.5, 1.5),
                bump.get("c").number(-1.5, 1.5));
        return new Bumpy(
                semiAxes, at, bump.get("r").number(0.2, 1.2), bump.get("k").number(-2, 2));
    }

    /** What the camera frames. */
    Box subject() {
        return new Box(semiAxes.times(-1.05), semiAxes.times(1.05));
    }

    Quadric base() {
        double[] squares = Quadric.monomials(semiAxes);
        return new Quadric(-1 / squares[0], -1 / squares[1], -1 / squares[2], 0, 0, 0, 0, 0, 0, 1);
    }

    Quadric ball() {
        return Quadric.ball(at, radius);
    }

    Mesh mesh() {
        Field field = Solids.perturb(Figures.field(base()), Figures.field(ball()), Field.constant(k));
        return Polygonizer.mesh(field, subject().grown(0.6), RESOLUTION);
    }

    /** Newton's method, from a point near the surface. */
    Vec3 onSurface(Vec3 near) {
        Vec3 point = near;
        for (int round = 0; round < 8; round++) {
            double q = Math.max(0, ball().at(point));
            Vec3 gradient = base().gradient(point).plus(ball().gradient(point).times(3 * k * q * q));
            point = point.minus(gradient.times((base().at(point) + k * q * q * q) / (gradient.dot(gradient) + 1e-12)));
        }
        return point;
    }
}
