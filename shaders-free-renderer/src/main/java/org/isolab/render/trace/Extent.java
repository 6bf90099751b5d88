package org.isolab.render.trace;

import org.isolab.render.scene.Box;
import org.isolab.render.scene.Vec3;
import org.isolab.render.tape.Tape;
import org.jspecify.annotations.Nullable;

/**
 * Where a solid lies when the scene does not say.
 *
 * @param box holds all of the solid, or is the cube at which an endless one is cut
 */
record Extent(Box box, boolean endless) {
    private static final Box ENDLESS_CUT = Box.cube(2);
    private static final Box EVERYWHERE = Box.cube(0x1p40);
    /** Most scenes plainly end within this, which spares a dozen rounds of shrinking. */
    private static final double USUAL = 16;

    private static final int MAX_ROUNDS = 40;

    /** Where ranges prove nothing far out, a solid that is found at both these distances is taken to be endless. */
    private static final double FAR = 60;

    private static final double VERY_FAR = 4000;

    static Extent of(Tape signs) {
        Box proven = contracted(signs);
        if (proven == null) {
            return new Extent(ENDLESS_CUT, false);
        }
        if (proven.diagonal() < 1e-3 * EVERYWHERE.diagonal()) {
            return new Extent(proven.grown(0.01 * proven.diagonal()), false);
        }
        if (reaches(signs, FAR) && reaches(signs, VERY_FAR)) {
            return new Extent(ENDLESS_CUT, true);
        }
        for (double reach : new double[] {FAR, VERY_FAR}) {
            Box seen = reach == FAR && reaches(signs, FAR) ? null : seen(signs, Boxes.clipped(proven, Box.cube(reach)));
            if (seen != null) {
                return new Extent(seen.grown(0.15 * seen.diagonal()), false);
            }
        }
        return new Extent(ENDLESS_CUT, Witness.find(signs, proven, 1) != null);
    }

    /** The box round the points of the solid that can be found within the limits, to a few hundredths of its size. */
    static @Nullable Box seen(Tape signs, Box limits) {
        Vec3 first = Witness.find(signs, limits, 1e-6 * limits.diagonal());
        if (first == null) {
            return null;
        }
        Box seen = new Box(first, first);
        for (int face = 0; face < 6; face++) {
            seen = pushed(signs, seen, limits, face / 2, face % 2 == 1);
        }
        return seen;
    }

    /** Whether the solid fills all of far space, as one does whose author took negative for inside. */
    static boolean isInsideOut(Tape signs, Box around) {
        for (int i = 0; i < 27; i++) {
            int row = i / 3;
            int layer = i / 9;
            Vec3 side = new Vec3(i % 3 - 1, row % 3 - 1, layer - 1);
            // Askew, to look past the endless hollow of a cylinder or a slab that lies along the axes.
            Vec3 askew = side.plus(side.cross(new Vec3(0.31, 0.19, 0.43)));
            Vec3 far = around.centre().plus(askew.times(FAR * around.diagonal()));
            if (side.length() > 0 && Witness.valueAt(signs, far) < 0) {
                return false;
            }
        }
        return true;
    }

    /** Moves one face out to the solid's farthest point, by bisection. */
    private static Box pushed(Tape signs, Box start, Box limits, int axis, boolean upper) {
        Box seen = start;
        double beyond = (upper ? limits.high() : limits.low()).get(axis);
        for (int round = 0; round < MAX_ROUNDS; round++) {
            double reached = (upper ? seen.high() : seen.low()).get(axis);
            double precision = 0.02 * Boxes.longestSide(seen);
            double gap = Math.abs(beyond - reached);
            if (gap <= precision) {
                break;
            }
            // Limits that are far too wide are crossed in a few rounds, not halved down from their end.
            double step = precision > 0 ? Math.min(gap / 2, 25 * precision) : gap / 2;
            double middle = upper ? reached + step : reached - step;
            Box slab = Boxes.slab(limits, axis, Math.min(middle, beyond), Math.max(middle, beyond));
            // Fine enough for a wire; ranges end the search early where there is none.
            Vec3 point = Witness.find(signs, slab, step / 2048);
            if (point == null) {
                beyond = middle;
            } else {
                seen = seen.hull(new Box(point, point));
            }
        }
        return seen;
    }

    /** Shrinks all of space for as long as ranges allow, looking more finely whenever that stalls. */
    private static @Nullable Box contracted(Tape signs) {
        Box box = isEmptyBeyond(signs, USUAL) ? Box.cube(USUAL) : EVERYWHERE;
        int halvings = 3;
        for (int round = 0; round < MAX_ROUNDS && halvings <= 5; round++) {
            Box smaller = Hull.of(signs, box, halvings);
            if (smaller == null) {
                return null;
            }
            boolean shrank = false;
            for (int axis = 0; axis < 3; axis++) {
                shrank |= smaller.size().get(axis) < 0.7 * box.size().get(axis)
                        && smaller.size().get(axis) > 1e-14 * smaller.diagonal();
            }
            halvings += shrank ? 0 : 1;
            box = smaller;
        }
        return box;
    }

    private static boolean isEmptyBeyond(Tape signs, double distance) {
        double end = EVERYWHERE.high().x();
        for (int axis = 0; axis < 3; axis++) {
            if (!signs.over(Boxes.slab(EVERYWHERE, axis, distance, end)).isOutside()
                    || !signs.over(Boxes.slab(EVERYWHERE, axis, -end, -distance))
                            .isOutside()) {
                return false;
            }
        }
        return true;
    }

    /** Whether the solid has a point between the cubes of half this and this half-side. */
    private static boolean reaches(Tape signs, double distance) {
        Box cube = Box.cube(distance);
        for (int face = 0; face < 6; face++) {
            double near = face % 2 == 0 ? -distance : distance / 2;
            if (Witness.find(signs, Boxes.slab(cube, face / 2, near, near + distance / 2), 1e-3) != null) {
                return true;
            }
        }
        return false;
    }
}
