package org.isolab.render.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.isolab.render.field.Field.X;
import static org.isolab.render.field.Field.Y;
import static org.isolab.render.field.Field.Z;
import static org.isolab.render.field.Field.constant;
import static org.isolab.render.trace.TestScenes.GLASS;
import static org.isolab.render.trace.TestScenes.MATTE;
import static org.isolab.render.trace.TestScenes.ball;
import static org.isolab.render.trace.TestScenes.brick;
import static org.isolab.render.trace.TestScenes.onBlack;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.isolab.render.field.Field;
import org.isolab.render.field.FieldTooLargeException;
import org.isolab.render.field.Solids;
import org.isolab.render.field.Transforms;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Ground;
import org.isolab.render.scene.Solid;
import org.isolab.render.scene.Vec3;
import org.junit.jupiter.api.Test;

/** Finding bounds, framing, notices and limits. */
class RendererTest {
    private static Renderer of(Field field) {
        return Renderer.of(onBlack(new Solid(field, MATTE)));
    }

    @Test
    void boundsAreFoundRoundSolidsThatLieFarApart() {
        Renderer renderer = of(ball(new Vec3(40, 0, 0), 1).max(brick(new Vec3(-7, 5, 0), 2, 2, 6)));

        assertBounds(renderer, new Box(new Vec3(-8, -1, -3), new Vec3(41, 6, 3)));
    }

    @Test
    void boundsAreFoundRoundATightlyTwistedBar() {
        Renderer renderer = of(Transforms.twist(brick(Vec3.ORIGIN, 0.6, 0.8, 6), constant(720)));

        assertBounds(renderer, new Box(new Vec3(-0.5, -0.5, -3), new Vec3(0.5, 0.5, 3)));
    }

    @Test
    void boundsAreFoundWhereRangesProveNothingFarOut() {
        Field a = ball(new Vec3(3, 0, 0), 1);
        Field b = constant(1).minus(X.pow(4)).minus(Y.pow(4)).minus(Z.pow(4));
        Field cancelling = a.plus(b).plus(a.square().plus(b.square()).plus(1e-9).sqrt());

        assertBounds(of(cancelling), new Box(new Vec3(-1, -1, -1), new Vec3(4, 1, 1)));
    }

    @Test
    void solidsThatDoNotEndAreCutAtTwo() {
        Field wire = Transforms.rotateX(Solids.cylinder(constant(0.01)), constant(31));
        Field step = constant(3);
        Field grid = ball(new Vec3(1, 1, 1), 0.2).at(X.mod(step), Y.mod(step), Z.mod(step));
        for (Field endless : List.of(wire, grid, Z.negate(), Z.minus(X.square()).minus(Y.square()))) {
            assertThat(of(endless).cut(0)).isEqualTo(Box.cube(2));
            assertThat(of(endless).notices()).containsExactly(new Notice(Notice.Kind.ENDLESS, 0));
        }
    }

    @Test
    void slipsOfSignAndDomainGetNotices() {
        Field sphere = ball(Vec3.ORIGIN, 1);

        assertThat(of(sphere.negate()).notices()).contains(new Notice(Notice.Kind.INSIDE_OUT, 0));
        assertThat(of(sphere.min(X.minus(2))).notices()).containsExactly(new Notice(Notice.Kind.EMPTY, 0));
        assertThat(of(sphere.min(Z.sqrt())).notices()).containsExactly(new Notice(Notice.Kind.NO_VALUE, 0));
    }

