package org.isolab.render.tape.ball;

import org.jspecify.annotations.Nullable;

/** A question about the signed distance at a point, positive outside, and its answer. Each thread has its own. */
final class Probe {
    double x;
    double y;
    double z;

    /** The signed distance lies between these. */
    double low;

    double high;

    /** Whether a point of the surface is known; it is the nearest one if the answer is exact. */
    boolean landed;

    double footX;
    double footY;
    double footZ;

    /** The nearest patch so far, and the distance to it. */
    @Nullable
    Patch patch;

    double distance;

    /** The top cell of the last question, which is likely to serve the next, and whose it is. */
    Nearness.@Nullable Cell top;

    @Nullable
    Nearness owner;

    private final Foot foot = new Foot();
    private @Nullable Batch batch;

    Probe at(double atX, double atY, double atZ) {
        x = atX;
        y = atY;
        z = atZ;
        return this;
    }

    void offer(Patch candidate) {
        double found = candidate.distance(x, y, z, distance, foot);
        if (found < distance) {
            distance = found;
            patch = candidate;
            land(x - foot.x, y - foot.y, z - foot.z);
        }
    }

    void land(double atX, double atY, double atZ) {
        landed = true;
        footX = atX;
        footY = atY;
        footZ = atZ;
    }

    /** An upper bound of the signed distance at the point of another probe that is so far away. */
    double highAt(Probe other, double apart) {
        if (!landed) {
            return high + apart;
        }
        double dx = other.x - footX;
        double dy = other.y - footY;
        double dz = other.z - footZ;
        return Math.sqrt(dx * dx + dy * dy + dz * dz);
    }

    boolean isInside(Formula solid, double atX, double atY, double atZ) {
        if (batch == null) {
            batch = new Batch();
        }
        batch.clear().add(atX, atY, atZ);
        solid.values(batch);
        return batch.isInside(0);
    }
}
