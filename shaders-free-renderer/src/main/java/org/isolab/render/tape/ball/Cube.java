package org.isolab.render.tape.ball;

import org.isolab.render.scene.Vec3;

/** A cell of a lattice or an octree. */
record Cube(Vec3 centre, double half) {
    /** A cube's place in a lattice. */
    record Index(long i, long j, long k) {
        // The lattices start off round numbers, where people put the faces of their solids.
        private static final Vec3 START = new Vec3(0.31830989, 0.41421356, 0.27182818);

        static Index of(double x, double y, double z, double size) {
            return new Index((long) Math.floor(x / size - START.x()), (long) Math.floor(y / size - START.y()), (long)
                    Math.floor(z / size - START.z()));
        }

        static Index of(Vec3 point, double size) {
            return of(point.x(), point.y(), point.z(), size);
        }

        Cube cube(double size) {
            return new Cube(new Vec3(i + 0.5, j + 0.5, k + 0.5).plus(START).times(size), size / 2);
        }

        @Override
        public int hashCode() {
            return Long.hashCode((i * 0x9E3779B97F4A7C15L + j) * 0xC2B2AE3D27D4EB4FL + k);
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Index that && i == that.i && j == that.j && k == that.k;
        }
    }

    double size() {
        return 2 * half;
    }

    /** The distance from the centre to a corner. */
    double radius() {
        return half * Math.sqrt(3);
    }

    /** Bits 0, 1 and 2 of the number choose the high side in x, y and z. */
    Cube eighth(int number) {
        double quarter = half / 2;
        Vec3 side = new Vec3((number & 1) * 2 - 1, (number & 2) - 1, (number >> 1 & 2) - 1);
        return new Cube(centre.plus(side.times(quarter)), quarter);
    }

    Cube scaled(double factor) {
        return new Cube(centre, half * factor);
    }

    boolean contains(double x, double y, double z) {
        return Math.abs(x - centre.x()) <= half && Math.abs(y - centre.y()) <= half && Math.abs(z - centre.z()) <= half;
    }

    boolean contains(Vec3 point) {
        return contains(point.x(), point.y(), point.z());
    }

    double distanceTo(Vec3 point) {
        Vec3 gap = point.minus(centre);
        return new Vec3(
                        Math.max(Math.abs(gap.x()) - half, 0),
                        Math.max(Math.abs(gap.y()) - half, 0),
                        Math.max(Math.abs(gap.z()) - half, 0))
                .length();
    }
}