    @Test
    void theDefaultViewHoldsTheWholeSolidAndIsFilledByIt() {
        for (Field field : List.of(brick(new Vec3(9, 9, 9), 300, 300, 300), ball(new Vec3(0, 0, 1), 1e-5))) {
            Renderer renderer = of(field);
            float[] depth = renderer.render(Shot.of(renderer.camera(), 40, 40).withDepth(true))
                    .depth();
            int covered = 0;
            for (int pixel = 0; pixel < depth.length; pixel++) {
                boolean onBorder = pixel < 40 || pixel >= 1560 || pixel % 40 == 0 || pixel % 40 == 39;
                assertThat(onBorder && Float.isFinite(depth[pixel])).isFalse();
                covered += Float.isFinite(depth[pixel]) ? 1 : 0;
            }
            assertThat(covered).isGreaterThan(depth.length / 3);
        }
    }

    @Test
    void thePictureAndItsWorkAreTheSameForAnyNumberOfThreads() {
        Renderer renderer = Renderer.of(onBlack(
                        new Solid(ball(Vec3.ORIGIN, 1), GLASS),
                        new Solid(brick(new Vec3(1, 1, 0), 1, 1, 1), MATTE.withReflect(0.4)))
                .withGrounds(List.of(new Ground(-1, MATTE))));
        Shot shot = Shot.of(renderer.camera(), 150, 90).withSamples(3).withSoftLight(true);
        Picture alone = renderer.render(shot.withThreads(1));
        Picture shared = renderer.render(shot.withThreads(5));

        assertThat(shared.argb()).isEqualTo(alone.argb());
        assertThat(shared.work()).isEqualTo(alone.work());
        assertThat(renderer.render(shot.withWorkLimit(alone.work())).argb()).isEqualTo(alone.argb());
        assertThatThrownBy(() -> renderer.render(shot.withWorkLimit(alone.work() - 1)))
                .isInstanceOf(WorkLimitException.class);
    }

    @Test
    void progressCanCancel() {
        Renderer renderer = of(ball(Vec3.ORIGIN, 1));

        assertThatThrownBy(() ->
                        renderer.render(Shot.of(renderer.camera(), 300, 300).withProgress(share -> share < 0.5)))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void aFieldThatExpandsWithoutEndIsRefused() {
        Field doubling = ball(Vec3.ORIGIN, 1);
        for (int i = 0; i < 60; i++) {
            doubling = doubling.at(X.plus(1), Y, Z).max(doubling.at(X.times(2), Y, Z));
        }
        Field field = doubling;

        assertThatThrownBy(() -> of(field)).isInstanceOf(FieldTooLargeException.class);
    }

    @Test
    void anEndlessHollowIsInsideOutButAHalfSpaceOrAConeIsNot() {
        Notice insideOut = new Notice(Notice.Kind.INSIDE_OUT, 0);
        Field around = Field.X.square().plus(Field.Y.square());
        for (Field field : List.of(around.minus(1), Field.Z.square().minus(1), around.minus(Field.Z))) {
            assertThat(of(field).notices()).contains(insideOut);
        }
        for (Field field :
                List.of(Field.Z, Field.Z.square().minus(around), around.negate().plus(1))) {
            assertThat(of(field).notices()).doesNotContain(insideOut);
        }
    }

    @Test
    void theBoundsHoldAWire() {
        Field around = Field.X.square().plus(Field.Y.square());
        Field wire = around.negate().plus(4e-6).min(Field.Z.abs().negate().plus(1));
        Field ball = around.plus(Field.Z.square()).negate().plus(0.25);
        assertBounds(of(ball.max(wire)), new Box(new Vec3(-0.5, -0.5, -1), new Vec3(0.5, 0.5, 1)));
    }

    private static void assertBounds(Renderer renderer, Box expected) {
        assertThat(renderer.notices()).isEmpty();
        assertThat(Boxes.holds(renderer.cut(0), expected)).isTrue();
        for (int axis = 0; axis < 3; axis++) {
            double slack = 0.04 * Boxes.longestSide(expected);
            assertThat(renderer.bounds().low().get(axis))
                    .isCloseTo(expected.low().get(axis), within(slack));
            assertThat(renderer.bounds().high().get(axis))
                    .isCloseTo(expected.high().get(axis), within(slack));
        }
    }
}
