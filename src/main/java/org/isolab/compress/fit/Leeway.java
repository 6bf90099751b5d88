package org.isolab.compress.fit;

import java.util.HashMap;
import java.util.Map;
import org.isolab.render.scene.Vec3;

/** How far the patches are from the mesh round each place. Joining them cannot do better, and should do no worse. */
final class Leeway {
    private static final double LEAST = 0.07;
    private static final double CUBE = 1.2;

    private final Map<Cube, Double> errors = new HashMap<>();

    void note(Vec3 point, double error) {
        if (error > LEAST / 3) {
            Cube.around(point, CUBE).forEach(cube -> errors.merge(cube, error, Math::max));
        }
    }

    double at(Vec3 point) {
        return LEAST + 1.15 * errors.getOrDefault(Cube.of(point, CUBE), 0.0);
    }
}
