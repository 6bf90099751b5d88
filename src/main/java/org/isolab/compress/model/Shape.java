package org.isolab.compress.model;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.isolab.render.scene.Vec3;

/** One function of a model, as it is stored: a quadric given by a few whole numbers. */
public record Shape(Kind kind, List<Integer> numbers) {
    /** The length that a stored 1 stands for. */
    public static final double STEP = 1.0 / 32;
    /** The radius of a cell's ball, in sides of the cell. */
    public static final double CELL_REACH = 1.75;

    public static final int DEEPEST_LEVEL = 10;

    /** The order is part of the file format. */
    public enum Kind {
        /** A normal of any length, then the offset along it. */
        PLANE(4),
        /** The centre and the radius. */
        BALL(4),
        /** The centre, then by rows the lower triangle of the matrix that maps the unit ball onto it. */
        ELLIPSOID(9),
        /** The centre of a cell in whole tolerances, the log₂ of its half side, and ten coefficients in it. */
        GENERAL(14),
        /** The ball of an octree cell: the root's side in whole tolerances, the level, and the path of octants. */
        CELL(3);

        final int size;

        Kind(int size) {
            this.size = size;
        }
    }

    public Shape {
        numbers = List.copyOf(numbers);
        if (numbers.size() != kind.size || !isSound(kind, numbers)) {
            throw new IllegalArgumentException(kind + " " + numbers);
        }
    }

    private static boolean isSound(Kind kind, List<Integer> n) {
        return switch (kind) {
            case PLANE -> n.get(0) != 0 || n.get(1) != 0 || n.get(2) != 0;
            case BALL -> n.get(3) > 0;
            case ELLIPSOID -> n.get(3) > 0 && n.get(5) > 0 && n.get(8) > 0;
            case GENERAL -> n.get(3) >= 0 && n.get(3) < 24;
            case CELL ->
                n.get(0) > 0 && n.get(1) >= 0 && n.get(1) <= DEEPEST_LEVEL && (n.get(2) >>> (3 * n.get(1))) == 0;
        };
    }

    /** A plane that is true to a step within the given reach of its point. Its sides may come out swapped. */
    public static Shape plane(Vec3 point, Vec3 normal, double reach) {
        double scale = 16 * Math.max(reach, 1) / normal.length();
        int[] n = new int[3];
        int divisor = 0;
        int sign = 0;
        for (int axis = 0; axis < 3; axis++) {
            n[axis] = (int) Math.round(normal.get(axis) * scale);
            divisor =
                    BigInteger.valueOf(divisor).gcd(BigInteger.valueOf(n[axis])).intValue();
            sign = sign == 0 ? Integer.signum(n[axis]) : sign;
        }
        int common = sign * divisor;
        int offset = steps(new Vec3(n[0], n[1], n[2]).times(sign).unit().dot(point));
        return new Shape(Kind.PLANE, List.of(n[0] / common, n[1] / common, n[2] / common, offset));
    }

    public static Shape ball(Vec3 centre, double radius) {
        return new Shape(Kind.BALL, List.of(steps(centre.x()), steps(centre.y()), steps(centre.z()), steps(radius)));
    }

    /** From nine lengths in the order of {@link Kind#ELLIPSOID}. Its diagonal must be a step or more. */
    public static Shape ellipsoid(double[] lengths) {
        return new Shape(
                Kind.ELLIPSOID, Arrays.stream(lengths).mapToObj(Shape::steps).toList());
    }

    /** A quadric whose values are about distances, true to a step or two within the given reach of a point. */
    public static Shape general(Quadric quadric, Vec3 near, double reach) {
        Vec3 centre = new Vec3(Math.rint(near.x()), Math.rint(near.y()), Math.rint(near.z()));
        int exponent = Math.getExponent(reach + 1) + 1;
        List<Integer> numbers =
                new ArrayList<>(List.of((int) centre.x(), (int) centre.y(), (int) centre.z(), exponent));
        for (double coefficient : quadric.inCell(centre, 1 << exponent).coefficients()) {
            numbers.add(steps(coefficient));
        }
        return new Shape(Kind.GENERAL, numbers);
    }

