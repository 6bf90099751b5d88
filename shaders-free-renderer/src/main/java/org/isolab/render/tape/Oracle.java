package org.isolab.render.tape;

import org.isolab.render.field.Interval;

/**
 * A function of up to three operands that has no vectorized loop of its own: a rare one, or one that is no formula at
 * all. An oracle is shared by all threads.
 */
public interface Oracle {
    double value(double a, double b, double c);

    /** Returns the value, and writes the three partial derivatives, which must be finite. */
    double gradient(double a, double b, double c, double[] partials);

    /** Holds every value over the box. The box may be infinite, so this must be cheap for large ones. */
    Interval range(Interval a, Interval b, Interval c);

    /** How many plain instructions one evaluation is worth, for work limits. */
    default int cost() {
        return 16;
    }

    default void values(double[] a, double[] b, double[] c, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = value(a[i], b[i], c[i]);
        }
    }

    /** Writes the values into {@code out.value}, and the partials by a, b and c into its x, y and z. */
    default void gradients(double[] a, double[] b, double[] c, Dual out, int n) {
        double[] partials = new double[3];
        for (int i = 0; i < n; i++) {
            out.value[i] = gradient(a[i], b[i], c[i], partials);
            out.x[i] = partials[0];
            out.y[i] = partials[1];
            out.z[i] = partials[2];
        }
    }

    /** Encloses the function along each lane's stretch. A form with a slope converges far faster than this one. */
    default void enclose(Affine a, Affine b, Affine c, Affine out, int n) {
        for (int i = 0; i < n; i++) {
            out.set(i, range(a.range(i), b.range(i), c.range(i)));
        }
    }
}
