package org.isolab.render.trace;

import java.util.Arrays;
import org.isolab.render.scene.Vec3;
import org.isolab.render.tape.Tape;
import org.isolab.render.tape.ValueEvaluator;

/**
 * Normals where the gradient has none to give: on a wall at which the field jumps across zero, or where it vanishes.
 * Three rays a hair apart find three points of the surface, by bisection.
 */
final class Walls {
    /** How far before and behind the hit the surface is looked for, in tolerances. */
    private static final double REACH = 32;

    private static final int BISECTIONS = 15;

    private final ValueEvaluator points;
    private final Meter meter;
    private final int[] listed = new int[Tape.LANES];
    private final boolean[] leaving = new boolean[Tape.LANES];
    private final double[][] found = new double[3][Tape.LANES];
    private final Vec3[] starts = new Vec3[Tape.LANES];
    private int count;

    Walls(ValueEvaluator points, Meter meter) {
        this.points = points;
        this.meter = meter;
    }

    void add(int ray, boolean isLeaving) {
        listed[count] = ray;
        leaving[count++] = isLeaving;
    }

    /** Sets the normals of the rays added since the last call. */
    void findNormals(Tape tape, Rays rays, Hits hits) {
        if (count == 0) {
            return;
        }
        for (int probe = 0; probe < 3; probe++) {
            for (int lane = 0; lane < count; lane++) {
                int ray = listed[lane];
                double distance = rays.far[ray];
                starts[lane] = new Vec3(rays.x(ray, distance), rays.y(ray, distance), rays.z(ray, distance))
                        .plus(side(rays, ray, probe).times(rays.toleranceAt(ray, distance)));
            }
            bisect(tape, rays, found[probe]);
        }
        for (int lane = 0; lane < count; lane++) {
            int ray = listed[lane];
            Vec3 normal = side(rays, ray, 1)
                    .times(found[1][lane] - found[0][lane])
                    .plus(side(rays, ray, 2).times(found[2][lane] - found[0][lane]))
                    .minus(direction(rays, ray))
                    .unit();
            hits.setNormal(ray, normal.x(), normal.y(), normal.z());
        }
        count = 0;
    }

    private void bisect(Tape tape, Rays rays, double[] along) {
        Arrays.fill(along, 0, count, 0);
        double step = REACH / 2;
        for (int round = 0; round < BISECTIONS; round++, step /= 2) {
            for (int lane = 0; lane < count; lane++) {
                int ray = listed[lane];
                double distance = along[lane] * rays.toleranceAt(ray, rays.far[ray]);
                points.x[lane] = starts[lane].x() + distance * rays.directionX[ray];
                points.y[lane] = starts[lane].y() + distance * rays.directionY[ray];
                points.z[lane] = starts[lane].z() + distance * rays.directionZ[ray];
            }
            double[] values = points.run(tape, count);
            meter.spend(tape, count);
            for (int lane = 0; lane < count; lane++) {
                along[lane] += (values[lane] >= 0) != leaving[lane] ? -step : step;
            }
        }
    }

    private static Vec3 direction(Rays rays, int ray) {
        return new Vec3(rays.directionX[ray], rays.directionY[ray], rays.directionZ[ray]);
    }

    /** Nothing for probe 0; for 1 and 2, unit vectors square to the ray and to each other. */
    private static Vec3 side(Rays rays, int ray, int probe) {
        if (probe == 0) {
            return Vec3.ORIGIN;
        }
        Vec3 direction = direction(rays, ray);
        Vec3 first = direction
                .cross(Math.abs(direction.z()) < 0.9 ? new Vec3(0, 0, 1) : new Vec3(1, 0, 0))
                .unit();
        return probe == 1 ? first : direction.cross(first);
    }
}
