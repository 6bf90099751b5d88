package org.isolab.render.tape;

import org.isolab.render.field.Interval;
import org.isolab.render.field.Op;

/** Functions of several operands that are enclosed by their tangent plane and a bound on their second derivative. */
enum Smooth implements Oracle {
    ATAN2 {
        @Override
        public double value(double y, double x, double unused) {
            return Math.atan2(y, x);
        }

        @Override
        public double gradient(double y, double x, double unused, double[] partials) {
            double squared = x * x + y * y + Double.MIN_NORMAL;
            partials[0] = x / squared;
            partials[1] = -y / squared;
            partials[2] = 0;
            return Math.atan2(y, x);
        }

        @Override
        public Interval range(Interval y, Interval x, Interval unused) {
            if (x.low() <= 0 && y.low() <= 0 && y.high() >= 0) {
                return new Interval(-Math.PI, Math.PI);
            }
            Interval left = Ranges.between(Math.atan2(y.low(), x.low()), Math.atan2(y.high(), x.low()));
            Interval right = Ranges.between(Math.atan2(y.low(), x.high()), Math.atan2(y.high(), x.high()));
            return new Interval(Math.min(left.low(), right.low()), Math.max(left.high(), right.high()));
        }

        @Override
        double remainder(double y, double x, double unused, double ry, double rx, double rUnused) {
            double reach = Math.sqrt(rx * rx + ry * ry);
            double nearest = Math.sqrt(x * x + y * y) - reach;
            boolean meetsCut = x - rx <= 0 && Math.abs(y) <= ry;
            return meetsCut || nearest <= 0 ? Double.POSITIVE_INFINITY : 0.5 * reach * reach / (nearest * nearest);
        }
    },

    NOISE {
        private static final double STEP = 1e-6;

        @Override
        public double value(double x, double y, double z) {
            return Op.NOISE.apply(x, y, z);
        }

        @Override
        public double gradient(double x, double y, double z, double[] partials) {
            double value = value(x, y, z);
            partials[0] = (value(x + STEP, y, z) - value) / STEP;
            partials[1] = (value(x, y + STEP, z) - value) / STEP;
            partials[2] = (value(x, y, z + STEP) - value) / STEP;
            return value;
        }

        @Override
        public Interval range(Interval x, Interval y, Interval z) {
            double reach = 1.5 * (x.high() - x.low() + y.high() - y.low() + z.high() - z.low());
            if (!(reach < 2)) {
                return new Interval(-1, 1);
            }
            double middle = value((x.low() + x.high()) / 2, (y.low() + y.high()) / 2, (z.low() + z.high()) / 2);
            return new Interval(Math.max(middle - reach, -1), Math.min(middle + reach, 1));
        }

        @Override
        double remainder(double x, double y, double z, double rx, double ry, double rz) {
            // Second derivatives are at most 12 along an axis and 9 across two.
            double reach = rx + ry + rz;
            return 4.5 * reach * reach + 1.5 * (rx * rx + ry * ry + rz * rz) + 12 * STEP * reach;
        }
    };

    /** How far the function can be from its tangent plane within the given radii of a point. */
    abstract double remainder(double a, double b, double c, double ra, double rb, double rc);

    @Override
    public void enclose(Affine a, Affine b, Affine c, Affine out, int n) {
        double[] slope = new double[3];
        for (int i = 0; i < n; i++) {
            double remainder = remainder(a.c[i], b.c[i], c.c[i], a.radius(i), b.radius(i), c.radius(i));
            if (remainder < 0.5) {
                double centre = gradient(a.c[i], b.c[i], c.c[i], slope);
                double carried =
                        Math.abs(slope[0]) * a.e[i] + Math.abs(slope[1]) * b.e[i] + Math.abs(slope[2]) * c.e[i];
                out.set(i, centre, slope[0] * a.d[i] + slope[1] * b.d[i] + slope[2] * c.d[i], carried + remainder);
            } else {
                out.set(i, range(a.range(i), b.range(i), c.range(i)));
            }
        }
    }
}
