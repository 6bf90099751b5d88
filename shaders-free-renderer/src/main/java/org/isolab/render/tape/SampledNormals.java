package org.isolab.render.tape;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An evaluator's samples of a {@link UnitNormal}. Its three components are separate instructions, so the last samples
 * are kept. Along a stretch that is short beside the offset the normal is enclosed from three of them, which catches a
 * crease or a jump but proves nothing; along any other it is only known to be a unit vector. That is many times faster
 * than ranges of the symbolic gradient.
 */
final class SampledNormals {
    /** A stretch is sampled only if it is this many times longer than it is wide. */
    private static final double SLENDER = 50;

    /** The longest half of a sampled stretch, summed over the axes, in offsets. */
    private static final double LONGEST = 4;

    /** The least share of all three bends that counts for each component, whose own vanishes at an inflection. */
    private static final double SHARED_BEND = 0.15;

    /**
     * A jump within a stretch of so few offsets is put at its start. Closing in on it any further would take a third of
     * the steps, and find only sheets that no pixel shows.
     */
    private static final double POINT = 1e-3;

    private @Nullable NormalSampler sampler;

    /** The instruction for which the samples were taken. */
    private @Nullable Instruction last;

    /** The error that all components of a lane have; infinite where it is not sampled. */
    private final double[] common = new double[Tape.LANES];

    /** Half of each stretch's length, summed over the axes. */
    private final double[] halves = new double[Tape.LANES];

    private boolean anySampled;

    /** To be called before each run of a tape. */
    void forget() {
        last = null;
    }

    void enclose(Instruction call, Affine x, Affine y, Affine z, Affine out, int n) {
        UnitNormal.Component component = (UnitNormal.Component) call.callee();
        if (isNew(call)) {
            sample(component.normal(), x, y, z, n);
        }
        if (!anySampled) {
            Arrays.fill(out.c, 0, n, 0);
            Arrays.fill(out.d, 0, n, 0);
            Arrays.fill(out.e, 0, n, 1);
            return;
        }
        double[] v = sampler().vectors[component.axis()];
        for (int i = 0; i < n; i++) {
            // At a crease or a jump the normal strays from its chord by between -1 and 2 times the middle's bend.
            double bend = bend(v, i, n);
            double error = common[i] + 1.5 * Math.abs(bend);
            if (error < 1) {
                out.set(i, v[n + i] - 0.5 * bend, 0.5 * (v[2 * n + i] - v[i]), error);
            } else {
                out.set(i, 0, 0, 1);
            }
        }
    }

    /** Writes the component into {@code out.value}, and its derivatives by the coordinates into x, y and z. */
    void gradients(Instruction call, double[] x, double[] y, double[] z, Dual out, int n) {
        UnitNormal.Component component = (UnitNormal.Component) call.callee();
        double step = component.normal().step();
        if (isNew(call)) {
            for (int set = 0; set < 4; set++) {
                sampler().place(set, 0, x, 0, x, set == 1 ? step : 0, n);
                sampler().place(set, 1, y, 0, y, set == 2 ? step : 0, n);
                sampler().place(set, 2, z, 0, z, set == 3 ? step : 0, n);
            }
            sampler().run(component.normal().field(), 4 * n);
        }
        double[] v = sampler().vectors[component.axis()];
        System.arraycopy(v, 0, out.value, 0, n);
        for (int axis = 0; axis < 3; axis++) {
            double[] slope = axis == 0 ? out.x : axis == 1 ? out.y : out.z;
            System.arraycopy(v, (axis + 1) * n, slope, 0, n);
            difference(slope, out.value, 1 / step, n);
        }
    }

    private boolean isNew(Instruction call) {
        Instruction before = last;
        last = call;
        return before == null
                || !normalOf(before).equals(normalOf(call))
                || !before.a().equals(call.a())
                || !before.b().equals(call.b())
                || !before.c().equals(call.c());
    }

    private static UnitNormal normalOf(Instruction call) {
        return ((UnitNormal.Component) call.callee()).normal();
    }

    private void sample(UnitNormal normal, Affine x, Affine y, Affine z, int n) {
        double offset = normal.offset();
        double perWidth = 2 / offset;
        boolean any = false;
        for (int i = 0; i < n; i++) {
            double half = Math.abs(x.d[i]) + Math.abs(y.d[i]) + Math.abs(z.d[i]);
            double width = x.e[i] + y.e[i] + z.e[i];
            boolean sampled = half < LONGEST * offset && SLENDER * width <= half;
            halves[i] = half;
            common[i] = sampled ? perWidth * width : Double.POSITIVE_INFINITY;
            any |= sampled;
        }
        anySampled = any;
        if (any) {
            for (int set = 0; set < 3; set++) {
                sampler().place(set, 0, x.c, set - 1, x.d, 0, n);
                sampler().place(set, 1, y.c, set - 1, y.d, 0, n);
                sampler().place(set, 2, z.c, set - 1, z.d, 0, n);
            }
            sampler().run(normal.field(), 3 * n);
            double[][] v = sampler().vectors;
            addBends(v[0], v[1], v[2], 1 / offset, n);
        }
    }

    private void addBends(double[] x, double[] y, double[] z, double perOffset, int n) {
        for (int i = 0; i < n; i++) {
            double bend = Math.abs(bend(x, i, n)) + Math.abs(bend(y, i, n)) + Math.abs(bend(z, i, n));
            double half = halves[i] * perOffset;
            if (half < POINT && bend > half) {
                takeEnd(i, n);
            } else {
                common[i] += (SHARED_BEND + 0.5 * bend) * bend;
            }
        }
    }

    private void takeEnd(int lane, int n) {
        for (double[] v : sampler().vectors) {
            v[lane] = v[2 * n + lane];
            v[n + lane] = v[lane];
        }
    }

    /** How far the middle sample lies from the chord. */
    private static double bend(double[] v, int lane, int n) {
        return v[n + lane] - 0.5 * (v[lane] + v[2 * n + lane]);
    }

    private static void difference(double[] moved, double[] unmoved, double scale, int n) {
        for (int i = 0; i < n; i++) {
            moved[i] = scale * (moved[i] - unmoved[i]);
        }
    }

    /** Made late, since most scenes have no such offset. */
    private NormalSampler sampler() {
        if (sampler == null) {
            sampler = new NormalSampler();
        }
        return sampler;
    }
}
