package org.isolab.course.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.isolab.course.budget.Budget;
import org.isolab.render.field.Field;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Vec3;

/**
 * A box in which to study a surface.
 *
 * @param enclosed which side of the surface the box holds whole, or but for a prism's length
 */
record Window(Box box, Side enclosed) {
    /** The inverse of the root of x^4 = x + 1, whose powers step through a cube evenly. */
    private static final double STEP = 1 / 1.2207440846057596;

    enum Side {
        INSIDE,
        OUTSIDE,
        NEITHER
    }

    /** One window round a surface that ends; for an endless one, a near and a far one for a scene of that reach. */
    static List<Window> of(Field field, Probe probe, double reach, Budget budget) {
        int free = freeAxis(probe, reach);
        for (Side side : List.of(Side.INSIDE, Side.OUTSIDE)) {
            Field solid = side == Side.INSIDE ? field.solid() : field.solid().negate();
            if (free >= 0) {
                Field along = List.of(Field.X, Field.Y, Field.Z).get(free);
                solid = solid.min(Field.constant(reach).minus(along.abs()));
            }
            Optional<Box> extent = Extents.of(solid, reach, budget);
            if (extent.isPresent()) {
                return List.of(new Window(padded(extent.get(), free), side));
            }
        }
        return List.of(new Window(Box.cube(1.5 * reach), Side.NEITHER), new Window(Box.cube(12 * reach), Side.NEITHER));
    }

    /** Points that fill a box evenly. */
    static List<Vec3> spread(Box box, int count) {
        var window = new Window(box, Side.NEITHER);
        List<Vec3> points = new ArrayList<>(count);
        for (int i = 1; i <= count; i++) {
            points.add(window.at(fraction(i * STEP), fraction(i * STEP * STEP), fraction(i * STEP * STEP * STEP)));
        }
        return points;
    }

    private static double fraction(double value) {
        return value - Math.floor(value);
    }

    /** The point at these shares of the box's sides. */
    Vec3 at(double u, double v, double w) {
        Vec3 size = box.size();
        return box.low().plus(new Vec3(u * size.x(), v * size.y(), w * size.z()));
    }

    /** Leaves room round the surface, and makes a prism as long as it is wide. */
    private static Box padded(Box extent, int free) {
        double[] half = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            half[axis] = axis == free ? 0 : 0.56 * extent.size().get(axis);
        }
        if (free >= 0) {
            half[free] = Math.max(half[0], Math.max(half[1], half[2]));
        }
        Vec3 corner = new Vec3(half[0], half[1], half[2]);
        return new Box(extent.centre().minus(corner), extent.centre().plus(corner));
    }

    /** An axis along which the field does not change, or -1. */
    private static int freeAxis(Probe probe, double reach) {
        var random = new Random(1);
        List<Vec3> points = new ArrayList<>();
        for (int i = 0; i < 96; i++) {
            points.add(new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                    .times(Math.scalb(reach, -(i % 6))));
        }
        double[] here = probe.values(points);
        if (Arrays.stream(here).distinct().count() == 1) {
            return -1;
        }
        for (int axis = 2; axis >= 0; axis--) {
            Vec3 step = new Vec3(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0).times(0.137 * reach);
            if (Arrays.equals(here, probe.values(points.stream().map(step::plus).toList()))) {
                return axis;
            }
        }
        return -1;
    }
}
