package org.isolab.render.tape;

import org.isolab.render.field.Interval;

/**
 * A reduced affine form a lane: as ε runs from -1 to 1 along a stretch, the value stays within {@code c + d*ε ± e}. A
 * NaN or an infinity in it means that nothing is known.
 */
public final class Affine {
    /** Turns a width into an error. The excess keeps a small end from being rounded away beside a huge one. */
    static final double HALF_OUTWARDS = 0.5 + 1e-14;

    public final double[] c;
    public final double[] d;
    public final double[] e;

    Affine(Lanes lanes) {
        c = lanes.next();
        d = lanes.next();
        e = lanes.next();
    }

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
        set(lane, 0.5 * (range.low() + range.high()), 0, HALF_OUTWARDS * (range.high() - range.low()));
    }
}