    /** The ball of the cell with the given place along each axis, counted from 0 at its level. */
    public static Shape cell(int side, int level, int x, int y, int z) {
        int path = 0;
        for (int bit = 0; bit < level; bit++) {
            path |= (((x >> bit) & 1) | (((y >> bit) & 1) << 1) | (((z >> bit) & 1) << 2)) << (3 * bit);
        }
        return new Shape(Kind.CELL, List.of(side, level, path));
    }

    static int steps(double length) {
        return (int) Math.round(length / STEP);
    }

    /** Whether it is positive only within {@link #radius} of its centre, where it is 1. */
    public boolean isBounded() {
        return kind != Kind.PLANE && kind != Kind.GENERAL;
    }

    /** The depth in the octree of a {@link Kind#CELL}. */
    public int level() {
        return numbers.get(1);
    }

    public Vec3 centre() {
        return switch (kind) {
            case PLANE -> vector().unit().times(length(3));
            case BALL, ELLIPSOID -> vector().times(STEP);
            case GENERAL -> vector();
            case CELL -> new Vec3(cellCentre(0), cellCentre(1), cellCentre(2));
        };
    }

    /** Of a ball; for an ellipsoid, of a ball round it. */
    public double radius() {
        if (kind == Kind.ELLIPSOID) {
            return STEP
                    * Math.sqrt(numbers.stream()
                            .skip(3)
                            .mapToDouble(n -> (double) n * n)
                            .sum());
        }
        return kind == Kind.CELL ? CELL_REACH * numbers.get(0) / (1 << level()) : length(3);
    }

    /** The factor that makes its values about distances near its surface. */
    public double gain() {
        if (kind == Kind.ELLIPSOID) {
            return StrictMath.cbrt(length(3) * length(5) * length(8)) / 2;
        }
        return isBounded() ? radius() / 2 : 1;
    }

    public Quadric quadric() {
        return switch (kind) {
            case PLANE -> {
                Vec3 n = vector().unit();
                yield new Quadric(0, 0, 0, 0, 0, 0, -n.x(), -n.y(), -n.z(), length(3));
            }
            case BALL, CELL -> Quadric.ball(centre(), radius());
            case ELLIPSOID -> {
                Quadric sum = new Quadric(0, 0, 0, 0, 0, 0, 0, 0, 0, 1);
                for (Vec3 row : toUnitBall()) {
                    double[] m = Quadric.monomials(row);
                    sum = sum.plus(-1, new Quadric(m[0], m[1], m[2], 2 * m[3], 2 * m[4], 2 * m[5], 0, 0, 0, 0));
                }
                yield sum.outOfCell(centre(), 1);
            }
            case GENERAL -> aboutCentre().outOfCell(centre(), 1);
        };
    }

    /** A {@link Kind#GENERAL} quadric with its centre as the origin. */
    Quadric aboutCentre() {
        return Quadric.of(numbers.stream().skip(4).mapToDouble(n -> n * STEP).toArray())
                .outOfCell(Vec3.ORIGIN, 1 << numbers.get(3));
    }

    /** The rows of the inverse of an ellipsoid's matrix. */
    List<Vec3> toUnitBall() {
        Vec3 first = new Vec3(1 / length(3), 0, 0);
        Vec3 second = new Vec3(0, 1, 0).minus(first.times(length(4))).times(1 / length(5));
        Vec3 third = new Vec3(0, 0, 1).minus(first.times(length(6))).minus(second.times(length(7)));
        return List.of(first, second, third.times(1 / length(8)));
    }

    private double cellCentre(int axis) {
        int place = 0;
        for (int bit = 0; bit < level(); bit++) {
            place |= (numbers.get(2) >> (3 * bit + axis) & 1) << bit;
        }
        return numbers.get(0) * ((place + 0.5) / (1 << level()) - 0.5);
    }

    private Vec3 vector() {
        return new Vec3(numbers.get(0), numbers.get(1), numbers.get(2));
    }

    private double length(int index) {
        return numbers.get(index) * STEP;
    }
}
