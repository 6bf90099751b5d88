package org.isolab.render.tape;

import org.isolab.render.field.Interval;
import org.isolab.render.field.Op;

/** Interval arithmetic. Rounding is not directed: its error is far below anything that a picture or a mesh resolves. */
public final class Ranges {
    private Ranges() {}

    public static Interval between(double one, double other) {
        return new Interval(Math.min(one, other), Math.max(one, other));
    }

    public static Interval around(double centre, double radius) {
        return new Interval(centre - radius, centre + radius);
    }

    /** The smallest magnitude in the range. */
    public static double nearest(Interval a) {
        return a.low() > 0 ? a.low() : a.high() < 0 ? -a.high() : 0;
    }

    /** The largest magnitude in the range. */
    public static double farthest(Interval a) {
        return -a.low() > a.high() ? -a.low() : a.high();
    }

    static Interval of(Instruction instruction, Interval a, Interval b, Interval c) {
        double k = instruction.k();
        return switch (instruction.code()) {
            case INPUT -> Interval.ALL;
            case COPY -> a;
            case TEST -> new Interval(a.low() + k, a.high() + k);
            case ADD -> new Interval(a.low() + b.low(), a.high() + b.high());
            case MUL -> product(a, b);
            case SQUARE -> square(a);
            case ADD_SQUARE -> plusScaled(a, k, square(b));
            case ADD_PRODUCT -> plusScaled(a, 1, product(b, c));
            case ABS -> new Interval(nearest(a), farthest(a));
            case SQRT -> new Interval(Math.sqrt(Math.max(a.low(), 0)), Math.sqrt(Math.max(a.high(), 0)));
            case SIN -> sine(a);
            case FLOOR -> new Interval(Math.floor(a.low()), Math.floor(a.high()));
            case MAX, ANY -> new Interval(Math.max(a.low(), b.low()), Math.max(a.high(), b.high()));
            case ALL -> new Interval(Math.min(a.low(), b.low()), Math.min(a.high(), b.high()));
            case UNION -> new Interval(Op.R_UNION.apply(a.low(), b.low(), k), Op.R_UNION.apply(a.high(), b.high(), k));
            case CALL -> instruction.callee().range(a, b, c);
        };
    }

    private static Interval plusScaled(Interval a, double k, Interval b) {
        return k > 0
                ? new Interval(a.low() + k * b.low(), a.high() + k * b.high())
                : new Interval(a.low() + k * b.high(), a.high() + k * b.low());
    }

    private static Interval square(Interval a) {
        double nearest = nearest(a);
        double farthest = farthest(a);
        return new Interval(nearest * nearest, farthest * farthest);
    }

    private static Interval product(Interval a, Interval b) {
        double p = times(a.low(), b.low());
        double q = times(a.low(), b.high());
        double r = times(a.high(), b.low());
        double s = times(a.high(), b.high());
        return new Interval(Math.min(Math.min(p, q), Math.min(r, s)), Math.max(Math.max(p, q), Math.max(r, s)));
    }

    /** An infinite end stands for large numbers, so zero times it is zero. */
    private static double times(double a, double b) {
        return a == 0 || b == 0 ? 0 : a * b;
    }

    private static Interval sine(Interval a) {
        if (!(a.high() - a.low() < 2 * Math.PI)) {
            return new Interval(-1, 1);
        }
        double first = LaneMath.sin(a.low());
        double last = LaneMath.sin(a.high());
        return new Interval(
                holdsPhase(a, -Math.PI / 2) ? -1 : Math.min(first, last),
                holdsPhase(a, Math.PI / 2) ? 1 : Math.max(first, last));
    }

    private static boolean holdsPhase(Interval a, double phase) {
        return Math.ceil((a.low() - phase) / (2 * Math.PI)) * (2 * Math.PI) + phase <= a.high();
    }
}
