package org.isolab.render.tape.ball;

import java.util.Arrays;
import org.isolab.render.scene.Vec3;

/** A growing list of points, and what a {@link Formula} gave at them. */
public final class Batch {
    private static final int FIRST_CAPACITY = 32;

    public double[] x = new double[FIRST_CAPACITY];
    public double[] y = new double[FIRST_CAPACITY];
    public double[] z = new double[FIRST_CAPACITY];
    public double[] value = new double[FIRST_CAPACITY];
    public double[] slopeX = new double[FIRST_CAPACITY];
    public double[] slopeY = new double[FIRST_CAPACITY];
    public double[] slopeZ = new double[FIRST_CAPACITY];

    private int size;

    public static Batch of(double[] x, double[] y, double[] z, int n) {
        Batch batch = new Batch();
        for (int i = 0; i < n; i++) {
            batch.add(x[i], y[i], z[i]);
        }
        return batch;
    }

    public int size() {
        return size;
    }

    public Batch clear() {
        size = 0;
        return this;
    }

    void add(Vec3 point) {
        add(point.x(), point.y(), point.z());
    }

    public void add(double atX, double atY, double atZ) {
        if (size == x.length) {
            x = Arrays.copyOf(x, 2 * size);
            y = Arrays.copyOf(y, 2 * size);
            z = Arrays.copyOf(z, 2 * size);
            value = new double[2 * size];
            slopeX = new double[2 * size];
            slopeY = new double[2 * size];
            slopeZ = new double[2 * size];
        }
        x[size] = atX;
        y[size] = atY;
        z[size++] = atZ;
    }

    Vec3 point(int index) {
        return new Vec3(x[index], y[index], z[index]);
    }

    Vec3 gradient(int index) {
        return new Vec3(slopeX[index], slopeY[index], slopeZ[index]);
    }

    boolean isInside(int index) {
        return value[index] >= 0;
    }
}
