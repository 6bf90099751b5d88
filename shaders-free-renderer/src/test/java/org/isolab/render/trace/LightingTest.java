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

import java.util.List;
import java.util.stream.IntStream;
import org.isolab.render.field.Field;
import org.isolab.render.scene.Camera;
import org.isolab.render.scene.Color;
import org.isolab.render.scene.Ground;
import org.isolab.render.scene.Light;
import org.isolab.render.scene.Paint;
import org.isolab.render.scene.Scene;
import org.isolab.render.scene.Solid;
import org.isolab.render.scene.Textures;
import org.isolab.render.scene.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LightingTest {
    private static final int SIDE = 80;
    private static final Camera CAMERA = new Camera(new Vec3(0, -4, 3), Vec3.ORIGIN, 40);
    private static final Vec3 LAMP = new Vec3(4, 1, 6);
    private static final Vec3 CENTRE = new Vec3(0.5, 0.5, 0.9);

    @Test
    void everyEightBitColourThatGlowsComesBackAsItself() {
        for (int code = 0; code < 256; code++) {
            Color color = Color.ofSrgb(code * 0x010101);
            assertThat(Srgb.argb(color.red(), color.green(), color.blue())).isEqualTo(0xFF000000 | code * 0x010101);
        }
        Picture picture = draw(onBlack(new Solid(ball(Vec3.ORIGIN, 1), glowing(0x1E90FF))), CAMERA, 1);
        assertThat(picture.argb()).containsExactly(0xFF1E90FF);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1, 1e6})
    void aBallIsLitByTheCosineLawWithoutAcneInAnyUnit(double unit) {
        Camera camera = new Camera(CAMERA.from().times(unit), Vec3.ORIGIN, 30);
        Scene scene = onBlack(new Solid(ball(Vec3.ORIGIN, unit), MATTE));
        Picture lit = draw(lit(scene, LAMP.times(unit), 0.5), camera, SIDE);
        Picture unlit = draw(lit(scene, LAMP.times(unit), 0), camera, SIDE);
        for (int pixel = 0; pixel < SIDE * SIDE; pixel++) {
            if (Float.isFinite(lit.depth()[pixel])) {
                Vec3 normal = CAMERA.from().plus(ray(camera, SIDE, pixel).times(lit.depth()[pixel] / unit));
                double cosine = Math.max(0, normal.dot(LAMP.minus(normal).unit()));
                assertThat(red(lit, pixel) - red(unlit, pixel)).isCloseTo(0.8 * 0.5 * cosine, within(0.008));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1, 2, 4, 8, 16})
    void aFaceOnTheBorderOfACheckerHasTheColourOfTheCellWithinFromAnyDistance(double distance) {
        Paint checker = Textures.checker(Paint.of(Color.WHITE), Paint.of(Color.ofSrgb(0)), Field.ONE);
        Vec3 middle = new Vec3(0.5, 0.5, 1);
        Camera camera = new Camera(middle.plus(new Vec3(0.3, -0.4, 1).times(distance)), middle, 20 / distance);
        Scene cube = onBlack(new Solid(brick(Vec3.ORIGIN, 2, 2, 2), glowing(0).withPaint(checker)));

        assertThat(draw(cube, camera, 40).argb()).containsOnly(0xFFFFFFFF);
    }

    @Test
    void aBallShadowsTheGroundWithinItsCone() {
        Scene scene = ballOverGround(new Solid(ball(CENTRE, 0.5), MATTE));
        Picture picture = draw(scene, CAMERA, SIDE);
        int shadowed = 0;
        for (int pixel = 0; pixel < SIDE * SIDE; pixel++) {
            double miss = missOfLight(picture, pixel);
            if (miss < 0.495 || miss > 0.505) {
                assertThat(red(picture, pixel) < 0.3).isEqualTo(miss < 0.5);
                shadowed += miss < 0.5 ? 1 : 0;
            }
        }
        assertThat(shadowed).isGreaterThan(100);
    }

    @Test
    void glassCastsALighterShadow() {
        Picture opaque = draw(ballOverGround(new Solid(ball(CENTRE, 0.5), MATTE)), CAMERA, SIDE);
        Picture glass = draw(ballOverGround(new Solid(ball(CENTRE, 0.5), GLASS)), CAMERA, SIDE);
        Picture open = draw(ballOverGround(), CAMERA, SIDE);
        int pixel = IntStream.range(0, SIDE * SIDE)
                .filter(candidate -> missOfLight(opaque, candidate) < 0.3)
                .findFirst()
                .orElseThrow();

        assertThat(red(glass, pixel)).isStrictlyBetween(red(opaque, pixel) + 0.1, red(open, pixel) - 0.05);
    }

    @Test
    void noLightLeaksIntoAThinClosedRoom() {
        Field room = brick(Vec3.ORIGIN, 2.002, 2.002, 2.002)
                .min(brick(Vec3.ORIGIN, 2, 2, 2).negate());
        Scene scene = onBlack(new Solid(room, MATTE));
        Camera camera = new Camera(new Vec3(0.5, 0.4, 0.3), new Vec3(-1, -1, -1), 70);

        assertThat(draw(lit(scene, LAMP, 1), camera, 200).argb())
                .isEqualTo(draw(lit(scene, LAMP, 0), camera, 200).argb());
    }

    @Test
    void colouredLightsAddUpChannelByChannel() {
        Scene scene = onBlack(new Solid(ball(Vec3.ORIGIN, 1), MATTE));
        Light redLight = new Light(LAMP, new Color(0.7, 0, 0));
        Light blueLight = new Light(new Vec3(-5, -3, 1), new Color(0, 0, 0.7));
        int[] both = draw(scene.withLights(List.of(redLight, blueLight)), CAMERA, SIDE)
                .argb();
        int[] reds = draw(scene.withLights(List.of(redLight)), CAMERA, SIDE).argb();
        int[] blues = draw(scene.withLights(List.of(blueLight)), CAMERA, SIDE).argb();

        assertThat(reds).isNotEqualTo(blues);
        for (int pixel = 0; pixel < both.length; pixel++) {
            assertThat(both[pixel]).isEqualTo((reds[pixel] & 0xFFFFFF00) | (blues[pixel] & 0xFF));
        }
    }

    @Test
    void antialiasingGivesADiscItsArea() {
        Camera camera = new Camera(new Vec3(0, -5, 0), Vec3.ORIGIN, 30);
        Picture picture = Renderer.of(onBlack(new Solid(ball(Vec3.ORIGIN, 1), glowing(0xFFFFFF))))
                .render(Shot.of(camera, 16, 16).withSamples(100));

        double radius = 8 * Math.tan(Math.asin(0.2)) / Math.tan(Math.toRadians(15));
        assertThat(IntStream.range(0, 256)
                        .mapToDouble(pixel -> red(picture, pixel))
                        .sum())
                .isCloseTo(Math.PI * radius * radius, within(0.5));
    }

    @Test
    void softLightBlursAShadowsEdgeAndDarkensAContact() {
        Renderer renderer = Renderer.of(ballOverGround(new Solid(ball(CENTRE, 0.5), MATTE)));
        Shot shot = Shot.of(CAMERA, SIDE, SIDE).withDepth(true).withSoftLight(true);
        Picture hard = renderer.render(shot);
        Picture soft = renderer.render(shot.withSamples(32));

        assertThat(hard.argb())
                .isEqualTo(renderer.render(shot.withSoftLight(false)).argb());
        assertThat(meanGain(hard, soft, 0.44, 0.48)).isGreaterThan(0.03);
        assertThat(meanGain(hard, soft, 0.52, 0.56)).isLessThan(-0.03);

        Renderer resting = Renderer.of(lit(ballOverGround(new Solid(ball(new Vec3(0, 0, 0.5), 0.5), MATTE)), LAMP, 0));
        Shot contact = Shot.of(new Camera(new Vec3(0, -4, 0.3), new Vec3(0, -0.2, 0), 0.1), 1, 1);
        assertThat(red(resting.render(contact.withSamples(64).withSoftLight(true)), 0))
                .isLessThan(0.6 * red(resting.render(contact), 0));
    }

    private static double meanGain(Picture before, Picture after, double leastMiss, double mostMiss) {
        return IntStream.range(0, SIDE * SIDE)
                .filter(pixel -> missOfLight(before, pixel) > leastMiss && missOfLight(before, pixel) < mostMiss)
                .mapToDouble(pixel -> red(after, pixel) - red(before, pixel))
                .average()
                .orElseThrow();
    }

    /** How far the light's path to the ground in a pixel passes from the ball's centre; NaN off the ground. */
    private static double missOfLight(Picture picture, int pixel) {
        Vec3 point = CAMERA.from().plus(ray(CAMERA, SIDE, pixel).times(picture.depth()[pixel]));
        return Math.abs(point.z()) < 1e-3 ? miss(point, LAMP.minus(point).unit(), CENTRE) : Double.NaN;
    }

    private static Scene ballOverGround(Solid... solids) {
        return lit(onBlack(solids).withGrounds(List.of(new Ground(0, MATTE))), LAMP, 0.8);
    }

    private static Scene lit(Scene scene, Vec3 from, double brightness) {
        return scene.withLights(List.of(new Light(from, Color.WHITE.times(brightness))));
    }
}
