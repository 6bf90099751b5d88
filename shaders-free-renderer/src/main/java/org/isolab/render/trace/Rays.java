package org.isolab.render.trace;

/** A wave of rays, an array a property. Rays of neighbouring pixels stand next to each other. */
final class Rays {
    static final int CAPACITY = 4096;
    static final int NOTHING = -1;

    final double[] originX = new double[CAPACITY];
    final double[] originY = new double[CAPACITY];
    final double[] originZ = new double[CAPACITY];

    /** Of unit length. */
    final double[] directionX = new double[CAPACITY];

    final double[] directionY = new double[CAPACITY];
    final double[] directionZ = new double[CAPACITY];

    /** The share of the ray's light that reaches its sample. */
    final double[] red = new double[CAPACITY];

    final double[] green = new double[CAPACITY];
    final double[] blue = new double[CAPACITY];

    /** Where the ray ends: at first its length, then just past the nearest surface found. */
    final double[] far = new double[CAPACITY];

    /** Just short of that surface. */
    final double[] near = new double[CAPACITY];

    /** How closely a surface at the origin must be placed. It grows by {@link #spread} a unit of length. */
    final double[] tolerance = new double[CAPACITY];

    final int[] sample = new int[CAPACITY];
    final int[] medium = new int[CAPACITY];

    /** The part that was hit, or {@link #NOTHING}. */
    final int[] part = new int[CAPACITY];

    final int[] bounces = new int[CAPACITY];

    double spread;

    /** Whether all share their origin, as the rays of the camera and of a point light do. */
    boolean fromOnePoint;

    /** How many waves came before this one. */
    int generation;

    int count;

    /** Moves the rays of another wave, not yet cast, to the end of this one. */
    void takeAll(Rays other) {
        for (int i = 0; i < other.count; i++) {
            int ray = add(
                    other.originX[i],
                    other.originY[i],
                    other.originZ[i],
                    other.sample[i],
                    other.medium[i],
                    other.tolerance[i]);
            aim(ray, other.directionX[i], other.directionY[i], other.directionZ[i], other.far[i]);
            weigh(ray, other.red[i], other.green[i], other.blue[i]);
            bounces[ray] = other.bounces[i];
        }
        other.count = 0;
    }

    /** Starts a ray without a direction or weight, and returns its index. */
    int add(double x, double y, double z, int forSample, int inMedium, double startTolerance) {
        int ray = count++;
        originX[ray] = x;
        originY[ray] = y;
        originZ[ray] = z;
        sample[ray] = forSample;
        medium[ray] = inMedium;
        tolerance[ray] = startTolerance;
        part[ray] = NOTHING;
        return ray;
    }

    void aim(int ray, double x, double y, double z, double length) {
        directionX[ray] = x;
        directionY[ray] = y;
        directionZ[ray] = z;
        far[ray] = length;
    }

    void weigh(int ray, double r, double g, double b) {
        red[ray] = r;
        green[ray] = g;
        blue[ray] = b;
    }

    double[] origin(int axis) {
        return axis == 0 ? originX : axis == 1 ? originY : originZ;
    }

    double[] direction(int axis) {
        return axis == 0 ? directionX : axis == 1 ? directionY : directionZ;
    }

    double toleranceAt(int ray, double distance) {
        return tolerance[ray] + spread * distance;
    }

    double x(int ray, double distance) {
        return originX[ray] + distance * directionX[ray];
    }

    double y(int ray, double distance) {
        return originY[ray] + distance * directionY[ray];
    }

    double z(int ray, double distance) {
        return originZ[ray] + distance * directionZ[ray];
    }
}
