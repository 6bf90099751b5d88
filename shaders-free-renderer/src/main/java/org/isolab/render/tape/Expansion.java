package org.isolab.render.tape;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.isolab.render.field.Field;
import org.isolab.render.field.FieldTooLargeException;
import org.isolab.render.field.Op;
import org.jspecify.annotations.Nullable;

/** A field with its substitutions written out and equal parts shared. No arithmetic is rearranged yet. */
public final class Expansion {
    private static final int MAX_STEPS = 400_000;

    /** An operation on earlier steps. A lookup's operands are the coordinates at which it is taken. */
    record Step(
            Op op,
            int a,
            int b,
            int c,
            double value,
            @Nullable Lookup lookup) {
        Lookup asLookup() {
            return Objects.requireNonNull(lookup);
        }
    }

    private record Coordinates(int x, int y, int z) {}

    /** What x, y and z stand for, and the fields already expanded under that reading. */
    private record Frame(Coordinates at, IdentityHashMap<Field, Integer> done) {}

    private record Visit(Field field, Frame frame) {}

    private final List<Step> steps = new ArrayList<>();
    private final List<Integer> depths = new ArrayList<>();
    private final int result;

    public Expansion(Field field) {
        result = new Walk().expand(field);
    }

    public int size() {
        return steps.size();
    }

    /**
     * The value just as the formula is written, with NaN and infinities.
     *
     * @param scratch at least {@link #size} long
     */
    public double valueAt(double x, double y, double z, double[] scratch) {
        scratch[0] = x;
        scratch[1] = y;
        scratch[2] = z;
        for (int i = Tape.INPUTS; i <= result; i++) {
            Step step = steps.get(i);
            scratch[i] = switch (step.op) {
                case CONSTANT -> step.value;
                case BALL_EXTREME, NORMAL ->
                    step.asLookup().exactValue(scratch[step.a], scratch[step.b], scratch[step.c]);
                default -> step.op.apply(scratch[step.a], scratch[step.b], scratch[step.c]);
            };
        }
        return scratch[result];
    }

    Step get(int index) {
        return steps.get(index);
    }

    int result() {
        return result;
    }

    /** The longest chain of operands below the result. */
    int depth() {
        return depths.get(result);
    }

    /** Walks with a stack of its own, since a chain of unions is as deep as it is long. */
    private final class Walk {
        private final Map<Step, Integer> known = new HashMap<>();
        private final Map<Coordinates, Frame> frames = new HashMap<>();
        private final IdentityHashMap<Field, BallExtreme> balls = new IdentityHashMap<>();
        private final Map<List<Field>, UnitNormal> normals = new HashMap<>();
        private final Deque<Visit> pending = new ArrayDeque<>();
        private int visited;

        int expand(Field root) {
            Frame world = frame(axis(Op.X), axis(Op.Y), axis(Op.Z));
            pending.push(new Visit(root, world));
            while (!pending.isEmpty()) {
                Visit visit = pending.peek();
                int step = visit.frame.done.containsKey(visit.field) ? need(visit.field, visit.frame) : attempt(visit);
                if (step >= 0) {
                    visit.frame.done.put(visit.field, step);
                    pending.pop();
                }
                if (steps.size() > MAX_STEPS || ++visited > 6 * MAX_STEPS) {
                    throw new FieldTooLargeException(MAX_STEPS);
                }
            }
            return need(root, world);
        }

        /** The step for a visit, or -1 after queueing the operands that it still waits for. */
        private int attempt(Visit visit) {
            Field field = visit.field;
            Coordinates at = visit.frame.at;
            if (field.op().arity() == 0) {
                return need(field, visit.frame);
            }
            if (field.op() == Op.BALL_EXTREME) {
                BallExtreme ball = balls.computeIfAbsent(
                        field,
                        f -> new BallExtreme(f.operands().get(0), f.operands().get(1)));
                return add(new Step(Op.BALL_EXTREME, at.x, at.y, at.z, 0, ball));
            }
            List<Field> operands = field.operands();
            if (field.op() == Op.NORMAL) {
                UnitNormal normal = normals.computeIfAbsent(
                        operands.subList(0, 2),
                        key -> new UnitNormal(key.get(0), key.get(1).value()));
                return add(new Step(Op.NORMAL, at.x, at.y, at.z, 0, normal.component((int)
                        operands.get(2).value())));
            }
            int first = field.op() == Op.SUBSTITUTE ? 1 : 0;
            int[] ready = new int[3];
            for (int i = operands.size() - 1; i >= first; i--) {
                ready[i - first] = need(operands.get(i), visit.frame);
            }
            if (ready[0] < 0 || ready[1] < 0 || ready[2] < 0) {
                return -1;
            }
            return field.op() == Op.SUBSTITUTE
                    ? need(operands.get(0), frame(ready[0], ready[1], ready[2]))
                    : fold(field.op(), ready);
        }

        private int need(Field field, Frame frame) {
            return switch (field.op()) {
                case X -> frame.at.x;
                case Y -> frame.at.y;
                case Z -> frame.at.z;
                case CONSTANT -> constant(field.value());
                default -> {
                    Integer step = frame.done.get(field);
                    if (step == null) {
                        pending.push(new Visit(field, frame));
                        yield -1;
                    }
                    yield step;
                }
            };
        }

        private int fold(Op op, int[] operands) {
            for (int i = 0; i < op.arity(); i++) {
                if (get(operands[i]).op != Op.CONSTANT) {
                    return add(new Step(op, operands[0], operands[1], operands[2], 0, null));
                }
            }
            return constant(op.apply(get(operands[0]).value, get(operands[1]).value, get(operands[2]).value));
        }

        private Frame frame(int x, int y, int z) {
            return frames.computeIfAbsent(new Coordinates(x, y, z), at -> new Frame(at, new IdentityHashMap<>(4)));
        }

        private int axis(Op op) {
            return add(new Step(op, 0, 0, 0, 0, null));
        }

        private int constant(double value) {
            return add(new Step(Op.CONSTANT, 0, 0, 0, value, null));
        }

        private int add(Step step) {
            Integer earlier = known.putIfAbsent(step, steps.size());
            if (earlier != null) {
                return earlier;
            }
            boolean leaf = step.op.arity() == 0;
            depths.add(leaf ? 0 : 1 + Math.max(depths.get(step.a), Math.max(depths.get(step.b), depths.get(step.c))));
            steps.add(step);
            return steps.size() - 1;
        }
    }
}
