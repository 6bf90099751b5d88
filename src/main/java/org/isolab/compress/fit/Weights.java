package org.isolab.compress.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.isolab.compress.fit.Goals.Goal;
import org.isolab.compress.model.Perturbation;
import org.isolab.compress.model.Quadric;
import org.isolab.compress.model.Shape;
import org.isolab.mesh.Ints;
import org.isolab.render.scene.Vec3;

/**
 * Solves for the k of perturbations whose quadrics are fixed. The field is linear in them, and the loss is convex: a
 * goal costs the square of what it lacks, and nothing once it is well on its side.
 */
final class Weights {
    /** Keeps neighbours from cancelling each other with large weights, which are dear to store and to draw. */
    static final double RIDGE = 0.02;

    private static final double SURFACE_STRESS = 1;
    private static final double GREATEST_STRESS = 100;
    /** A goal is broken unless the field has its sign by this much. */
    private static final double CLEAR = 0.06;

    /** A perturbation, with its value at each goal that it reaches. */
    static final class Column {
        final Shape shape;
        double k;
        private int[] goals = {};
        private float[] values = {};

        Column(Shape shape) {
            this.shape = shape;
        }

        private void addTo(double[] field, double factor) {
            for (int i = 0; i < goals.length; i++) {
                field[goals[i]] += factor * values[i];
            }
        }

        private double dot(double[] perGoal) {
            // Four sums, since each addition to one would wait for the last.
            double first = 0;
            double second = 0;
            double third = 0;
            double fourth = 0;
            int i = 0;
            for (; i + 3 < goals.length; i += 4) {
                first += values[i] * perGoal[goals[i]];
                second += values[i + 1] * perGoal[goals[i + 1]];
                third += values[i + 2] * perGoal[goals[i + 2]];
                fourth += values[i + 3] * perGoal[goals[i + 3]];
            }
            for (; i < goals.length; i++) {
                first += values[i] * perGoal[goals[i]];
            }
            return first + second + third + fourth;
        }

        private double stiffness(double[] stresses) {
            double sum = RIDGE;
            for (int i = 0; i < goals.length; i++) {
                sum += values[i] * values[i] * stresses[goals[i]];
            }
            return sum;
        }
    }

    final List<Column> columns = new ArrayList<>();
    double[] xyz = {};

    private final Quadric base;
    private double[] signs = {};
    private double[] margins = {};
    private double[] stresses = {};
    private double[] field = {};

    Weights(Quadric base) {
        this.base = base;
    }

    /** Takes in the goals that have been added to the list since the last call. */
    void extend(List<Goal> goals, double stress) {
        int known = field.length;
        xyz = Arrays.copyOf(xyz, 3 * goals.size());
        signs = Arrays.copyOf(signs, goals.size());
        margins = Arrays.copyOf(margins, goals.size());
        stresses = Arrays.copyOf(stresses, goals.size());
        field = Arrays.copyOf(field, goals.size());
        for (int i = known; i < field.length; i++) {
            Goal goal = goals.get(i);
            for (int axis = 0; axis < 3; axis++) {
                xyz[3 * i + axis] = goal.point().get(axis);
            }
            signs[i] = goal.sign();
            margins[i] = goal.sign() * Math.min(1.5, Math.min(0.2 + 0.45 * goal.depth(), 0.3 + 0.25 * goal.depth()));
            stresses[i] = goal.sign() == 0 ? SURFACE_STRESS : stress;
        }
        columns.parallelStream().forEach(column -> reach(column, known));
        refresh();
    }

    void add(List<Shape> shapes) {
        List<Column> added = shapes.stream().map(Column::new).toList();
        added.parallelStream().forEach(column -> reach(column, 0));
        columns.addAll(added);
    }

    /** Recomputes the field, after columns have been changed from outside. */
    void refresh() {
        Arrays.setAll(field, i -> base.at(xyz[3 * i], xyz[3 * i + 1], xyz[3 * i + 2]));
        columns.forEach(column -> column.addTo(field, column.k));
    }

    int broken() {
        return (int) IntStream.range(0, field.length).filter(this::isBroken).count();
    }

    /** Makes broken goals count for more, which leads least squares towards the least worst error. */
    void stressBroken(double factor) {
        for (int i = 0; i < field.length; i++) {
            stresses[i] = isBroken(i) ? Math.min(GREATEST_STRESS, stresses[i] * factor) : stresses[i];
        }
    }

    /** Drops the goals that are broken under the greatest stress. They contradict others, and only warp the field. */
    void giveUp() {
        for (int i = 0; i < field.length; i++) {
            stresses[i] = isBroken(i) && stresses[i] == GREATEST_STRESS ? 0 : stresses[i];
        }
    }

    /** How hard each goal pulls the field up. */
    double[] pulls() {
        double[] pulls = new double[field.length];
        for (int i = 0; i < pulls.length; i++) {
            pulls[i] = stresses[i] * lack(i, field[i]);
        }
        return pulls;
    }

    /** The stress of each goal that pulls or is about to; 0 for the others. */
    double[] tensions() {
        double[] tensions = new double[field.length];
        for (int i = 0; i < tensions.length; i++) {
            tensions[i] = signs[i] * (field[i] - margins[i]) < 0.15 ? stresses[i] : 0;
        }
        return tensions;
    }

