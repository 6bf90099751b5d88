package org.isolab.render.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.isolab.render.field.Field.ONE;
import static org.isolab.render.field.Field.X;
import static org.isolab.render.field.Field.Y;
import static org.isolab.render.field.Field.ZERO;
import static org.isolab.render.field.Field.constant;
import static org.isolab.render.field.Probes.at;

import java.util.function.DoubleFunction;
import org.isolab.render.scene.Vec3;
import org.junit.jupiter.api.Test;

class TransformsTest {
    private static final Field RIGHT_ANGLE = constant(90);

    private static Field ballAt(double x, double y, double z) {
        return Transforms.move(Solids.sphere(constant(0.3)), constant(x), constant(y), constant(z));
    }

    private static void assertCentre(Field ball, double x, double y, double z) {
        assertThat(at(ball, x, y, z)).isCloseTo(0.3, within(1e-12));
    }

    @Test
    void turnsAreCounterClockwiseFromTheTipOfTheAxis() {
        assertCentre(Transforms.rotateX(ballAt(0, 1, 0), RIGHT_ANGLE), 0, 0, 1);
        assertCentre(Transforms.rotateY(ballAt(0, 0, 1), RIGHT_ANGLE), 1, 0, 0);
        assertCentre(Transforms.rotateZ(ballAt(1, 0, 0), constant(-450)), 0, -1, 0);
        assertCentre(Transforms.rotateZ(ballAt(2, 0, 0), constant(30)), Math.sqrt(3), 1, 0);
        assertThat(at(Transforms.rotateZ(X, constant(180)), 0, 1, 0)).isCloseTo(0, within(0.0));
    }

    @Test
    void onlyUniformScalingScalesTheValue() {
        assertThat(at(Transforms.scale(Solids.sphere(ONE), constant(-2)), 5, 0, 0))
                .isEqualTo(-3);
        assertThat(at(Transforms.scale(Solids.sphere(ONE), constant(2), ONE, ONE), 5, 0, 0))
                .isEqualTo(-1.5);
    }

    @Test
    void warpsCarryAPointWhereTheySay() {
        assertCentre(Transforms.twist(ballAt(1, 0, 2), constant(45)), 0, 1, 2);
        assertCentre(Transforms.bend(ballAt(0, 0, 1), RIGHT_ANGLE), 2 / Math.PI, 0, 2 / Math.PI);
        assertCentre(Transforms.bend(ballAt(1, 2, 3), ZERO), 1, 2, 3);
        assertCentre(Transforms.taper(ballAt(1, 1, 2), constant(0.5)), 2, 2, 2);
        assertCentre(Transforms.shear(ballAt(0, 0, 2), ONE, constant(-0.5)), 2, -1, 2);
        assertCentre(Transforms.mirror(ballAt(1, 0, 3), Point.of(2, -2, 0)), 0, 1, 3);
        assertThat(at(Transforms.taper(Solids.cylinder(ONE), ONE), 0, 0, -2)).isNegative();
    }

    @Test
    void numbersAreTakenAtThePointBeingTested() {
        assertThat(at(Transforms.move(X, Y, ONE, ZERO), 5, 2, 0)).isEqualTo(3);
    }

    @Test
    void gridsHoldTheirCopiesWhetherFewOrMany() {
        for (int count : new int[] {1, 3, 4, 5, 6}) {
            Field grid = Transforms.repeat(ballAt(0, 0, 0), Point.of(0.4, 0.5, 0.45), Point.of(count, count, 3));
            Probes.assertField(
                    grid,
                    p -> 0.3
                            - new Vec3(toRow(p.x(), 0.4, count), toRow(p.y(), 0.5, count), toRow(p.z(), 0.45, 3))
                                    .length(),
                    1e-12);
        }
        assertCentre(Transforms.repeat(ballAt(0, 0, 1), Point.of(2, 3, 0)), -200, 30, 1);
    }

    private static double toRow(double coordinate, double step, int count) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            least = Math.min(least, Math.abs(coordinate - step * (i - (count - 1) / 2.0)));
        }
        return least;
    }

    @Test
    void ringsHoldTheirCopiesWhetherFewOrMany() {
        for (int count : new int[] {1, 7, 100}) {
            DoubleFunction<Vec3> centres = t -> {
                double angle = 2 * Math.PI * Math.floor(t * count) / count;
                return new Vec3(Math.cos(angle), Math.sin(angle), 0);
            };
            Probes.assertField(
                    Transforms.repeatRadial(ballAt(1, 0, 0), constant(count)),
                    p -> 0.3 - Probes.toCurve(p, centres),
                    1e-9);
        }
    }
}
