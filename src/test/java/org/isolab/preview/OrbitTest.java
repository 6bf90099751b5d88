package org.isolab.preview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.isolab.render.scene.Camera;
import org.isolab.render.scene.Vec3;
import org.junit.jupiter.api.Test;

class OrbitTest {
    private static final Camera FRONT = new Camera(new Vec3(1, -3, 3), new Vec3(1, 2, 3), 40);

    @Test
    void aQuarterTurnGoesFromTheFrontToTheRightSide() {
        assertThat(Orbit.turned(FRONT, 90, 0).from().minus(new Vec3(6, 2, 3)).length())
                .isLessThan(1e-12);
    }

    @Test
    void leavesTheViewFromAboveWithoutSpinningIt() {
        Camera tilted = Orbit.turned(Orbit.fromSide(FRONT, new Vec3(0, 0, 1)), 0, -90);
        assertThat(tilted.from().minus(FRONT.from()).length()).isLessThan(1e-12);
    }

    @Property(tries = 200, seed = "3")
    void turningKeepsTheDistanceAndNeverGoesOverThePole(
            @ForAll @DoubleRange(min = -720, max = 720) double around,
            @ForAll @DoubleRange(min = -720, max = 720) double upwards) {
        Camera turned = Orbit.turned(FRONT, around, upwards);
        assertThat(turned.from().minus(FRONT.to()).length()).isCloseTo(5, within(1e-12));
        assertThat(turned.right().x()).isCloseTo(Math.cos(Math.toRadians(around)), within(1e-9));
    }

    @Property(tries = 200, seed = "4")
    void thePointLookedAtFollowsAPan(
            @ForAll @DoubleRange(min = -80, max = 80) double upwards,
            @ForAll @DoubleRange(min = -1, max = 1) double right,
            @ForAll @DoubleRange(min = -1, max = 1) double down) {
        Vec3 place = Orbit.projected(Orbit.panned(Orbit.turned(FRONT, 30, upwards), right, down), FRONT.to());
        assertThat(place.minus(new Vec3(right, down, 5)).length()).isLessThan(1e-9);
    }

    @Test
    void endlessZoomingLeavesAUsableCamera() {
        assertThat(Orbit.zoomed(FRONT, 2).from()).isEqualTo(new Vec3(1, -0.5, 3));
        Camera camera = FRONT;
        for (int step = 0; step < 2000; step++) {
            camera = Orbit.zoomed(camera, 2);
        }
        assertThat(camera.forward().y()).isCloseTo(1, within(1e-6));
    }
}
