package org.isolab.render.tape;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Vec3;

/**
 * A sign tape as a function that a tracer which needs a bound on the gradient can follow. Each test is scaled to about
 * a distance, and the whole is clamped, so only the gradient near the surface counts. The clamp also makes such a
 * tracer look at least every {@code 2*clamp/steepest} along a ray, whatever the field does.
 *
 * @param steepest the largest gradient that a search found, with a margin
 * @param isBounded false where the field has a jump, a pole or an infinite gradient near the surface
 */
public record Slope(Tape tape, double steepest, boolean isBounded) {
    private static final double CLAMP = 1.0 / 50;
    private static final double MARGIN = 1.25;
    private static final double LIMIT = 300;
    private static final int SURVEYS = 48;
    private static final int CLIMBS = 24;

    public static Slope of(Tape signs, Box box) {
        Search search = new Search(box);
        int size = signs.size();
        Instruction[] all = new Instruction[size + 3];
        for (int i = 0; i < size; i++) {
            Instruction old = signs.get(i);
            all[i] = switch (old.code()) {
                case TEST -> Instruction.of(Code.COPY, old.a());
                case ALL ->
                    Instruction.of(
                            Code.MAX,
                            value(signs, old.a()).negated(),
                            value(signs, old.b()).negated(),
                            0);
                case ANY -> Instruction.of(Code.MAX, value(signs, old.a()), value(signs, old.b()), 0);
                default -> old;
            };
            if (old.code() == Code.TEST) {
                Operand scale = new Operand(0, 1 / search.typicalGradient(Tape.of(all, i)), 0);
                all[i] = Instruction.of(Code.COPY, scale.reading(old.a()));
            }
        }
        Operand clamp = Operand.constant(-CLAMP * box.diagonal());
        all[size] = Instruction.of(Code.MAX, value(signs, Operand.of(size - 1)), clamp, 0);
        all[size + 1] = Instruction.of(Code.MAX, Operand.of(size).negated(), clamp, 0);
        all[size + 2] = Instruction.of(Code.COPY, Operand.of(size + 1).negated());
        Tape clamped = Tape.of(all, size + 2);
        double steepest = MARGIN * Math.max(search.steepest(clamped), 1);
        return new Slope(clamped, Math.min(steepest, LIMIT), steepest <= LIMIT);
    }

    /** A minimum is written as a maximum of negated values, so it is read negated. */
    private static Operand value(Tape signs, Operand truth) {
        return signs.get(truth.node()).code() == Code.ALL ? truth.negated() : truth;
    }

    /** Seeded samples of a box, a batch at a time. */
    private static final class Search {
        private final Box box;
        private final SplittableRandom random = new SplittableRandom(1);
        private final GradientEvaluator at = new GradientEvaluator();
        private final ValueEvaluator beside = new ValueEvaluator();

        Search(Box box) {
            this.box = box;
        }

        /** The median gradient among the samples that lie nearest to the zeros. */
        double typicalGradient(Tape test) {
            scatter();
            Dual sample = at.run(test, Tape.LANES);
            // Newton's steps lead towards zeros and away from poles, which would look as near.
            for (int step = 0; step < 4; step++) {
                for (int lane = 0; lane < Tape.LANES; lane++) {
                    double share = sample.value[lane] / (length(sample, lane) * length(sample, lane));
                    if (Double.isFinite(share)) {
                        at.x[lane] = within(0, at.x[lane] - share * sample.x[lane]);
                        at.y[lane] = within(1, at.y[lane] - share * sample.y[lane]);
                        at.z[lane] = within(2, at.z[lane] - share * sample.z[lane]);
                    }
                }
                sample = at.run(test, Tape.LANES);
            }
            return medianNearZeros(sample);
        }

        private static double medianNearZeros(Dual sample) {
            double[] distances = new double[Tape.LANES];
            Arrays.setAll(distances, lane -> Math.abs(sample.value[lane]) / length(sample, lane));
            double[] sorted = distances.clone();
            Arrays.sort(sorted);
            double[] near = IntStream.range(0, Tape.LANES)
                    .filter(lane -> distances[lane] <= sorted[Tape.LANES / 4])
                    .mapToDouble(lane -> length(sample, lane))
                    .sorted()
                    .toArray();
            double median = near.length == 0 ? 1 : near[near.length / 2];
            return median > 0 && median < Double.POSITIVE_INFINITY ? median : 1;
        }

