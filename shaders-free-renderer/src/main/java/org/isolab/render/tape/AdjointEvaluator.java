package org.isolab.render.tape;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the gradient of a tape of values backwards from its result. That takes one loop for each operand, where {@link
 * GradientEvaluator} takes five, but keeps every value in memory.
 */
final class AdjointEvaluator {
    /** A longer tape's values would not fit the processor's cache. */
    static final int LONGEST_TAPE = 400;

    private static final double TINY = 1e-300;
    private static final Set<Code> SUMS = EnumSet.of(Code.COPY, Code.ADD, Code.ADD_SQUARE, Code.ADD_PRODUCT);

    private final Lanes lanes = new Lanes();
    private final double[] zeros = lanes.next();
    private final double[] ones = lanes.next();

    final double[] x = lanes.next();
    final double[] y = lanes.next();
    final double[] z = lanes.next();

    private final List<double[]> values = new ArrayList<>(List.of(x, y, z));

    /** What each union leaves of its work, in the tape's order. */
    private final List<Affine> unions = new ArrayList<>(List.of(new Affine(lanes)));

    /** The derivative of the result by each instruction, as far as it has been summed. */
    private final double[] @Nullable [] adjoints = new double[LONGEST_TAPE][];

    private final Deque<double[]> idle = new ArrayDeque<>();
    private final Dual partials = new Dual(lanes);
    private int n;

    AdjointEvaluator() {
        Arrays.fill(ones, 1);
    }

    void run(Tape tape, int count) {
        n = count;
        for (int axis = 0; axis < Tape.INPUTS; axis++) {
            release(axis);
        }
        int union = forwards(tape);
        addScaled(Operand.of(tape.size() - 1), ones);
        for (int i = tape.size() - 1; i >= Tape.INPUTS; i--) {
            union -= tape.get(i).code() == Code.UNION ? 1 : 0;
            double[] weight = adjoints[i];
            if (weight != null) {
                backwards(tape.get(i), values.get(i), unions.get(union), weight);
                passOn(tape.get(i), i, weight);
            }
        }
    }

    /** A component of the last gradient. The next run overwrites it. */
    double[] slope(int axis) {
        return sumOf(Operand.of(axis));
    }

    /** Returns the number of unions. */
    private int forwards(Tape tape) {
        int union = 0;
        for (int i = Tape.INPUTS; i < tape.size(); i++) {
            if (values.size() == i) {
                values.add(lanes.next());
            }
            Instruction step = tape.get(i);
            ValueKernels.run(
                    step, valueOf(step.a()), valueOf(step.b()), valueOf(step.c()), unions.get(union), values.get(i), n);
            if (step.code() == Code.UNION && ++union == unions.size()) {
                unions.add(new Affine(lanes));
            }
        }
        return union;
    }

    /** All but the first term of a sum, which {@link #passOn} takes. */
    private void backwards(Instruction step, double[] value, Affine union, double[] weight) {
        Operand a = step.a();
        Operand b = step.b();
        switch (step.code()) {
            case ADD -> addScaled(b, weight);
            case MUL -> {
                addProduct(a, weight, 1, valueOf(b), b);
                addProduct(b, weight, 1, valueOf(a), a);
            }
            case SQUARE -> addProduct(a, weight, 2, valueOf(a), a);
            case ADD_SQUARE -> addProduct(b, weight, 2 * step.k(), valueOf(b), b);
            case ADD_PRODUCT -> {
                addProduct(b, weight, 1, valueOf(step.c()), step.c());
                addProduct(step.c(), weight, 1, valueOf(b), b);
            }
            case ABS -> addSign(a, Operand.NONE, weight, 0, 1);
            case MAX -> {
                addSign(a, b, weight, 0.5, 0.5);
                addSign(b, a, weight, 0.5, 0.5);
            }
            case SQRT -> overRoot(sumOf(a), weight, a.scale() / 2, value, target(a), n);
            case SIN -> {
                ValueKernels.sin(valueOf(a), a.scale(), a.shift() + Math.PI / 2, partials.x, n);
                addProduct(a, weight, 1, partials.x, Operand.of(0));
            }
            case UNION -> {
                addUnion(a, weight, union.c, union.d, union.e, step.k());
                addUnion(b, weight, union.d, union.c, union.e, step.k());
            }
            case CALL -> {
                step.callee().gradients(valueOf(a), valueOf(b), valueOf(step.c()), partials, n);
                addProduct(a, weight, 1, partials.x, Operand.of(0));
                addProduct(b, weight, 1, partials.y, Operand.of(0));
                addProduct(step.c(), weight, 1, partials.z, Operand.of(0));
            }
            case COPY, FLOOR -> {}
            case INPUT, TEST, ALL, ANY -> throw new IllegalStateException(step.code() + " has no derivative");
        }
    }

