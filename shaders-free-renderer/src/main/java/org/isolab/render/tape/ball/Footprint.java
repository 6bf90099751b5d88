package org.isolab.render.tape.ball;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;

/** A convex polygon, counter-clockwise, in a facet's coordinates u and v. It may also be a segment, a point or empty. */
final class Footprint {
    static final Footprint POINT = new Footprint(new double[2]);

    /** The u and v of each corner in turn. */
    private final double[] corners;

    private Footprint(double[] corners) {
        this.corners = corners;
    }

    static Footprint rectangle(double halfU, double halfV) {
        return new Footprint(new double[] {-halfU, -halfV, halfU, -halfV, halfU, halfV, -halfU, halfV});
    }

    static Footprint segment(double lowU, double highU) {
        return new Footprint(new double[] {lowU, 0, highU, 0});
    }

    int size() {
        return corners.length / 2;
    }

    double u(int corner) {
        return corners[2 * corner];
    }

    double v(int corner) {
        return corners[2 * corner + 1];
    }

    /** The middle of the polygon's extent in u, for 0, or in v, for 1. */
    double middle(int axis) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int i = axis; i < corners.length; i += 2) {
            low = Math.min(low, corners[i]);
            high = Math.max(high, corners[i]);
        }
        return (low + high) / 2;
    }

    Footprint scaled(double factor) {
        return new Footprint(Arrays.stream(corners).map(c -> c * factor).toArray());
    }

    /** The part where {@code a*u + b*v <= c}. */
    Footprint below(double a, double b, double c) {
        for (int i = 0; i < corners.length; i += 2) {
            if (a * corners[i] + b * corners[i + 1] > c) {
                return cut((u, v) -> a * u + b * v - c, 0);
            }
        }
        return this;
    }

    /** The part where a gently curved function is at most 0, less a sliver where a side would bulge out of that. */
    Footprint below(DoubleBinaryOperator function) {
        Footprint part = cut(function, 2);
        double bulge = 0;
        for (int i = 0, j = part.size() - 1; i < part.size(); j = i++) {
            double middle = function.applyAsDouble((part.u(i) + part.u(j)) / 2, (part.v(i) + part.v(j)) / 2);
            double ends = function.applyAsDouble(part.u(i), part.v(i)) + function.applyAsDouble(part.u(j), part.v(j));
            if (middle > ends / 2 && 2 * middle > ends / 2) {
                bulge = Math.max(bulge, middle - ends / 2);
            }
        }
        double margin = bulge;
        return margin > 0 ? part.cut((u, v) -> function.applyAsDouble(u, v) + margin, 1) : part;
    }

    private Footprint cut(DoubleBinaryOperator function, int refinements) {
        int n = size();
        if (n == 0) {
            return this;
        }
        double[] kept = new double[4 * n];
        int count = 0;
        double before = function.applyAsDouble(u(n - 1), v(n - 1));
        for (int i = 0, j = n - 1; i < n; j = i++) {
            double now = function.applyAsDouble(u(i), v(i));
            if ((before > 0) != (now > 0)) {
                double share = crossing(function, j, i, before, now, refinements);
                kept[count++] = u(j) + share * (u(i) - u(j));
                kept[count++] = v(j) + share * (v(i) - v(j));
            }
            if (!(now > 0)) {
                kept[count++] = u(i);
                kept[count++] = v(i);
            }
            before = now;
        }
        return new Footprint(Arrays.copyOf(kept, count));
    }

    /** The share of a side at which the function is 0, by false position. */
    private double crossing(DoubleBinaryOperator function, int from, int to, double atFrom, double atTo, int steps) {
        double low = 0;
        double high = 1;
        double atLow = atFrom;
        double atHigh = atTo;
        double share = atLow / (atLow - atHigh);
        for (int step = 0; step < steps; step++) {
            double value =
                    function.applyAsDouble(u(from) + share * (u(to) - u(from)), v(from) + share * (v(to) - v(from)));
            if ((value > 0) == (atLow > 0)) {
                low = share;
                atLow = value;
            } else {
                high = share;
                atHigh = value;
            }
            share = low + (high - low) * atLow / (atLow - atHigh);
        }
        return share;
    }

    /** Moves the foot's u and v to the nearest point of the polygon, with these weights on their squared changes. */
    void clamp(Foot foot, double weightU, double weightV) {
        double[] c = corners;
        double u = foot.u;
        double v = foot.v;
        boolean flat = c.length < 6;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0, j = c.length - 2; i < (flat ? 2 : c.length); j = i, i += 2) {
            double sideU = c[i] - c[j];
            double sideV = c[i + 1] - c[j + 1];
            double offU = u - c[j];
            double offV = v - c[j + 1];
            if (flat || sideU * offV < sideV * offU) {
                double along = weightU * offU * sideU + weightV * offV * sideV;
                double length = weightU * sideU * sideU + weightV * sideV * sideV;
                double share = along <= 0 ? 0 : along >= length ? 1 : along / length;
                double gapU = offU - share * sideU;
                double gapV = offV - share * sideV;
                double gap = weightU * gapU * gapU + weightV * gapV * gapV;
                if (gap < least) {
                    least = gap;
                    foot.u = u - gapU;
                    foot.v = v - gapV;
                }
            }
        }
    }
}
