package org.isolab.compress.fit;

import java.util.HashMap;
import java.util.Map;
import org.isolab.compress.gauge.Cell;
import org.isolab.render.scene.Vec3;

/** How far the patches are from the mesh round each place. Joining them cannot do better, and should do no worse. */
final class Leeway {
    private static final double LEAST = 0.07;
    private static final double CUBE = 1.2;

    private record Cube(long x, long y, long z) {
        static Cube of(Vec3 p) {
            return new Cube(Math.round(p.x() / CUBE), Math.round(p.y() / CUBE), Math.round(p.z() / CUBE));
        }
    }

    private final Map<Cube, Double> errors = new HashMap<>();

    void note(Vec3 point, double error) {
        for (int corner = 0; corner < 8 && error > LEAST / 3; corner++) {
            Vec3 near = new Cell(point, CUBE, 0).octant(corner).centre();
            errors.merge(Cube.of(near), error, Math::max);
        }
    }

    double at(Vec3 point) {
        return LEAST + 1.15 * errors.getOrDefault(Cube.of(point), 0.0);
    }
}
