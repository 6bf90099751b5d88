package org.isolab.render.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.isolab.render.trace.TestScenes.GLASS;
import static org.isolab.render.trace.TestScenes.MATTE;
import static org.isolab.render.trace.TestScenes.ball;
import static org.isolab.render.trace.TestScenes.ray;
import static org.isolab.render.trace.TestScenes.toBall;

import java.util.List;
import org.isolab.render.scene.Camera;
import org.isolab.render.scene.Color;
import org.isolab.render.scene.Ground;
import org.isolab.render.scene.Light;
import org.isolab.render.scene.Scene;
import org.isolab.render.scene.Solid;
import org.isolab.render.scene.Vec3;
import org.isolab.render.trace.RayReport.Kind;
import org.junit.jupiter.api.Test;

class InspectionTest {
    private static final Camera CAMERA = new Camera(new Vec3(0, -5, 1), Vec3.ORIGIN, 30);
    private static final Shot SHOT = Shot.of(CAMERA, 20, 20);

    private final Renderer renderer =
            Renderer.of(Scene.of(List.of(new Solid(ball(Vec3.ORIGIN, 1), GLASS.withTransparency(0.8))))
                    .withGrounds(List.of(new Ground(-1, MATTE)))
                    .withLights(List.of(new Light(new Vec3(3, -6, 5), Color.WHITE.times(0.6)))));

    @Test
    void theStretchesCloseInOnTheSurfaceAndSkipOnlyEmptySpace() {
        RayReport report = renderer.inspect(SHOT, 13, 8);
        double distance = toBall(CAMERA.from(), ray(CAMERA, 20, 8 * 20 + 13), Vec3.ORIGIN, 1);

        assertThat(report.length()).isCloseTo(distance, within(1e-3));
        assertThat(report.solid()).isZero();
        assertThat(report.stretches()).hasSizeGreaterThan(1).allSatisfy(stretch -> {
            assertThat(stretch.clearTo()).isBetween(stretch.from(), Math.min(stretch.to(), distance + 1e-9));
            assertThat(stretch.crossedBy()).isGreaterThan(distance - 1e-9);
        });
    }

    @Test
    void theBranchesObeyTheLawsOfReflectionAndRefraction() {
        RayReport report = renderer.inspect(SHOT, 13, 8);
        Vec3 normal = report.origin().plus(report.direction().times(report.length()));
        double sine = report.direction().cross(normal).length();

        assertThat(report.branches())
                .extracting(RayReport::kind)
                .containsExactly(Kind.SHADOW, Kind.REFRACTED, Kind.REFLECTED);
        assertThat(report.branches().get(1).direction().cross(normal).length()).isCloseTo(sine / 1.5, within(1e-3));
        assertThat(report.branches().get(2).direction().dot(normal))
                .isCloseTo(-report.direction().dot(normal), within(1e-3));
    }

    @Test
    void theLightOfAllRaysAddsUpToThePixel() {
        Picture picture = renderer.render(SHOT);
        for (int pixel = 0; pixel < 400; pixel += 23) {
            assertThat(renderer.inspect(SHOT, pixel % 20, pixel / 20).light().red())
                    .isCloseTo(TestScenes.red(picture, pixel), within(0.01));
        }
    }
}
