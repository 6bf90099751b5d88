package org.isolab.render.trace;

import org.isolab.render.field.Field;
import org.isolab.render.field.Interval;
import org.isolab.render.scene.Box;
import org.isolab.render.tape.Dual;
import org.isolab.render.tape.Expansion;
import org.isolab.render.tape.GradientEvaluator;
import org.isolab.render.tape.Tape;
import org.isolab.render.tape.ValueEvaluator;
import org.jspecify.annotations.Nullable;

/** Evaluates a field at points and over boxes. It holds scratch buffers: give each thread its own {@link #copy}. */
public final class Sampler {
    private final Expansion expansion;
    private final Tape tape;
    private final Buffers buffers;
    private double @Nullable [] scratch;

    /** Each is made when first needed. */
    private static final class Buffers {
        private @Nullable ValueEvaluator values;
        private @Nullable GradientEvaluator gradients;
    }

    private Sampler(Expansion expansion, Tape tape, Buffers buffers) {
        this.expansion = expansion;
        this.tape = tape;
        this.buffers = buffers;
    }

    /** Throws {@link org.isolab.render.field.FieldTooLargeException} for a field that expands past the limit. */
    public static Sampler of(Field field) {
        Expansion expansion = new Expansion(field);
        return new Sampler(expansion, Tape.ofValues(expansion), new Buffers());
    }

    /**
     * A sampler of the solid rather than of the field. Its values and ranges keep only the field's sign, and are
     * cheaper and tighter; its gradients are the inward unit normal of the nearest face, with the distance to that face
     * as their value. {@link #valueAt} is still the field's.
     */
    public static Sampler ofSigns(Field field) {
        return new Sampler(new Expansion(field), Tape.ofSigns(field), new Buffers());
    }

    /** A quicker sampler that holds only within the box. It shares this one's buffers, and so its thread. */
    public Sampler within(Box box) {
        return new Sampler(expansion, tape.over(box).shortened(), buffers);
    }

    public Sampler copy() {
        return new Sampler(expansion, tape, new Buffers());
    }

    /** The work of one point, in plain operations. */
    public int size() {
        return tape.cost();
    }

    /** The value just as the formula is written: NaN where it has none, and the same on every machine. */
    public double valueAt(double x, double y, double z) {
        if (scratch == null) {
            scratch = new double[expansion.size()];
        }
        return expansion.valueAt(x, y, z, scratch);
    }

    /** The values at the first n points, many times faster. "No value" and infinities read as about ±1e100. */
    public void values(double[] x, double[] y, double[] z, double[] out, int n) {
        if (buffers.values == null) {
            buffers.values = new ValueEvaluator();
        }
        ValueEvaluator values = buffers.values;
        for (int first = 0; first < n; first += Tape.LANES) {
            int count = Math.min(Tape.LANES, n - first);
            System.arraycopy(x, first, values.x, 0, count);
            System.arraycopy(y, first, values.y, 0, count);
            System.arraycopy(z, first, values.z, 0, count);
            System.arraycopy(values.run(tape, count), 0, out, first, count);
        }
    }

    /** As {@link #values}, with the exact gradients. */
    public void gradients(
            double[] x, double[] y, double[] z, double[] value, double[] gx, double[] gy, double[] gz, int n) {
        if (buffers.gradients == null) {
            buffers.gradients = new GradientEvaluator();
        }
        GradientEvaluator gradients = buffers.gradients;
        for (int first = 0; first < n; first += Tape.LANES) {
            int count = Math.min(Tape.LANES, n - first);
            System.arraycopy(x, first, gradients.x, 0, count);
            System.arraycopy(y, first, gradients.y, 0, count);
            System.arraycopy(z, first, gradients.z, 0, count);
            Dual result = gradients.run(tape, count);
            System.arraycopy(result.value, 0, value, first, count);
            System.arraycopy(result.x, 0, gx, first, count);
            System.arraycopy(result.y, 0, gy, first, count);
            System.arraycopy(result.z, 0, gz, first, count);
        }
    }

    /** A range that holds every value of {@link #values} in the box. */
    public Interval range(Box box) {
        return tape.over(box).result();
    }
}
