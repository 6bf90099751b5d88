package org.isolab.render.tape;

import java.util.Arrays;
import java.util.List;
import org.isolab.render.field.Field;
import org.isolab.render.field.Interval;
import org.isolab.render.tape.ball.Batch;
import org.jspecify.annotations.Nullable;

/**
 * A field's unit gradient, as three oracles that share their work. Along a stretch that is short beside the offset it
 * is enclosed from three samples, which catches a crease or a jump but proves nothing; along any other it is only known
 * to be a unit vector. That is many times faster than ranges of the symbolic gradient.
 */
final class UnitNormal {
    private static final Interval UNIT = new Interval(-1, 1);

    /** A stretch is sampled only if it is this many times longer than it is wide. */
    private static final double SLENDER = 50;

    /** The step of the differences that give the normal's own derivatives, as a share of the offset. */
    private static final double STEP = 1e-5;

    /** The last enclosure that a thread made, since the three components are asked for in turn. */
    private static final class Memo {
        @Nullable
        Object owner;

        int lanes;
        final Lanes slab = new Lanes(18);
        final Affine[] asked = {new Affine(slab), new Affine(slab), new Affine(slab)};
        final Affine[] found = {new Affine(slab), new Affine(slab), new Affine(slab)};
        final int[] sampled = new int[Tape.LANES];
        final Batch batch = new Batch();
    }

    private static final ThreadLocal<Memo> MEMO = ThreadLocal.withInitial(Memo::new);

    private final Object identity = new Object();
    private final Lazy<TapeFormula> field;
    private final double offset;
    private final List<Lookup> components = List.of(new Component(0), new Component(1), new Component(2));

    /** @param offset how far points are moved along the normal */
    UnitNormal(Field field, double offset) {
        Expansion expansion = new Expansion(field);
        this.field = new Lazy<>(() -> new TapeFormula(Compiler.values(expansion), 1));
        this.offset = Math.abs(offset);
    }

    Lookup component(int axis) {
        return components.get(axis);
    }

    private Batch normals(Batch batch) {
        field.get().gradients(batch);
        double[] x = batch.slopeX;
        double[] y = batch.slopeY;
        double[] z = batch.slopeZ;
        for (int i = 0; i < batch.size(); i++) {
            double inverse = 1 / Math.sqrt(x[i] * x[i] + y[i] * y[i] + z[i] * z[i]);
            boolean directed = inverse > 0 && inverse < Double.POSITIVE_INFINITY;
            x[i] = directed ? x[i] * inverse : 0;
            y[i] = directed ? y[i] * inverse : 0;
            z[i] = directed ? z[i] * inverse : 0;
        }
        return batch;
    }

    private static double[] along(Batch batch, int axis) {
        return axis == 0 ? batch.slopeX : axis == 1 ? batch.slopeY : batch.slopeZ;
    }

    private Memo enclosed(Affine x, Affine y, Affine z, int n) {
        Memo memo = MEMO.get();
        Affine[] asked = {x, y, z};
        if (!identity.equals(memo.owner) || memo.lanes != n || !isSame(memo.asked, asked, n)) {
            sample(x, y, z, n, memo);
            for (int axis = 0; axis < 3; axis++) {
                copy(asked[axis], memo.asked[axis], n);
            }
            memo.owner = identity;
            memo.lanes = n;
        }
        return memo;
    }

    private void sample(Affine x, Affine y, Affine z, int n, Memo memo) {
        Batch batch = memo.batch.clear();
        int count = 0;
        for (int i = 0; i < n; i++) {
            double half = Math.abs(x.d[i]) + Math.abs(y.d[i]) + Math.abs(z.d[i]);
            if (half < 2 * offset && SLENDER * (x.e[i] + y.e[i] + z.e[i]) <= half) {
                memo.sampled[count++] = i;
                for (int end = -1; end <= 1; end++) {
                    batch.add(x.c[i] + end * x.d[i], y.c[i] + end * y.d[i], z.c[i] + end * z.d[i]);
                }
            }
        }
        normals(batch);
        for (Affine found : memo.found) {
            Arrays.fill(found.c, 0, n, 0);
            Arrays.fill(found.d, 0, n, 0);
            Arrays.fill(found.e, 0, n, 1);
        }
        for (int k = 0; k < count; k++) {
            int i = memo.sampled[k];
            double bend = bend(batch.slopeX, 3 * k) + bend(batch.slopeY, 3 * k) + bend(batch.slopeZ, 3 * k);
            double error = 2 * bend + 2 * (x.e[i] + y.e[i] + z.e[i]) / offset;
            for (int axis = 0; axis < 3 && error < 1; axis++) {
                double[] v = along(batch, axis);
                memo.found[axis].set(i, (v[3 * k] + v[3 * k + 2]) / 2, (v[3 * k + 2] - v[3 * k]) / 2, error);
            }
        }
    }

