package org.isolab.render.tape;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.isolab.render.field.Interval;
import org.isolab.render.scene.Vec3;
import org.isolab.render.tape.ball.Batch;
import org.isolab.render.tape.ball.Formula;
import org.jspecify.annotations.Nullable;

/**
 * A tape, or its negative, that any thread may run, even from within an oracle of another tape.
 *
 * @param sign 1 or -1
 */
record TapeFormula(Tape tape, double sign) implements Formula {
    private record Evaluators(ValueEvaluator values, GradientEvaluator gradients, StretchEvaluator stretches) {}

    /** Each level of nesting borrows a set of its own. */
    private static final ThreadLocal<Deque<Evaluators>> IDLE = ThreadLocal.withInitial(ArrayDeque::new);

    private static Evaluators borrow(Deque<Evaluators> idle) {
        return idle.isEmpty()
                ? new Evaluators(new ValueEvaluator(), new GradientEvaluator(), new StretchEvaluator())
                : idle.pop();
    }

    TapeFormula negated() {
        return new TapeFormula(tape, -sign);
    }

    /** Over a box with each side moved out by the margin. */
    Interval range(Interval x, Interval y, Interval z, double margin) {
        return signed(
                tape.over(grown(x, margin), grown(y, margin), grown(z, margin)).result());
    }

    @Override
    public Interval range(Vec3 centre, double half) {
        return signed(over(centre, half).result());
    }

    @Override
    public @Nullable Formula crossing(Vec3 centre, double half) {
        BoxRanges ranges = over(centre, half);
        if (ranges.isInside() || ranges.isOutside()) {
            return null;
        }
        return faces() > 1 || tape.size() > 16 ? new TapeFormula(ranges.shortened(), sign) : this;
    }

    @Override
    public int faces() {
        int tests = 0;
        for (int i = Tape.INPUTS; i < tape.size(); i++) {
            tests += tape.get(i).code() == Code.TEST ? 1 : 0;
        }
        return tests;
    }

    @Override
    public boolean isQuadratic() {
        int[] degrees = new int[tape.size()];
        Arrays.fill(degrees, 0, Tape.INPUTS, 1);
        for (int i = Tape.INPUTS; i < tape.size(); i++) {
            Instruction step = tape.get(i);
            int a = step.a().isConstant() ? 0 : degrees[step.a().node()];
            int b = step.b().isConstant() ? 0 : degrees[step.b().node()];
            int c = step.c().isConstant() ? 0 : degrees[step.c().node()];
            degrees[i] = switch (step.code()) {
                case COPY, ADD, TEST, ALL, ANY -> Math.max(a, b);
                case MUL -> a + b;
                case SQUARE -> 2 * a;
                case ADD_SQUARE -> Math.max(a, 2 * b);
                case ADD_PRODUCT -> Math.max(a, b + c);
                default -> Integer.MAX_VALUE;
            };
            if (degrees[i] > 2) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void values(Batch batch) {
        Deque<Evaluators> idle = IDLE.get();
        Evaluators borrowed = borrow(idle);
        ValueEvaluator evaluator = borrowed.values;
        for (int first = 0; first < batch.size(); first += Tape.LANES) {
            int n = load(batch, first, evaluator.x, evaluator.y, evaluator.z);
            store(evaluator.run(tape, n), batch.value, first, n);
        }
        idle.push(borrowed);
    }

    @Override
    public void gradients(Batch batch) {
        Deque<Evaluators> idle = IDLE.get();
        Evaluators borrowed = borrow(idle);
        GradientEvaluator evaluator = borrowed.gradients;
        for (int first = 0; first < batch.size(); first += Tape.LANES) {
            int n = load(batch, first, evaluator.x, evaluator.y, evaluator.z);
            Dual result = evaluator.run(tape, n);
            store(result.value, batch.value, first, n);
            store(result.x, batch.slopeX, first, n);
            store(result.y, batch.slopeY, first, n);
            store(result.z, batch.slopeZ, first, n);
        }
        idle.push(borrowed);
    }

    @Override
    public void survey(Batch batch) {
        for (int i = Tape.INPUTS; i < tape.size(); i++) {
            if (tape.get(i).oracle() instanceof BallValues) {
                gradients(batch);
                return;
            }
        }
        values(batch);
    }

    /** Encloses a tape of values along each lane's stretch. */
    void enclose(Affine x, Affine y, Affine z, Affine out, int n) {
        Deque<Evaluators> idle = IDLE.get();
        Evaluators borrowed = borrow(idle);
        StretchEvaluator evaluator = borrowed.stretches;
        for (int i = 0; i < n; i++) {
            evaluator.x.set(i, x.c[i], x.d[i], x.e[i]);
            evaluator.y.set(i, y.c[i], y.d[i], y.e[i]);
            evaluator.z.set(i, z.c[i], z.d[i], z.e[i]);
        }
        Affine result = evaluator.run(tape, false, n);
        for (int i = 0; i < n; i++) {
            if (evaluator.valid[i] < 1) {
                out.set(i, range(x.range(i), y.range(i), z.range(i), 0));
            } else {
                out.set(i, sign * result.c[i], sign * result.d[i], result.e[i]);
            }
        }
        idle.push(borrowed);
    }

    private BoxRanges over(Vec3 centre, double half) {
        return tape.over(
                Ranges.around(centre.x(), half), Ranges.around(centre.y(), half), Ranges.around(centre.z(), half));
    }

    private Interval signed(Interval range) {
        return sign > 0 ? range : new Interval(-range.high(), -range.low());
    }

    private static Interval grown(Interval range, double margin) {
        return new Interval(range.low() - margin, range.high() + margin);
    }

    private static int load(Batch batch, int first, double[] x, double[] y, double[] z) {
        int n = Math.min(Tape.LANES, batch.size() - first);
        System.arraycopy(batch.x, first, x, 0, n);
        System.arraycopy(batch.y, first, y, 0, n);
        System.arraycopy(batch.z, first, z, 0, n);
        return n;
    }

    private void store(double[] from, double[] into, int first, int n) {
        for (int i = 0; i < n; i++) {
            into[first + i] = sign * from[i];
        }
    }
}