    /** Conjugate gradients, scaled by the diagonal, for the columns from the given one on. */
    void solve(int first, int rounds) {
        List<Column> free = columns.subList(first, columns.size());
        double[] tensions = tensions();
        double[] stiffness = free.parallelStream()
                .mapToDouble(column -> column.stiffness(tensions))
                .toArray();
        double[] direction = new double[free.size()];
        double[] before = new double[free.size()];
        double[][] shares = new double[2][field.length];
        double lastSize = Double.POSITIVE_INFINITY;
        for (int round = 0; round < rounds; round++) {
            double[] pulls = pulls();
            double[] descent = free.parallelStream()
                    .mapToDouble(column -> column.dot(pulls) - RIDGE * column.k)
                    .toArray();
            double size = 0;
            double turn = 0;
            for (int j = 0; j < descent.length; j++) {
                size += descent[j] * descent[j] / stiffness[j];
                turn += descent[j] * (descent[j] - before[j]) / stiffness[j];
            }
            if (size < 1e-6) {
                return;
            }
            for (int j = 0; j < descent.length; j++) {
                direction[j] = descent[j] / stiffness[j] + Math.max(0, turn / lastSize) * direction[j];
            }
            advance(free, direction, change(free, direction, shares));
            before = descent;
            lastSize = size;
        }
    }

    /** About what the loss would gain if each column were dropped and the others made up for it. */
    double[] worth() {
        double[] tensions = tensions();
        double[] crowd = new double[field.length];
        for (Column column : columns) {
            for (int i = 0; i < column.goals.length; i++) {
                crowd[column.goals[i]] += column.values[i] * column.values[i];
            }
        }
        Arrays.setAll(crowd, i -> tensions[i] / (0.05 + crowd[i]));
        return columns.stream()
                .mapToDouble(column -> column.k * column.k * column.stiffness(crowd))
                .toArray();
    }

    /** Rounds the weights to what can be stored, a few at a time, so that the rest can make up for it. */
    List<Perturbation> rounded() {
        int done = 0;
        for (int batch = 8; batch > 0; batch--) {
            int end = done + (columns.size() - done + batch - 1) / batch;
            for (Column column : columns.subList(done, end)) {
                double k = Math.rint(column.k / Perturbation.CELL_STEP) * Perturbation.CELL_STEP;
                column.addTo(field, k - column.k);
                column.k = k;
            }
            done = end;
            solve(done, 6);
        }
        columns.forEach(this::nudge);
        columns.forEach(this::nudge);
        return columns.stream()
                .map(column -> new Perturbation(column.shape, (int) Math.round(column.k / Perturbation.CELL_STEP)))
                .filter(perturbation -> perturbation.weight() != 0)
                .toList();
    }

    private void nudge(Column column) {
        for (int sign = -1; sign <= 1; sign += 2) {
            double step = sign * Perturbation.CELL_STEP;
            double gain = 0;
            for (int i = 0; i < column.goals.length; i++) {
                int goal = column.goals[i];
                double now = lack(goal, field[goal]);
                double then = lack(goal, field[goal] + step * column.values[i]);
                gain += stresses[goal] * (now * now - then * then);
            }
            if (gain > 0) {
                column.k += step;
                column.addTo(field, step);
                return;
            }
        }
    }

    /** What a step in a direction adds to the field. Two threads take every other column each. */
    private static double[] change(List<Column> free, double[] direction, double[][] shares) {
        IntStream.range(0, 2).parallel().forEach(share -> {
            Arrays.fill(shares[share], 0);
            for (int j = share; j < direction.length; j += 2) {
                free.get(j).addTo(shares[share], direction[j]);
            }
        });
        double[] sum = shares[0];
        for (int i = 0; i < sum.length; i++) {
            sum[i] += shares[1][i];
        }
        return sum;
    }

    /** Moves to the least loss along a direction, found by Newton's method. */
    private void advance(List<Column> free, double[] direction, double[] change) {
        double length = 0;
        for (int round = 0; round < 3; round++) {
            double slope = 0;
            double curvature = Double.MIN_NORMAL;
            for (int j = 0; j < direction.length; j++) {
                slope -= RIDGE * direction[j] * (free.get(j).k + length * direction[j]);
                curvature += RIDGE * direction[j] * direction[j];
            }
            for (int i = 0; i < field.length; i++) {
                double lack = lack(i, field[i] + length * change[i]);
                slope += stresses[i] * lack * change[i];
                curvature += lack == 0 ? 0 : stresses[i] * change[i] * change[i];
            }
            length += slope / curvature;
            if (Math.abs(slope / curvature) < 0.1 * Math.abs(length)) {
                break;
            }
        }
        for (int j = 0; j < direction.length; j++) {
            free.get(j).k += length * direction[j];
        }
        for (int i = 0; i < field.length; i++) {
            field[i] += length * change[i];
        }
    }

    private double lack(int goal, double value) {
        double lack = margins[goal] - value;
        // It is kept if it has the goal's sign, or the goal has none. A branch would be mispredicted half the time.
        double sign = signs[goal];
        return lack + 0.5 * sign * (Math.abs(lack) - sign * lack);
    }

    private boolean isBroken(int goal) {
        return signs[goal] != 0 && stresses[goal] > 0 && signs[goal] * field[goal] < CLEAR;
    }

    private void reach(Column column, int firstGoal) {
        Vec3 centre = column.shape.centre();
        Quadric ball = column.shape.quadric();
        double radius = column.shape.radius();
        var reached = new Ints();
        for (int i = firstGoal; i < field.length; i++) {
            if (Math.abs(xyz[3 * i] - centre.x()) < radius && ball.at(xyz[3 * i], xyz[3 * i + 1], xyz[3 * i + 2]) > 0) {
                reached.add(i);
            }
        }
        int known = column.goals.length;
        column.goals = Arrays.copyOf(column.goals, known + reached.size());
        column.values = Arrays.copyOf(column.values, column.goals.length);
        for (int i = 0; i < reached.size(); i++) {
            int at = 3 * reached.get(i);
            double q = ball.at(xyz[at], xyz[at + 1], xyz[at + 2]);
            column.goals[known + i] = reached.get(i);
            column.values[known + i] = (float) (q * q * q);
        }
    }
}
