package org.isolab.compress.fit;

import org.isolab.compress.gauge.Sample;
import org.isolab.compress.gauge.Target;
import org.isolab.mesh.Probe;
import org.isolab.render.scene.Vec3;

/**
 * Points just inside and just outside a sample. A model that has both on their right sides has its surface between them,
 * so within their reach of the sample, however thin the limb or the gap.
 */
final class Witnesses {
    static final double REACH = 0.62;

    private final Target target;
    private final Probe probe;

    Witnesses(Target target) {
        this.target = target;
        probe = target.probe();
    }

    /** About the point within reach that is farthest from the mesh, outside (side 1) or inside (-1). */
    Vec3 of(Sample sample, int side) {
        Vec3 point = sample.point().plus(sample.normal().times(side * target.room(sample, side, REACH)));
        double depth = probe.distance(point);
        Vec3 away = point.minus(probe.foot());
        for (int round = 0; round < 5 && depth < 0.9 * REACH; round++) {
            Vec3 offset = point.plus(away.times((0.1 + depth) / (away.length() + 1e-12)))
                    .minus(sample.point());
            Vec3 next = sample.point().plus(offset.times(Math.min(1, REACH / offset.length())));
            double nextDepth = probe.distance(next);
            // In a corner the step runs into the other wall: then leave both walls at once.
            Vec3 nextAway = next.minus(probe.foot());
            if (nextDepth > depth && target.contains(next) == side < 0) {
                point = next;
                depth = nextDepth;
                away = nextAway;
            } else {
                away = away.times(1 / (away.length() + 1e-12)).plus(nextAway.times(1 / (nextDepth + 1e-12)));
            }
        }
        return point;
    }
}
