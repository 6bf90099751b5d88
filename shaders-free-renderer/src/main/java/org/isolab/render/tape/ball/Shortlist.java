package org.isolab.render.tape.ball;

import java.util.Arrays;
import org.isolab.render.scene.Vec3;
import org.jspecify.annotations.Nullable;

/** The patches that may be the nearest somewhere in a cube, each with a plane that its distance stays above. */
final class Shortlist {
    private static final int PLANE = 4;

    /** The distance at the cube's centre; infinite if the list is empty. */
    final double distance;

    /** The nearest point to the centre. */
    final @Nullable Vec3 nearest;

    private final Patch[] patches;
    private final float[] planes;

    private Shortlist(double distance, @Nullable Vec3 nearest, Patch[] patches, float[] planes) {
        this.distance = distance;
        this.nearest = nearest;
        this.patches = patches;
        this.planes = planes;
    }

    int size() {
        return patches.length;
    }

    /** The list for a cube within this list's own, whose centre is given. */
    Shortlist narrowed(Vec3 centre, Cube part, double limit) {
        Vec3 shift = part.centre().minus(centre);
        Builder builder = new Builder(part, limit);
        int likeliest = likeliest(shift.x(), shift.y(), shift.z());
        builder.offer(patches[likeliest]);
        for (int i = 0; i < patches.length; i++) {
            if (i != likeliest && bound(i, shift.x(), shift.y(), shift.z()) <= builder.reach()) {
                builder.offer(patches[i]);
            }
        }
        return builder.build();
    }

    /** Finds the nearest patch to the probe's point, in the cube with this centre. */
    void search(Vec3 centre, Probe probe) {
        double dx = probe.x - centre.x();
        double dy = probe.y - centre.y();
        double dz = probe.z - centre.z();
        int likeliest = likeliest(dx, dy, dz);
        probe.offer(patches[likeliest]);
        for (int i = 0; i < patches.length; i++) {
            if (bound(i, dx, dy, dz) < probe.distance && i != likeliest) {
                probe.offer(patches[i]);
            }
        }
    }

    private int likeliest(double dx, double dy, double dz) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < patches.length; i++) {
            double bound = bound(i, dx, dy, dz);
            if (bound < least) {
                least = bound;
                best = i;
            }
        }
        return best;
    }

    private double bound(int index, double dx, double dy, double dz) {
        int at = PLANE * index;
        return planes[at] + planes[at + 1] * dx + planes[at + 2] * dy + planes[at + 3] * dz;
    }

    static final class Builder {
        private final Cube cube;
        private final double radius;
        private final double limit;
        private final Foot foot = new Foot();
        private Patch[] patches = new Patch[32];
        private float[] planes = new float[PLANE * 32];
        private int count;
        private int best;
        private double least = Double.POSITIVE_INFINITY;
        private @Nullable Vec3 nearest;

        /** @param limit patches that are farther than this from all of the cube are of no interest */
        Builder(Cube cube, double limit) {
            this.cube = cube;
            this.radius = cube.radius();
            this.limit = limit;
        }

        /** No patch that is farther from the centre can join the list any more. */
        double reach() {
            return (least + radius < limit ? least + radius : limit) + radius;
        }

        void offer(Patch patch) {
            Vec3 centre = cube.centre();
            double dx = centre.x() - patch.x;
            double dy = centre.y() - patch.y;
            double dz = centre.z() - patch.z;
            double within = reach() + patch.radius;
            if (dx * dx + dy * dy + dz * dz > within * within) {
                return;
            }
            double distance = patch.distance(centre.x(), centre.y(), centre.z(), reach(), foot);
            if (!(distance <= reach())) {
                return;
            }
            if (distance < least) {
                least = distance;
                best = count;
                nearest = centre.minus(new Vec3(foot.x, foot.y, foot.z));
            }
            add(patch, distance);
        }

        private void add(Patch patch, double distance) {
            if (count == patches.length) {
                patches = Arrays.copyOf(patches, 2 * count);
                planes = Arrays.copyOf(planes, 2 * PLANE * count);
            }
            double inverse = 1 / (distance + Double.MIN_NORMAL);
            // The distance to a convex set lies above its tangent planes; a hollow patch's sags below them.
            double hollow = foot.leastStretch < 1 ? (1 / foot.leastStretch - 1) * inverse * radius * radius / 2 : 0;
            double sag = (hollow < patch.radius ? hollow : patch.radius)
                    + 0.01 * (radius < patch.radius ? radius : patch.radius);
            int at = PLANE * count;
            planes[at] = (float) (distance - sag);
            planes[at + 1] = (float) (foot.x * inverse);
            planes[at + 2] = (float) (foot.y * inverse);
            planes[at + 3] = (float) (foot.z * inverse);
            patches[count++] = patch;
        }

        /** Keeps the patches whose plane dips, somewhere in the cube, below the distance to the centre's nearest point. */
        Shortlist build() {
            float x = planes[PLANE * best + 1];
            float y = planes[PLANE * best + 2];
            float z = planes[PLANE * best + 3];
            double ceiling = least + radius * radius / (2 * least);
            int kept = 0;
            for (int i = 0; i < count; i++) {
                int at = PLANE * i;
                float tilt = Math.abs(planes[at + 1] - x) + Math.abs(planes[at + 2] - y) + Math.abs(planes[at + 3] - z);
                if (i == best || (planes[at] - tilt * cube.half() <= ceiling && planes[at] <= reach())) {
                    System.arraycopy(planes, at, planes, PLANE * kept, PLANE);
                    patches[kept++] = patches[i];
                }
            }
            return new Shortlist(least, nearest, Arrays.copyOf(patches, kept), Arrays.copyOf(planes, PLANE * kept));
        }
    }
}
