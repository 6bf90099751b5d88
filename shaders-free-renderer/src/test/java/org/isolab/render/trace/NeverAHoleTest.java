package org.isolab.render.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.isolab.render.field.Field.ONE;
import static org.isolab.render.field.Field.X;
import static org.isolab.render.field.Field.Y;
import static org.isolab.render.field.Field.Z;
import static org.isolab.render.field.Field.constant;
import static org.isolab.render.trace.TestScenes.MATTE;
import static org.isolab.render.trace.TestScenes.ball;
import static org.isolab.render.trace.TestScenes.cutAt;
import static org.isolab.render.trace.TestScenes.onBlack;
import static org.isolab.render.trace.TestScenes.ray;
import static org.isolab.render.trace.TestScenes.toBall;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.isolab.render.field.Field;
import org.isolab.render.field.Op;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Camera;
import org.isolab.render.scene.Solid;
import org.isolab.render.scene.Vec3;
import org.isolab.render.tape.RandomFields;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NeverAHoleTest {
    private static final Camera CAMERA = new Camera(new Vec3(2.4, -2.9, 1.7), Vec3.ORIGIN, 30);

    @Property(seed = "7", tries = 150, shrinking = ShrinkingMode.OFF)
    void randomSolidsAreHitNoLaterThanSamplingFindsThemAndOnlyWhereTheyAre(@ForAll long seed) {
        Field field = new RandomFields(seed * 0x9E3779B97F4A7C15L).solid(4);
        // A narrow view, so that rays are close enough to travel in bundles.
        Camera camera = new Camera(CAMERA.from(), new Vec3(0.1, 0.2, 0.3), 12);
        int side = 32;
        Picture picture = cutAt(1, field).render(Shot.of(camera, side, side).withDepth(true));
        Sampler written = Sampler.of(field);
        int wrong = 0;
        for (int pixel = 0; pixel < side * side; pixel += 19) {
            Vec3 direction = ray(camera, side, pixel);
            double depth = picture.depth()[pixel];
            boolean missed = sampled(written, direction, 2.3, Math.min(depth * 0.999, 6), 600);
            boolean invented = depth < 6 && !sampled(written, direction, depth * 0.9999, depth * 1.0001, 300);
            wrong += missed || invented ? 1 : 0;
        }
        assertThat(picture.notices().isEmpty() ? wrong : 0).isZero();
    }

    private static boolean sampled(Sampler field, Vec3 direction, double from, double to, int samples) {
        for (int i = 0; i <= samples; i++) {
            Vec3 at = CAMERA.from().plus(direction.times(from + (to - from) * i / samples));
            if (Box.cube(1).contains(at) && field.valueAt(at.x(), at.y(), at.z()) >= 0) {
                return true;
            }
        }
        return false;
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1e-6, 1, 1e3, 1e9})
    void aBallIsTheSameInAnyUnit(double unit) {
        Field sextic = constant(Math.pow(unit, 6))
                .minus(X.square().plus(Y.square()).plus(Z.square()).pow(3).plus(X.times(0)));
        Camera camera = new Camera(CAMERA.from().times(unit), Vec3.ORIGIN, 30);
        assertBalls(Renderer.of(onBlack(new Solid(sextic, MATTE))), camera, List.of(Vec3.ORIGIN), unit);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-60, 1e-6, 1e6, 1e60})
    void onlyTheSignOfAFieldMatters(double size) {
        Field field = ball(Vec3.ORIGIN, 0.9).times(X.square().plus(1).times(size));
        assertBalls(cutAt(1, field), CAMERA, List.of(Vec3.ORIGIN), 0.9);
    }

    @Test
    void aSmallSolidFarFromTheOriginIsFoundAndDrawn() {
        Vec3 centre = new Vec3(3e5, -2e5, 1e4);
        Camera camera = new Camera(centre.plus(CAMERA.from()), centre, 30);
        assertBalls(Renderer.of(onBlack(new Solid(ball(centre, 0.8), MATTE))), camera, List.of(centre), 0.8);
    }

    @Test
    void aChainOfThreeThousandUnionsKeepsEveryBall() {
        Random random = new Random(3);
        List<Vec3> centres = new ArrayList<>();
        Field all = constant(-1);
        for (int i = 0; i < 3000; i++) {
            centres.add(
                    new Vec3(random.nextDouble(-0.9, 0.9), random.nextDouble(-0.9, 0.9), random.nextDouble(-0.9, 0.9)));
            all = Field.of(Op.R_UNION, all.solid(), ball(centres.get(i), 0.03).solid(), Field.ZERO);
        }
        assertBalls(cutAt(1, all), CAMERA, centres, 0.03);
    }

    @Test
    void theJumpsOfARepeatAreNoWalls() {
        Field step = constant(0.5);
        Field grid = ball(new Vec3(0.25, 0.25, 0.25), 0.15).at(X.mod(step), Y.mod(step), Z.mod(step));
        List<Vec3> centres = new ArrayList<>();
        for (int i = 0; i < 64; i++) {
            centres.add(new Vec3(i & 3, i >> 2 & 3, i >> 4).times(0.5).minus(new Vec3(0.75, 0.75, 0.75)));
        }
        assertBalls(cutAt(1, grid), CAMERA, centres, 0.15);
    }

    @Test
    void aFieldThatDefeatsRangesCostsBoundedWorkAndSaysSo() {
        Field hiddenZero =
                X.times(1e5).sin().square().plus(X.times(1e5).cos().square()).minus(1);
        Picture picture = cutAt(1, hiddenZero.times(1e3).plus(ball(Vec3.ORIGIN, 0.8)))
                .render(Shot.of(CAMERA, 16, 16).withDepth(true).withWorkLimit(256 * 100_000));

        assertThat(picture.notices()).containsExactly(new Notice(Notice.Kind.UNPROVEN, 0));
        double expected = toBall(CAMERA.from(), ray(CAMERA, 16, 136), Vec3.ORIGIN, 0.8);
        assertThat((double) picture.depth()[136]).isCloseTo(expected, within(1e-3 * expected));
    }

    @Test
    void aFieldThatIsZeroEverywhereFillsItsBounds() {
        Camera above = new Camera(new Vec3(0, 0, 5), Vec3.ORIGIN, 1);
        Picture picture = cutAt(1, X.minus(X)).render(Shot.of(above, 1, 1).withDepth(true));

        assertThat(picture.depth()[0]).isCloseTo(4, within(1e-3f));
        assertThat(cutAt(1, X.minus(X)).notices()).containsExactly(new Notice(Notice.Kind.NO_SURFACE, 0));
    }

    @Test
    void foldsWithoutEndGetANoticeOnlyWhereTheyShow() {
        Field folds = ONE.over(X).sin();

        assertThat(cutAt(1, folds).notices()).containsExactly(new Notice(Notice.Kind.UNPROVEN, 0));
        assertThat(cutAt(1, folds.min(X.minus(0.1))).notices()).isEmpty();
        assertThat(cutAt(1, X.times(500).sin()).notices()).isEmpty();
    }

    @Test
    void antialiasingDrawsAWireThinnerThanAPixelUnbroken() {
        Field wire = constant(0.004).minus(Field.length(Y, Z.minus(X.times(0.1))));
        Camera front = new Camera(new Vec3(0, -5, 0), Vec3.ORIGIN, 20);
        Picture picture = Renderer.of(onBlack(new Solid(wire, TestScenes.glowing(0xFFFFFF), Box.cube(1))))
                .render(Shot.of(front, 60, 60).withSamples(32));

        double pixelSize = 2 * 5 * Math.tan(Math.toRadians(10)) / 60;
        for (int column = 0; column < 60; column++) {
            double covered = 0;
            for (int row = 0; row < 60; row++) {
                covered += TestScenes.red(picture, row * 60 + column);
            }
            assertThat(covered).isCloseTo(0.008 / pixelSize, within(0.1));
        }
    }

    @Test
    void aWallAtAJumpIsLitLikeThePlaneThatItIs() {
        Picture jump = cutAt(1, Z.negate().floor().plus(X.times(0.1)).plus(0.5)).render(Shot.of(CAMERA, 24, 24));
        Picture plane = cutAt(1, Z.negate()).render(Shot.of(CAMERA, 24, 24));

        for (int pixel = 0; pixel < 24 * 24; pixel++) {
            assertThat(TestScenes.red(jump, pixel)).isCloseTo(TestScenes.red(plane, pixel), within(0.02));
        }
    }

    @Test
    void aCameraWithinASolidSeesItsWall() {
        Camera camera = new Camera(new Vec3(0.5, 0, 0), Vec3.ORIGIN, 10);
        Picture picture = cutAt(2, ONE.minus(Field.length(X, Y, Z)))
                .render(Shot.of(camera, 1, 1).withDepth(true));

        assertThat(picture.depth()[0]).isCloseTo(1.5f, within(1e-3f));
        assertThat(TestScenes.red(picture, 0)).isPositive();
    }

    private static void assertBalls(Renderer renderer, Camera camera, List<Vec3> centres, double radius) {
        int side = 64;
        float[] depth =
                renderer.render(Shot.of(camera, side, side).withDepth(true)).depth();
        for (int pixel = 0; pixel < depth.length; pixel++) {
            Vec3 direction = ray(camera, side, pixel);
            double expected = Double.POSITIVE_INFINITY;
            for (Vec3 centre : centres) {
                double distance = toBall(camera.from(), direction, centre, radius);
                expected = distance < expected ? distance : expected;
            }
            assertThat((double) depth[pixel]).isBetween(expected * 0.9999, expected * 1.0001);
        }
    }
}
