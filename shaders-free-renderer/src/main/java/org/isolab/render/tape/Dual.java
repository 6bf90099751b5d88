package org.isolab.render.tape;

/** A value and its gradient a lane. */
public final class Dual {
    public final double[] value;
    public final double[] x;
    public final double[] y;
    public final double[] z;

    Dual(Lanes lanes) {
        value = lanes.next();
        x = lanes.next();
        y = lanes.next();
        z = lanes.next();
    }
}
