package org.isolab.render.tape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.isolab.render.field.Field;
import org.isolab.render.field.Interval;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Vec3;

/** Every evaluator against the formula as it is written, on random expressions. */
@PropertyDefaults(tries = 1500, shrinking = ShrinkingMode.OFF)
class EvaluatorsTest {
    private static final int POINTS = 24;

    private final ValueEvaluator points = new ValueEvaluator();
    private final StretchEvaluator stretches = new StretchEvaluator();
    private final GradientEvaluator gradients = new GradientEvaluator();
    private final AdjointEvaluator adjoints = new AdjointEvaluator();

    /** A random field with a random box, whose diagonal serves as a stretch. */
    private static final class Trial {
        final RandomFields random;
        final Field field;
        final Expansion written;
        final Vec3 middle;
        final Vec3 half;

        Trial(long seed, boolean setOperations) {
            random = new RandomFields(seed * 0x9E3779B97F4A7C15L);
            field = setOperations ? random.solid(4) : random.formula(3);
            written = new Expansion(field);
            middle = point(1.5);
            half = point(Math.pow(10, random.between(-3, 0.3)));
        }

        Vec3 point(double reach) {
            return new Vec3(
                    random.between(-reach, reach), random.between(-reach, reach), random.between(-reach, reach));
        }

        Box box() {
            return new Box(middle, middle).hull(along(0)).hull(along(1));
        }

        Box along(double share) {
            Vec3 point = middle.plus(half.times(2 * share - 1));
            return new Box(point, point);
        }

        Vec3 inBox() {
            Vec3 unit = point(1);
            return middle.plus(new Vec3(unit.x() * half.x(), unit.y() * half.y(), unit.z() * half.z()));
        }

        double value(Vec3 at) {
            return written.valueAt(at.x(), at.y(), at.z(), new double[written.size()]);
        }

        /** Whether the value is there, and rounding in another order would not change it much. */
        boolean isTame(Vec3 at) {
            double value = value(at);
            return Math.abs(value) < 1e6
                    && Math.abs(value(at.plus(new Vec3(1e-9, 2e-9, -3e-9))) - value) < 1e-5 * (1 + Math.abs(value));
        }
    }

    @Property(seed = "1")
    void batchedValuesMatchTheFormula(@ForAll long seed) {
        Trial trial = new Trial(seed, seed % 2 == 0);
        Tape tape = Tape.ofValues(trial.field);
        for (int i = 0; i < POINTS; i++) {
            Vec3 at = trial.point(1.5);
            double expected = trial.value(at);
            if (trial.isTame(at)) {
                assertThat(run(tape, at)).isCloseTo(expected, within(slack(expected)));
            } else if (Double.isNaN(expected)) {
                assertThat(run(tape, at)).isLessThan(-1e50);
            }
        }
    }

    @Property(seed = "2")
    void boxRangesContainSampledValuesAndShortenedTapesAgree(@ForAll long seed) {
        Trial trial = new Trial(seed, seed % 2 == 0);
        BoxRanges ranges = Tape.ofValues(trial.field).over(trial.box());
        Interval range = ranges.result();
        Tape shortened = ranges.shortened();
        for (int i = 0; i < POINTS; i++) {
            Vec3 at = trial.inBox();
            double value = trial.value(at);
            if (trial.isTame(at)) {
                assertThat(value).isBetween(range.low() - slack(value), range.high() + slack(value));
                assertThat(run(shortened, at)).isCloseTo(value, within(slack(value)));
            }
        }
    }

    @Property(seed = "3")
    void affineFormsContainSampledValues(@ForAll long seed) {
        Trial trial = new Trial(seed, seed % 2 == 0);
        double thickness = seed % 3 == 0 ? 0.1 * trial.half.length() : 0;
        Affine form = enclose(Tape.ofValues(trial.field), trial, thickness, false);
        for (int i = 0; i < POINTS && Double.isFinite(form.c[0] + form.d[0] + form.e[0]); i++) {
            double share = trial.random.between(0, stretches.valid[0]);
            Vec3 at = trial.along(share).low().plus(trial.point(thickness));
            double value = trial.value(at);
            if (trial.isTame(at)) {
                double line = form.c[0] + form.d[0] * (2 * share - 1);
                assertThat(value).isCloseTo(line, within(form.e[0] * (1 + 1e-9) + slack(value)));
            }
        }
    }

    @Property(seed = "4")
    void signTapesNeverProveWhatIsFalse(@ForAll long seed, @ForAll boolean complement) {
        Trial trial = new Trial(seed, true);
        Tape signs = Tape.ofSigns(trial.field);
        Tape shortened = signs.over(trial.box()).shortened();
        Affine proof = enclose(shortened, trial, 0, complement);
        for (int i = 0; i < POINTS; i++) {
            double share = trial.random.between(0, stretches.valid[0]);
            Vec3 at = trial.along(share).low();
            double value = trial.value(at);
            if (!Double.isFinite(value) || (trial.isTame(at) && Math.abs(value) > 1e-6)) {
                assertThat(run(signs, at) >= 0).isEqualTo(value >= 0);
                assertThat(run(shortened, at) >= 0).isEqualTo(value >= 0);
                boolean provenOutside = share < proof.c[0] || 1 - share < proof.d[0];
                assertThat((value >= 0) != complement ? provenOutside : share > proof.e[0])
                        .isFalse();
            }
        }
    }

    @Property(seed = "5")
    void gradientsMatchDifferences(@ForAll long seed) {
        Trial trial = new Trial(seed, seed % 2 == 0);
        Vec3 at = trial.middle;
        Vec3 direction = trial.half.unit();
        double coarse = slope(trial, direction, 1e-5);
        double fine = slope(trial, direction, 1e-6);
        gradients.x[0] = at.x();
        gradients.y[0] = at.y();
        gradients.z[0] = at.z();
        adjoints.x[0] = at.x();
        adjoints.y[0] = at.y();
        adjoints.z[0] = at.z();
        Tape tape = Tape.ofValues(trial.field);
        Dual exact = gradients.run(tape, 1);
        adjoints.run(tape, 1);
        Vec3 backwards = new Vec3(adjoints.slope(0)[0], adjoints.slope(1)[0], adjoints.slope(2)[0]);
        if (trial.isTame(at) && Math.abs(coarse - fine) < 1e-6 * (1 + Math.abs(fine))) {
            assertThat(new Vec3(exact.x[0], exact.y[0], exact.z[0]).dot(direction))
                    .isCloseTo(fine, within(1e-3 * (1 + Math.abs(fine))));
            assertThat(backwards.dot(direction)).isCloseTo(fine, within(1e-3 * (1 + Math.abs(fine))));
        }
    }

    private static double slope(Trial trial, Vec3 direction, double step) {
        Vec3 offset = direction.times(step);
        return (trial.value(trial.middle.plus(offset)) - trial.value(trial.middle.minus(offset))) / (2 * step);
    }

    private Affine enclose(Tape tape, Trial trial, double thickness, boolean complement) {
        stretches.x.set(0, trial.middle.x(), trial.half.x(), thickness);
        stretches.y.set(0, trial.middle.y(), trial.half.y(), thickness);
        stretches.z.set(0, trial.middle.z(), trial.half.z(), thickness);
        return stretches.run(tape, complement, 1);
    }

    private double run(Tape tape, Vec3 at) {
        points.x[0] = at.x();
        points.y[0] = at.y();
        points.z[0] = at.z();
        return points.run(tape, 1)[0];
    }

    private static double slack(double value) {
        return 1e-7 * (1 + Math.abs(value));
    }
}
