package org.isolab.render.tape;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.isolab.render.field.Field;
import org.isolab.render.field.Interval;

/** A field's unit gradient, as an oracle for each component. Evaluators reach it through {@link SampledNormals}. */
final class UnitNormal {
    private static final Interval UNIT = new Interval(-1, 1);

    /** Each level of nesting borrows a sampler of its own. */
    private static final ThreadLocal<Deque<NormalSampler>> IDLE = ThreadLocal.withInitial(ArrayDeque::new);

    private final Lazy<Tape> field;
    private final double offset;
    private final List<Lookup> components =
            List.of(new Component(this, 0), new Component(this, 1), new Component(this, 2));

    /** @param offset how far points are moved along the normal */
    UnitNormal(Field field, double offset) {
        Expansion expansion = new Expansion(field);
        this.field = new Lazy<>(() -> Compiler.values(expansion));
        this.offset = Math.abs(offset);
    }

    Lookup component(int axis) {
        return components.get(axis);
    }

    Tape field() {
        return field.get();
    }

    double offset() {
        return offset;
    }

    /** The step of the differences that give the normal's own derivatives. */
    double step() {
        return 1e-5 * offset;
    }

    record Component(UnitNormal normal, int axis) implements Oracle, Lookup {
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
            return normal.field().cost();
        }

        @Override
        public double value(double x, double y, double z) {
            double[] out = new double[1];
            values(new double[] {x}, new double[] {y}, new double[] {z}, out, 1);
            return out[0];
        }

        @Override
        public void values(double[] x, double[] y, double[] z, double[] out, int n) {
            Deque<NormalSampler> idle = IDLE.get();
            NormalSampler sampler = idle.isEmpty() ? new NormalSampler() : idle.pop();
            System.arraycopy(x, 0, sampler.vectors[0], 0, n);
            System.arraycopy(y, 0, sampler.vectors[1], 0, n);
            System.arraycopy(z, 0, sampler.vectors[2], 0, n);
            sampler.run(normal.field(), n);
            System.arraycopy(sampler.vectors[axis], 0, out, 0, n);
            idle.push(sampler);
        }

        @Override
        public double gradient(double x, double y, double z, double[] partials) {
            double step = normal.step();
            double value = value(x, y, z);
            partials[0] = (value(x + step, y, z) - value) / step;
            partials[1] = (value(x, y + step, z) - value) / step;
            partials[2] = (value(x, y, z + step) - value) / step;
            return value;
        }

        @Override
        public Interval range(Interval x, Interval y, Interval z) {
            boolean point = x.low() == x.high() && y.low() == y.high() && z.low() == z.high();
            return point ? Ranges.around(value(x.low(), y.low(), z.low()), 0) : UNIT;
        }
    }
}
