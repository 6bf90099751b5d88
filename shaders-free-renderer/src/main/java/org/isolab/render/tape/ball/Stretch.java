package org.isolab.render.tape.ball;

/**
 * The points {@code centre + ε*way} for ε from -1 to 1, each uncertain by the error; and the answer about them, that a
 * function stays within {@code middle + ε*slope ± spread}. Each thread has its own.
 */
public final class Stretch {
    public double x;
    public double y;
    public double z;
    public double wayX;
    public double wayY;
    public double wayZ;
    public double error;

    /** Whether the level is the same all along, so that the answer need only be on the right side of it. */
    public boolean signOnly;

    public double middle;
    public double slope;
    public double spread;

    final Probe start = new Probe();
    final Probe end = new Probe();

    public void moveTo(double toX, double toY, double toZ) {
        x = toX;
        y = toY;
        z = toZ;
    }

    public double halfLength() {
        return Math.sqrt(wayX * wayX + wayY * wayY + wayZ * wayZ);
    }
}