        /** Each lane keeps its steepest point of many, then climbs from it in ever smaller random steps. */
        double steepest(Tape tape) {
            double[] best = new double[Tape.LANES];
            Vec3[] where = new Vec3[Tape.LANES];
            Arrays.fill(where, box.centre());
            double reach = 0.1 * box.diagonal();
            for (int round = 0; round < SURVEYS + CLIMBS; round++) {
                if (round < SURVEYS) {
                    scatter();
                } else {
                    scatterAround(where, reach);
                    reach *= 0.8;
                }
                Dual sample = at.run(tape, Tape.LANES);
                for (int lane = 0; lane < Tape.LANES; lane++) {
                    if (length(sample, lane) > best[lane]) {
                        best[lane] = length(sample, lane);
                        where[lane] = new Vec3(at.x[lane], at.y[lane], at.z[lane]);
                    }
                }
            }
            return Math.max(Arrays.stream(best).max().orElseThrow(), steepestChord(tape));
        }

        /** Halves chords towards their steeper part, which finds a jump, and a steep wall between flat stretches. */
        private double steepestChord(Tape tape) {
            double steepest = 0;
            for (int batch = 0; batch < 4; batch++) {
                Vec3[] from = scattered();
                Vec3[] to = scattered();
                double[] first = values(tape, from);
                double[] last = values(tape, to);
                for (int halving = 0; halving < 16; halving++) {
                    Vec3[] middle = new Vec3[Tape.LANES];
                    Arrays.setAll(middle, lane -> from[lane].plus(to[lane]).times(0.5));
                    double[] value = values(tape, middle);
                    for (int lane = 0; lane < Tape.LANES; lane++) {
                        boolean early = Math.abs(value[lane] - first[lane]) > Math.abs(value[lane] - last[lane]);
                        (early ? to : from)[lane] = middle[lane];
                        (early ? last : first)[lane] = value[lane];
                        double slope = Math.abs(last[lane] - first[lane])
                                / to[lane].minus(from[lane]).length();
                        steepest = slope > steepest ? slope : steepest;
                    }
                }
            }
            return steepest;
        }

        private double[] values(Tape tape, Vec3[] points) {
            for (int lane = 0; lane < Tape.LANES; lane++) {
                beside.x[lane] = points[lane].x();
                beside.y[lane] = points[lane].y();
                beside.z[lane] = points[lane].z();
            }
            return beside.run(tape, Tape.LANES).clone();
        }

        private Vec3[] scattered() {
            Vec3[] points = new Vec3[Tape.LANES];
            Arrays.setAll(points, lane -> new Vec3(anywhere(0), anywhere(1), anywhere(2)));
            return points;
        }

        private void scatter() {
            for (int lane = 0; lane < Tape.LANES; lane++) {
                at.x[lane] = anywhere(0);
                at.y[lane] = anywhere(1);
                at.z[lane] = anywhere(2);
            }
        }

        private void scatterAround(Vec3[] centres, double reach) {
            for (int lane = 0; lane < Tape.LANES; lane++) {
                at.x[lane] = near(centres[lane], 0, reach);
                at.y[lane] = near(centres[lane], 1, reach);
                at.z[lane] = near(centres[lane], 2, reach);
            }
        }

        private double anywhere(int axis) {
            return box.low().get(axis) + random.nextDouble() * box.size().get(axis);
        }

        private double near(Vec3 centre, int axis, double reach) {
            return within(axis, centre.get(axis) + reach * (2 * random.nextDouble() - 1));
        }

        private double within(int axis, double coordinate) {
            return Math.max(box.low().get(axis), Math.min(coordinate, box.high().get(axis)));
        }

        private static double length(Dual sample, int lane) {
            return new Vec3(sample.x[lane], sample.y[lane], sample.z[lane]).length();
        }
    }
}
