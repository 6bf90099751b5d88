package org.isolab.render.tape;

import org.isolab.render.field.Interval;
import org.isolab.render.field.Op;

/** The first component of the unit vector along (a, b, c). Rays enclose it by {@link AffineDirections}. */
enum Direction implements Oracle {
    INSTANCE;

    @Override
    public double value(double a, double b, double c) {
        return Op.DIRECTION.apply(a, b, c);
    }

    @Override
    public double gradient(double a, double b, double c, double[] partials) {
        double length = Math.sqrt(a * a + b * b + c * c);
        double inverse = length > 0 ? 1 / length : 0;
        double share = a * inverse;
        partials[0] = (1 - share * share) * inverse;
        partials[1] = -share * b * inverse * inverse;
        partials[2] = -share * c * inverse * inverse;
        return share;
    }

    @Override
    public Interval range(Interval a, Interval b, Interval c) {
        double near = Ranges.nearest(b) * Ranges.nearest(b) + Ranges.nearest(c) * Ranges.nearest(c);
        double far = Ranges.farthest(b) * Ranges.farthest(b) + Ranges.farthest(c) * Ranges.farthest(c);
        return new Interval(-highest(-a.low(), near, far), highest(a.high(), near, far));
    }

    @Override
    public int cost() {
        return 8;
    }

    private static double highest(double a, double leastRest, double mostRest) {
        double squared = a * a + (a > 0 ? leastRest : mostRest);
        return a == 0 ? 0 : squared > 1e-290 && squared < 1e290 ? a / Math.sqrt(squared) : 1;
    }
}