    private static double bend(double[] v, int first) {
        return Math.abs(v[first + 1] - (v[first] + v[first + 2]) / 2);
    }

    private static boolean isSame(Affine[] a, Affine[] b, int n) {
        for (int axis = 0; axis < 3; axis++) {
            if (!Arrays.equals(a[axis].c, 0, n, b[axis].c, 0, n)
                    || !Arrays.equals(a[axis].d, 0, n, b[axis].d, 0, n)
                    || !Arrays.equals(a[axis].e, 0, n, b[axis].e, 0, n)) {
                return false;
            }
        }
        return true;
    }

    private static void copy(Affine from, Affine to, int n) {
        System.arraycopy(from.c, 0, to.c, 0, n);
        System.arraycopy(from.d, 0, to.d, 0, n);
        System.arraycopy(from.e, 0, to.e, 0, n);
    }

    private final class Component implements Oracle, Lookup {
        private final int axis;

        Component(int axis) {
            this.axis = axis;
        }

        @Override
        public double exactValue(double x, double y, double z) {
            return value(x, y, z);
        }

        @Override
        public Oracle values() {
            return this;
        }

        @Override
        public Oracle signs() {
            return this;
        }

        @Override
        public int cost() {
            return field.get().tape().cost();
        }

        @Override
        public double value(double x, double y, double z) {
            Batch batch = new Batch();
            batch.add(x, y, z);
            return along(normals(batch), axis)[0];
        }

        @Override
        public void values(double[] x, double[] y, double[] z, double[] out, int n) {
            System.arraycopy(along(normals(Batch.of(x, y, z, n)), axis), 0, out, 0, n);
        }

        @Override
        public double gradient(double x, double y, double z, double[] partials) {
            double step = STEP * offset;
            double value = value(x, y, z);
            partials[0] = (value(x + step, y, z) - value) / step;
            partials[1] = (value(x, y + step, z) - value) / step;
            partials[2] = (value(x, y, z + step) - value) / step;
            return value;
        }

        @Override
        public void gradients(double[] x, double[] y, double[] z, Dual out, int n) {
            double step = STEP * offset;
            Memo memo = MEMO.get();
            Batch batch = memo.batch;
            if (!isShaded(memo, x, y, z, n)) {
                batch.clear();
                for (int i = 0; i < n; i++) {
                    batch.add(x[i], y[i], z[i]);
                    batch.add(x[i] + step, y[i], z[i]);
                    batch.add(x[i], y[i] + step, z[i]);
                    batch.add(x[i], y[i], z[i] + step);
                }
                normals(batch);
                memo.owner = identity;
                memo.lanes = -n;
            }
            double[] v = along(batch, axis);
            for (int i = 0; i < n; i++) {
                out.value[i] = v[4 * i];
                out.x[i] = (v[4 * i + 1] - v[4 * i]) / step;
                out.y[i] = (v[4 * i + 2] - v[4 * i]) / step;
                out.z[i] = (v[4 * i + 3] - v[4 * i]) / step;
            }
        }

        private boolean isShaded(Memo memo, double[] x, double[] y, double[] z, int n) {
            boolean same = identity.equals(memo.owner) && memo.lanes == -n;
            for (int i = 0; i < n && same; i++) {
                same = memo.batch.x[4 * i] == x[i] && memo.batch.y[4 * i] == y[i] && memo.batch.z[4 * i] == z[i];
            }
            return same;
        }

        @Override
        public Interval range(Interval x, Interval y, Interval z) {
            boolean point = x.low() == x.high() && y.low() == y.high() && z.low() == z.high();
            return point ? Ranges.around(value(x.low(), y.low(), z.low()), 0) : UNIT;
        }

        @Override
        public void enclose(Affine x, Affine y, Affine z, Affine out, int n) {
            copy(enclosed(x, y, z, n).found[axis], out, n);
        }
    }
}
