package org.isolab.render.tape;

import org.isolab.render.field.Interval;

/** Functions that jump. */
enum Jumps implements Oracle {
    /** b where a is at least 0, else c. */
    SELECT;

    @Override
    public double value(double a, double b, double c) {
        return a >= 0 ? b : c;
    }

    @Override
    public double gradient(double a, double b, double c, double[] partials) {
        partials[0] = 0;
        partials[1] = a >= 0 ? 1 : 0;
        partials[2] = 1 - partials[1];
        return value(a, b, c);
    }

    @Override
    public Interval range(Interval a, Interval b, Interval c) {
        if (a.low() >= 0 || a.high() < 0) {
            return a.low() >= 0 ? b : c;
        }
        return new Interval(Math.min(b.low(), c.low()), Math.max(b.high(), c.high()));
    }

    @Override
    public int cost() {
        return 3;
    }

    @Override
    public void enclose(Affine a, Affine b, Affine c, Affine out, int n) {
        for (int i = 0; i < n; i++) {
            double radius = a.radius(i);
            if (a.c[i] - radius >= 0) {
                out.set(i, b.c[i], b.d[i], b.e[i]);
            } else if (a.c[i] + radius < 0) {
                out.set(i, c.c[i], c.d[i], c.e[i]);
            } else {
                double apart = 0.5 * (Math.abs(b.c[i] - c.c[i]) + Math.abs(b.d[i] - c.d[i]));
                // Beside a stand-in for infinity the other branch would be rounded away, so nothing is claimed.
                double error = apart < 1e-10 * Tape.HUGE ? apart + Math.max(b.e[i], c.e[i]) : Double.NaN;
                out.set(i, 0.5 * (b.c[i] + c.c[i]), 0.5 * (b.d[i] + c.d[i]), error);
            }
        }
    }
}
