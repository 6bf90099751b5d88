package org.isolab.render.tape;

import org.isolab.render.field.Interval;

/**
 * A reduced affine form a lane: as ε runs from -1 to 1 along a stretch, the value stays within {@code c + d*ε ± e}. A
 * NaN or an infinity in it means that nothing is known.
 */
public final class Affine {
    public final double[] c = new double[Tape.LANES];
    public final double[] d = new double[Tape.LANES];
    public final double[] e = new double[Tape.LANES];

    public double radius(int lane) {
        return Math.abs(d[lane]) + e[lane];
    }

    public Interval range(int lane) {
        return Ranges.around(c[lane], radius(lane));
    }

    public void set(int lane, double centre, double slope, double error) {
        c[lane] = centre;
        d[lane] = slope;
        e[lane] = error;
    }

    public void set(int lane, Interval range) {
        double half = 0.5 * (range.high() - range.low());
        // The last factor keeps a small end from being rounded away beside a huge one.
        set(lane, range.low() + half, 0, half * (1 + 1e-15));
    }
}
