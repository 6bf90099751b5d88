package org.isolab.render.tape;

import org.isolab.render.field.Interval;

/** A monotone function of one operand. Where it bends one way, it lies between its chord and its middle tangent. */
interface Curve extends Oracle {
    double STEEPEST = 1e100;

    double at(double x);

    double slope(double x, double value);

    /** The operands that can occur and have a value. */
    default Interval domain() {
        return Interval.ALL;
    }

    /** Whether the curve changes its bend, or has a pole, at zero. */
    default boolean turnsAtZero() {
        return true;
    }

    @Override
    default double value(double a, double b, double c) {
        return at(clamped(a));
    }

    @Override
    default double gradient(double a, double b, double c, double[] partials) {
        double x = clamped(a);
        double value = at(x);
        partials[0] = Math.max(-STEEPEST, Math.min(slope(x, value), STEEPEST));
        partials[1] = 0;
        partials[2] = 0;
        return value;
    }

    @Override
    default Interval range(Interval a, Interval b, Interval c) {
        return Ranges.between(at(clamped(a.low())), at(clamped(a.high())));
    }

    @Override
    default void enclose(Affine a, Affine b, Affine c, Affine out, int n) {
        Interval domain = domain();
        boolean turns = turnsAtZero();
        for (int i = 0; i < n; i++) {
            double radius = a.radius(i);
            double low = Math.min(Math.max(a.c[i] - radius, domain.low()), domain.high());
            double high = Math.max(Math.min(a.c[i] + radius, domain.high()), domain.low());
            if (!(high > low) || (turns && low <= 0 && high >= 0)) {
                out.set(i, range(a.range(i), domain, domain));
                continue;
            }
            double first = at(low);
            double last = at(high);
            double slope = (last - first) / (high - low);
            // A convex function strays from its chord by at most twice what it does in the middle.
            double bulge = at(0.5 * (low + high)) - 0.5 * (first + last);
            double error = Math.abs(slope) * a.e[i] + Math.abs(bulge);
            if (error < 0.25 * Math.abs(last - first)) {
                out.set(i, first + slope * (a.c[i] - low) + bulge, slope * a.d[i], error);
            } else {
                out.set(i, Ranges.between(first, last));
            }
        }
    }

    private double clamped(double x) {
        return Math.min(Math.max(x, domain().low()), domain().high());
    }

    /** {@code 1/x}, for an operand known to stay within a range. */
    record Reciprocal(Interval domain, double atZero) implements Curve {
        @Override
        public double at(double x) {
            return x == 0 ? atZero : 1 / x;
        }

        @Override
        public double slope(double x, double value) {
            return -value * value;
        }

        @Override
        public int cost() {
            return 3;
        }

        /** Blends and normals divide at every step, so the usual case, well clear of the pole, is vectorized. */
        @Override
        public void enclose(Affine a, Affine b, Affine c, Affine out, int n) {
            AffineCurves.reciprocal(a, out, n);
            for (int i = 0; i < n; i++) {
                if (!(a.radius(i) < AffineCurves.CLEAR_OF_POLE * Math.abs(a.c[i]))) {
                    out.set(i, range(a.range(i), domain, domain));
                }
            }
        }

        @Override
        public Interval range(Interval a, Interval b, Interval c) {
            double low = Math.min(Math.max(a.low(), domain.low()), domain.high());
            double high = Math.max(Math.min(a.high(), domain.high()), domain.low());
            if (low > 0 || high < 0 || low == high) {
                return new Interval(at(high), at(low));
            }
            return low == 0 ? new Interval(Math.min(1 / high, atZero), Double.POSITIVE_INFINITY) : Interval.ALL;
        }
    }

    /** A positive power of an operand that is not negative. */
    record Power(double exponent) implements Curve {
        private static final Interval BASES = new Interval(0, Double.POSITIVE_INFINITY);

        @Override
        public double at(double x) {
            return Math.pow(x, exponent);
        }

        @Override
        public double slope(double x, double value) {
            return exponent * (x == 0 ? Math.pow(x, exponent - 1) : value / x);
        }

        @Override
        public Interval domain() {
            return BASES;
        }

        @Override
        public boolean turnsAtZero() {
            return false;
        }
    }

    enum Fixed implements Curve {
        CBRT,
        EXP,
        LOG,
        ASIN,
        ATAN;

        private static final Interval POSITIVE = new Interval(0, Double.POSITIVE_INFINITY);
        private static final Interval SINES = new Interval(-1, 1);

        @Override
        public double at(double x) {
            return switch (this) {
                case CBRT -> Math.cbrt(x);
                // Capped short of overflow, so that a range keeps its other end.
                case EXP -> Math.exp(Math.min(x, 700));
                case LOG -> x > 0 ? Math.log(x) : -Tape.HUGE;
                case ASIN -> Math.asin(x);
                case ATAN -> Math.atan(x);
            };
        }

        @Override
        public double slope(double x, double value) {
            return switch (this) {
                case CBRT -> 1 / (3 * value * value);
                case EXP -> value;
                case LOG -> 1 / x;
                case ASIN -> 1 / Math.sqrt(1 - x * x);
                case ATAN -> 1 / (1 + x * x);
            };
        }

        @Override
        public Interval domain() {
            return this == LOG ? POSITIVE : this == ASIN ? SINES : Interval.ALL;
        }

        @Override
        public boolean turnsAtZero() {
            return this != EXP && this != LOG;
        }
    }
}
