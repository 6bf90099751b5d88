package org.isolab.render.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.isolab.render.trace.TestScenes.GLASS;
import static org.isolab.render.trace.TestScenes.MATTE;
import static org.isolab.render.trace.TestScenes.ball;
import static org.isolab.render.trace.TestScenes.brick;
import static org.isolab.render.trace.TestScenes.draw;
import static org.isolab.render.trace.TestScenes.glowing;
import static org.isolab.render.trace.TestScenes.miss;
import static org.isolab.render.trace.TestScenes.onBlack;
import static org.isolab.render.trace.TestScenes.ray;
import static org.isolab.render.trace.TestScenes.red;
import static org.isolab.render.trace.TestScenes.toBall;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.isolab.render.field.Field;
import org.isolab.render.scene.Camera;
import org.isolab.render.scene.Color;
import org.isolab.render.scene.Ground;
import org.isolab.render.scene.Paint;
import org.isolab.render.scene.Scene;
import org.isolab.render.scene.Solid;
import org.isolab.render.scene.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Mirrors and glass against the laws of reflection, Snell and Fresnel. */
class OpticsTest {
    private static final int SIDE = 96;
    private static final Camera FRONT = new Camera(new Vec3(0, -5, 0), Vec3.ORIGIN, 20);

    @Test
    void aMirrorShowsAMarkerAtItsMirrorImage() {
        Camera camera = new Camera(new Vec3(0, -4, 2), new Vec3(0.2, 0, -1), 15);
        Scene scene = onBlack(
                new Solid(brick(new Vec3(0, 0, -0.5), 6, 6, 1), MATTE.withReflect(1)),
                new Solid(ball(new Vec3(0.3, 0, 1), 0.25), glowing(0xFF0000)));

        assertMarker(
                draw(scene, camera, SIDE),
                0.25,
                pixel -> miss(camera.from(), ray(camera, SIDE, pixel), new Vec3(0.3, 0, -1)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1.33, 1.5})
    void aGlassBallShowsAMarkerWhereSnellSays(double ior) {
        Vec3 marker = new Vec3(0.25, 3, 0.15);
        Scene scene = onBlack(
                new Solid(ball(Vec3.ORIGIN, 1), GLASS.withIor(ior)), new Solid(ball(marker, 0.2), glowing(0xFF0000)));

        assertMarker(draw(scene, FRONT, SIDE), 0.2, pixel -> {
            Vec3 direction = ray(FRONT, SIDE, pixel);
            Vec3 entry = FRONT.from().plus(direction.times(toBall(FRONT.from(), direction, Vec3.ORIGIN, 1)));
            Vec3 inner = refracted(direction, entry, 1 / ior);
            Vec3 exit = entry.minus(inner.times(2 * entry.dot(inner)));
            return miss(exit, refracted(inner, exit.times(-1), ior), marker);
        });
    }

    @Test
    void aSolidWithinGlassIsSeenThroughOneRefraction() {
        Vec3 marker = new Vec3(0.2, 0.1, 0);
        Scene scene = onBlack(new Solid(ball(Vec3.ORIGIN, 1), GLASS), new Solid(ball(marker, 0.3), glowing(0xFF0000)));

        assertMarker(draw(scene, FRONT, SIDE), 0.3, pixel -> {
            Vec3 direction = ray(FRONT, SIDE, pixel);
            Vec3 entry = FRONT.from().plus(direction.times(toBall(FRONT.from(), direction, Vec3.ORIGIN, 1)));
            return miss(entry, refracted(direction, entry, 1 / 1.5), marker);
        });
    }

    @Test
    void aPanePassesWhatFresnelSays() {
        Scene scene = onBlack(
                new Solid(brick(Vec3.ORIGIN, 2, 0.2, 2), GLASS),
                new Solid(brick(new Vec3(0, 2, 0), 2, 0.2, 2), glowing(0xFFFFFF)));

        // Each face reflects ((n - 1)/(n + 1))² = 0.04, and the light between them adds up to (1 - R)/(1 + R).
        assertThat(red(draw(scene, FRONT, 1), 0)).isCloseTo(0.96 / 1.04, within(0.008));
    }

    @Test
    void aPrismTurnsARayByTotalInternalReflection() {
        Field prism = brick(Vec3.ORIGIN, 2, 2, 2).min(Field.Z.minus(Field.Y));
        Scene scene = onBlack(new Solid(prism, GLASS), new Solid(ball(new Vec3(0, 0, 3), 0.2), glowing(0xFFFFFF)));

        assertThat(red(draw(scene, FRONT, 1), 0)).isCloseTo(0.96 / 1.04, within(0.008));
    }

    @Test
    void glassAndMirrorsVanishInEvenLight() {
        Scene scene = Scene.of(List.of(
                        new Solid(
                                brick(Vec3.ORIGIN, 1, 1, 1).max(ball(new Vec3(0.5, -0.3, 0.3), 0.5)),
                                GLASS.withIor(2.4)),
                        new Solid(ball(new Vec3(-0.9, 0, 0), 0.4), MATTE.withReflect(1))))
                .withBackground(Color.ofSrgb(0x808080));

        assertThat(draw(scene, new Camera(new Vec3(1, -4, 2), Vec3.ORIGIN, 30), SIDE)
                        .argb())
                .containsOnly(0xFF808080);
    }

    @Test
    void piecesOfGlassThatTouchOrOverlapHaveNoWallBetweenThem() {
        Field left = brick(new Vec3(-0.25, 0, 0), 0.5, 1, 1);
        Field right = brick(new Vec3(0.25, 0, 0), 0.5, 1, 1);
        Picture whole = overStripes(new Solid(brick(Vec3.ORIGIN, 1, 1, 1), GLASS));

        assertAlike(overStripes(new Solid(left.max(right), GLASS)), whole);
        assertAlike(
                overStripes(
                        new Solid(brick(Vec3.ORIGIN, 1, 1, 1), GLASS),
                        new Solid(ball(new Vec3(0.1, 0, 0), 0.3), GLASS)),
                whole);
    }

    @Test
    void raysCaughtBetweenMirrorsDoNotEndBlack() {
        Field hollow = brick(Vec3.ORIGIN, 30, 30, 30).min(ball(Vec3.ORIGIN, 8).negate());

        assertThat(draw(onBlack(new Solid(hollow, MATTE.withReflect(1))), FRONT, 8)
                        .argb())
                .doesNotContain(0xFF000000);
    }

    private static Picture overStripes(Solid... solids) {
        Field wave = Field.X.times(3).sin().times(0.4).plus(0.5);
        Ground ground = new Ground(-1, glowing(0).withPaint(new Paint(wave, wave, wave)));
        return draw(
                onBlack(solids).withGrounds(List.of(ground)), new Camera(new Vec3(3, -3, 2), Vec3.ORIGIN, 25), SIDE);
    }

    /** But for a few pixels on edges, where a ray may fall to either face. */
    private static void assertAlike(Picture actual, Picture expected) {
        int different = 0;
        for (int pixel = 0; pixel < SIDE * SIDE; pixel++) {
            different += Math.abs(red(actual, pixel) - red(expected, pixel)) > 0.02 ? 1 : 0;
        }
        assertThat(different).isLessThan(SIDE * SIDE / 200);
    }

    private static void assertMarker(Picture picture, double radius, IntToDoubleFunction missOfPixel) {
        int seen = 0;
        for (int pixel = 0; pixel < SIDE * SIDE; pixel++) {
            double miss = missOfPixel.applyAsDouble(pixel);
            if (miss < 0.98 * radius) {
                assertThat(red(picture, pixel)).isGreaterThan(0.8);
                seen++;
            } else if (miss > 1.02 * radius) {
                assertThat(red(picture, pixel)).isLessThan(0.3);
            }
        }
        assertThat(seen).isGreaterThan(30);
    }

    /** Snell's law by its angles; the normal faces the ray. */
    private static Vec3 refracted(Vec3 direction, Vec3 normal, double ratio) {
        Vec3 sideways = direction.minus(normal.times(direction.dot(normal)));
        double angle = Math.asin(ratio * sideways.length());
        return sideways.unit().times(Math.sin(angle)).minus(normal.times(Math.cos(angle)));
    }
}
