package org.isolab.render.tape;

/** A value and its gradient a lane. */
public final class Dual {
    public final double[] value = new double[Tape.LANES];
    public final double[] x = new double[Tape.LANES];
    public final double[] y = new double[Tape.LANES];
    public final double[] z = new double[Tape.LANES];
}
