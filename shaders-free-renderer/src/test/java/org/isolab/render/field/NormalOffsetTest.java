package org.isolab.render.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.isolab.render.field.Field.ONE;
import static org.isolab.render.field.Field.X;
import static org.isolab.render.field.Field.Y;
import static org.isolab.render.field.Field.Z;
import static org.isolab.render.field.Field.ZERO;
import static org.isolab.render.field.Field.constant;
import static org.isolab.render.field.Probes.at;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Camera;
import org.isolab.render.scene.Material;
import org.isolab.render.scene.Scene;
import org.isolab.render.scene.Solid;
import org.isolab.render.scene.Vec3;
import org.isolab.render.trace.Renderer;
import org.isolab.render.trace.Sampler;
import org.isolab.render.trace.Shot;
import org.junit.jupiter.api.Test;

class NormalOffsetTest {
    private static final Field STEP = constant(0.1);

    /** The definition, with the gradient from central differences. */
    private static double shifted(Sampler field, Vec3 point) {
        double[] rises = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            Vec3 step = new Vec3(axis == 0 ? 1e-6 : 0, axis == 1 ? 1e-6 : 0, axis == 2 ? 1e-6 : 0);
            rises[axis] = at(field, point.plus(step)) - at(field, point.minus(step));
        }
        return at(
                field, point.plus(new Vec3(rises[0], rises[1], rises[2]).unit().times(0.1)));
    }

    private static void assertDefinition(Field field) {
        Sampler sampler = Sampler.of(field);
        Probes.assertField(Offsets.normal(field, STEP), point -> shifted(sampler, point), 1e-5);
    }

    @Test
    void aBallOfAnyFormulaGrowsByTheLength() {
        Field ball = ONE.minus(X.square()).minus(Y.square()).minus(Z.square()).times(50);
        assertThat(at(Offsets.normal(ball, STEP), 0, 1.1, 0)).isCloseTo(0, within(1e-12));
        assertThat(at(Offsets.normal(ball, STEP.negate()), 0, 0, -0.9)).isCloseTo(0, within(1e-12));
        assertThat(at(Offsets.normal(ball, STEP), 0, 0, 0)).isEqualTo(50);
    }

    @Test
    void everyOperationHasTheRightDerivative() {
        Field a = X.times(0.2).plus(Y.times(Z).times(0.05)).plus(0.5);
        Field b = Y.minus(X.times(0.3)).times(0.2).plus(0.55);
        Field c = Z.times(0.3).plus(0.1);
        for (Op op : Op.values()) {
            if (op.isPointwise() && op != Op.SAME_SIGN && op != Op.SELECT) {
                Field[] operands = List.of(a, b, c).subList(0, op.arity()).toArray(new Field[0]);
                assertDefinition(Field.of(op, operands).plus(Z.times(0.3)).minus(0.5));
            }
        }
    }

    @Test
    void combinedAndTransformedSolidsFollowTheDefinition() {
        Field box = Solids.box(constant(2), ONE, constant(1.5));
        assertDefinition(Transforms.twist(Sets.subtract(box, Solids.sphere(constant(0.8)), Alpha.ZERO), constant(40)));
        assertDefinition(
                Sets.union(Solids.cone(ONE, constant(2)), Solids.torus(ONE, constant(0.3)), Alpha.of(constant(0.6))));
    }

    @Test
    void thePictureMatchesFineStepsThroughTheExactFormula() {
        Field dented = Sets.subtract(
                Solids.box(constant(1.5), constant(1.5), constant(1.5)), Solids.sphere(constant(0.9)), Alpha.ZERO);
        for (double d : new double[] {0.1, -0.04}) {
            Field offset = Offsets.normal(dented, constant(d));
            Sampler exact = Sampler.of(offset);
            float[] drawn = Probes.picture(offset, 1).depth();
            int hits = 0;
            for (int pixel = 0; pixel < drawn.length; pixel += 2) {
                Vec3 ray = Probes.ray(pixel);
                double stepped = firstInside(exact, ray, 2.3, 0.003);
                assertThat((double) drawn[pixel])
                        .as("missed at pixel %d", pixel)
                        .isLessThanOrEqualTo(stepped + 1e-3);
                if (Float.isFinite(drawn[pixel])) {
                    hits++;
                    assertThat(firstInside(exact, ray, drawn[pixel] - 1e-3, 2e-6))
                            .as("false hit at pixel %d", pixel)
                            .isFinite();
                }
            }
            assertThat(hits).isGreaterThan(200);
        }
    }

    /** An offset that is not constant is drawn from proven ranges, so it shows what the samples should give. */
    @Property(seed = "1", tries = 8, shrinking = ShrinkingMode.OFF)
    void sampledNormalsLeaveNoSpecksOnRoundedEdges(@ForAll long seed) {
        Random random = new Random(seed);
        Field cube = Solids.box(constant(1.5), constant(1.5), constant(1.5));
        Field dented = Sets.subtract(cube, Transforms.move(Solids.sphere(constant(0.7)), ONE, ONE, ONE), Alpha.ZERO);
        Vec3 side = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
        Camera camera = new Camera(side.times(4.5), new Vec3(0.7, -0.7, 0.7).times(Math.signum(side.x())), 10);
        float[] sampled = depths(Offsets.normal(dented, STEP), camera);
        float[] proven = depths(Offsets.normal(dented, STEP.plus(X.times(1e-12))), camera);
        assertThat(IntStream.range(0, proven.length).filter(i -> Float.isFinite(proven[i])))
                .hasSizeGreaterThan(1000);
        assertThat(IntStream.range(0, proven.length).filter(i -> Math.abs(sampled[i] - proven[i]) > 2e-3))
                .hasSizeLessThan(4);
    }

    private static float[] depths(Field field, Camera camera) {
        return Renderer.of(Scene.of(List.of(new Solid(field, Material.DEFAULT, Box.cube(2)))))
                .render(Shot.of(camera, 100, 100).withDepth(true))
                .depth();
    }

    @Test
    void aFormulaTooLongToKeepInMemoryIsDrawnAlike() {
        Field many = Solids.sphere(ONE);
        for (int i = 0; i < 150; i++) {
            many = many.max(Transforms.move(Solids.sphere(constant(0.01)), constant(0.003 * i), ZERO, ZERO));
        }
        float[] drawn = Probes.picture(Offsets.normal(many, STEP), 1).depth();
        int[] hits = IntStream.range(0, drawn.length)
                .filter(pixel -> Float.isFinite(drawn[pixel]))
                .toArray();
        assertThat(hits).hasSizeGreaterThan(500);
        for (int pixel : hits) {
            Vec3 hit = Probes.CAMERA.from().plus(Probes.ray(pixel).times(drawn[pixel]));
            assertThat(hit.length()).isCloseTo(1.1, within(1e-3));
        }
    }

    /** The distance to the first of 1,100 even steps along a ray that is inside the solid. */
    private static double firstInside(Sampler field, Vec3 ray, double from, double step) {
        int count = 1100;
        double[][] at = new double[4][count];
        for (int axis = 0; axis < 3; axis++) {
            for (int i = 0; i < count; i++) {
                at[axis][i] = Probes.CAMERA.from().get(axis) + (from + i * step) * ray.get(axis);
            }
        }
        field.values(at[0], at[1], at[2], at[3], count);
        for (int i = 0; i < count; i++) {
            if (at[3][i] >= 0) {
                return from + i * step;
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    @Test
    void anOperandWithNoValueDoesNotSpoilTheNormal() {
        Field union = Sets.union(Z.minus(5).sqrt(), Solids.sphere(ONE), Alpha.ZERO);
        assertThat(at(Offsets.normal(union, STEP), 1.1, 0, 0)).isCloseTo(0, within(1e-9));
    }

    @Test
    void aLongChainOfUnionsNeedsNoDeepStack() {
        Field chain = Solids.sphere(constant(0.3));
        for (int i = 1; i < 5000; i++) {
            chain = Sets.union(
                    chain, Transforms.move(Solids.sphere(constant(0.3)), constant(i), ZERO, ZERO), Alpha.ZERO);
        }
        Sampler grown = Sampler.of(Offsets.normal(chain, STEP));
        assertThat(grown.valueAt(4999, 0.39, 0)).isPositive();
        assertThat(grown.valueAt(4999, 0.41, 0)).isNegative();
    }

    @Test
    void theConstantOffsetAndTheShellFollowTheirFormulas() {
        assertThat(at(Offsets.constant(X, Y), 1, 2, 0)).isEqualTo(3);
        assertThat(at(Offsets.shell(X, ONE), -2, 0, 0)).isEqualTo(-1.5);
    }
}