    /** Gives a sum's weight to its first term, without a loop where the buffer itself can be handed over. */
    private void passOn(Instruction step, int index, double[] weight) {
        Operand a = step.a();
        if (SUMS.contains(step.code())) {
            if (a.scale() == 1 && adjoints[a.node()] == null) {
                adjoints[a.node()] = weight;
                adjoints[index] = null;
                return;
            }
            addScaled(a, weight);
        }
        release(index);
    }

    private void addScaled(Operand to, double[] weight) {
        if (!to.isConstant()) {
            ValueKernels.add(sumOf(to), 1, weight, to.scale(), 0, target(to), n);
        }
    }

    private void addProduct(Operand to, double[] weight, double factor, double[] other, Operand reading) {
        if (!to.isConstant()) {
            double gain = factor * to.scale();
            product(sumOf(to), weight, other, gain * reading.scale(), gain * reading.shift(), target(to), n);
        }
    }

    /** Adds the weight times {@code base + swing*sign(to - rival)}. */
    private void addSign(Operand to, Operand rival, double[] weight, double base, double swing) {
        if (!to.isConstant()) {
            double[] lead = partials.x;
            ValueKernels.add(
                    valueOf(to), to.scale(), valueOf(rival), -rival.scale(), to.shift() - rival.shift(), lead, n);
            sign(sumOf(to), weight, lead, base * to.scale(), swing * to.scale(), target(to), n);
        }
    }

    private void addUnion(Operand to, double[] weight, double[] own, double[] other, double[] root, double alpha) {
        if (!to.isConstant()) {
            GradientEvaluator.unionPartial(own, other, root, alpha, 1, partials.x, n);
            addProduct(to, weight, 1, partials.x, Operand.of(0));
        }
    }

    private double[] valueOf(Operand operand) {
        return values.get(operand.node());
    }

    /** To be read before {@link #target}, which may hand out a used buffer. */
    private double[] sumOf(Operand operand) {
        double[] sum = adjoints[operand.node()];
        return sum == null ? zeros : sum;
    }

    private double[] target(Operand operand) {
        double[] sum = adjoints[operand.node()];
        if (sum == null) {
            sum = idle.isEmpty() ? lanes.next() : idle.pop();
            adjoints[operand.node()] = sum;
        }
        return sum;
    }

    private void release(int node) {
        double[] sum = adjoints[node];
        if (sum != null) {
            idle.push(sum);
            adjoints[node] = null;
        }
    }

    private static void product(
            double[] sum, double[] weight, double[] other, double scale, double shift, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = sum[i] + weight[i] * (scale * other[i] + shift);
        }
    }

    private static void sign(
            double[] sum, double[] weight, double[] lead, double base, double swing, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = sum[i] + weight[i] * (base + swing * lead[i] / (Math.abs(lead[i]) + TINY));
        }
    }

    private static void overRoot(double[] sum, double[] weight, double scale, double[] root, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = sum[i] + weight[i] * scale * root[i] / (root[i] * root[i] + TINY);
        }
    }
}
