package org.isolab.render.field;

/**
 * Value noise: a fixed number in [-1, 1] at each lattice point, joined by the fade {@code 3t² - 2t³}. Scenes depend on
 * these exact values, so nothing here may change.
 */
final class Noise {
    private Noise() {}

    static double at(double x, double y, double z) {
        double i = Math.floor(x);
        double j = Math.floor(y);
        double k = Math.floor(z);
        double u = fade(x - i);
        double v = fade(y - j);
        return mix(face((long) i, (long) j, (long) k, u, v), face((long) i, (long) j, (long) k + 1, u, v), fade(z - k));
    }

    private static double face(long i, long j, long k, double u, double v) {
        return mix(
                mix(lattice(i, j, k), lattice(i + 1, j, k), u),
                mix(lattice(i, j + 1, k), lattice(i + 1, j + 1, k), u),
                v);
    }

    private static double lattice(long i, long j, long k) {
        long bits = i * 0x9E3779B97F4A7C15L + j * 0xC2B2AE3D27D4EB4FL + k * 0x165667B19E3779F9L + 0x2545F4914F6CDD1DL;
        bits = (bits ^ (bits >>> 32)) * 0xD6E8FEB86659FD93L;
        bits = (bits ^ (bits >>> 32)) * 0xD6E8FEB86659FD93L;
        return (double) (bits >> 11) * 0x1p-52;
    }

    private static double fade(double t) {
        return t * t * (3 - 2 * t);
    }

    private static double mix(double from, double to, double share) {
        return from + (to - from) * share;
    }
}
