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
import static org.isolab.render.field.Probes.points;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.isolab.render.scene.Vec3;
import org.isolab.render.tape.Tape;
import org.isolab.render.trace.Picture;
import org.isolab.render.trace.Sampler;
import org.junit.jupiter.api.Test;

class RadiusOffsetTest {
    private static final Field BALL = ONE.minus(X.square()).minus(Y.square()).minus(Z.square());
    private static final Field CUBE = Sets.intersect(
            Sets.intersect(Solids.slab(X, ONE), Solids.slab(Y, ONE), Alpha.ZERO), Solids.slab(Z, ONE), Alpha.ZERO);

    private static Field offset(Field field, double radius) {
        return Offsets.radius(field, constant(radius));
    }

    private static double depthInCube(Vec3 point) {
        return Probes.depthInBox(point, 0.5, 0.5, 0.5);
    }

    /** Every hit lies on the surface, and no ray passes through the solid before its hit. */
    private static void assertDrawn(Field field, ToDoubleFunction<Vec3> depth, double tolerance) {
        float[] distances = Probes.picture(field, 1).depth();
        int hits = 0;
        for (int pixel = 0; pixel < distances.length; pixel++) {
            Vec3 ray = Probes.ray(pixel);
            double deepest = Double.NEGATIVE_INFINITY;
            for (double t = 2; t < Math.min(distances[pixel], 6); t += 0.02) {
                deepest = Math.max(
                        deepest, depth.applyAsDouble(Probes.CAMERA.from().plus(ray.times(t))));
            }
            assertThat(deepest).as("passed through at pixel %d", pixel).isLessThan(tolerance);
            if (Float.isFinite(distances[pixel])) {
                hits++;
                assertThat(depth.applyAsDouble(Probes.CAMERA.from().plus(ray.times(distances[pixel]))))
                        .as("hit at pixel %d", pixel)
                        .isCloseTo(0, within(tolerance));
            }
        }
        assertThat(hits).isGreaterThan(40);
    }

    @Test
    void valuesAreTheExtremesOverTheBallInteriorOnesIncluded() {
        Probes.assertField(offset(BALL, 0.7), p -> 1 - Math.pow(Math.max(p.length() - 0.7, 0), 2), 1e-5);
        Probes.assertField(offset(BALL, -0.3), p -> 1 - Math.pow(p.length() + 0.3, 2), 1e-5);
    }

    @Test
    void valuesFollowTheRidgesOfAFieldThatIsNotSmooth() {
        Field cube = Solids.slab(X, ONE).min(Solids.slab(Y, ONE)).min(Solids.slab(Z, ONE));
        // The maximum is the greatest t for which the ball reaches the cube that is shrunk by t.
        ToDoubleFunction<Vec3> expected = p -> {
            double low = -3;
            double high = 0.5;
            for (int i = 0; i < 50; i++) {
                double t = (low + high) / 2;
                boolean reaches = Probes.depthInBox(p, 0.5 - t, 0.5 - t, 0.5 - t) >= -0.4;
                low = reaches ? t : low;
                high = reaches ? high : t;
            }
            return low;
        };
        Probes.assertField(offset(cube, 0.4), expected, 1e-3);
    }

    @Test
    void valuesOfAFieldWithManyPeaksMatchADenseSearch() {
        Field waves =
                X.times(4).sin().times(Y.times(3).cos()).plus(Z.times(5).sin()).plus(X.times(0.3));
        Sampler field = Sampler.of(waves);
        Sampler grown = Sampler.of(offset(waves, 0.9));
        List<Vec3> ball = points(30_000, 1).stream()
                .map(p -> p.times(0.9 / Math.max(1, p.length())))
                .toList();
        for (Vec3 centre : points(12, 1.5)) {
            double sampled = ball.stream()
                    .mapToDouble(p -> at(field, centre.plus(p)))
                    .max()
                    .orElseThrow();
            assertThat(at(grown, centre)).isBetween(sampled - 1e-6, sampled + 0.06);
        }
    }

    @Test
    void aCubeGrowsToSteinersVolume() {
        int count = 40_000;
        double[][] at = new double[4][count];
        for (int i = 0; i < count; i++) {
            // Roberts' sequence fills a cube far more evenly than chance does.
            at[0][i] = 0.8 * (i * 0.8191725133961645 % 1);
            at[1][i] = 0.8 * (i * 0.6710436067037893 % 1);
            at[2][i] = 0.8 * (i * 0.5497004779019703 % 1);
        }
        Sampler.of(offset(CUBE, 0.3)).values(at[0], at[1], at[2], at[3], count);
        double share = Arrays.stream(at[3]).filter(value -> value >= 0).count() / (double) count;
        double steiner = 1 + 6 * 0.3 + 3 * Math.PI * 0.09 + 4 * Math.PI * 0.027 / 3;
        assertThat(share * Math.pow(1.6, 3)).isCloseTo(steiner, within(0.002 * steiner));
    }

    @Test
    void aCubeIsRoundedAlikeWhateverItsField() {
        Field steep = Field.of(Op.ATAN, CUBE.times(1e4));
        Field flat = CUBE.square().times(CUBE);
        for (Field cube : List.of(Solids.box(ONE, ONE, ONE), CUBE, steep, flat)) {
            assertDrawn(offset(cube, 0.3), p -> depthInCube(p) + 0.3, 1e-3);
        }
        assertDrawn(offset(CUBE, -0.15), p -> depthInCube(p) - 0.15, 1e-3);
    }

    @Test
    void aHollowedSolidShrinksAndGrowsAtItsConcaveFaceToo() {
        Field bowl = Sets.subtract(BALL, BALL.at(X.minus(0.6), Y.plus(0.8), Z), Alpha.ZERO);
        Vec3 bite = new Vec3(0.6, -0.8, 0);
        assertDrawn(
                offset(bowl, -0.1), p -> Math.min(1 - p.length(), p.minus(bite).length() - 1) - 0.1, 1e-3);
        assertDrawn(offset(bowl, 0.2), p -> 0.2 - toBowl(p, bite), 1e-3);
    }

    /** The nearest point is on one of the two spheres, or on the circle in which they meet. */
    private static double toBowl(Vec3 p, Vec3 bite) {
        double along = p.dot(bite);
        double least = Math.hypot(along - 0.5, p.minus(bite.times(along)).length() - Math.sqrt(0.75));
        if (along / p.length() < 0.5) {
            least = Math.min(least, Math.abs(p.length() - 1));
        }
        if ((1 - along) / p.minus(bite).length() > 0.5) {
            least = Math.min(least, Math.abs(p.minus(bite).length() - 1));
        }
        return p.length() < 1 && p.minus(bite).length() > 1 ? 0 : least;
    }

    @Test
    void specksWiresAndFoilsGrowWhole() {
        Field speck = offset(BALL.minus(1 - 1e-6), 0.8);
        assertDrawn(speck, p -> 0.801 - p.length(), 1e-3);
        assertThat(at(speck, 0, 0, 0)).isPositive();
        Field wire = constant(1e-8).minus(Y.square()).minus(Z.square()).min(Solids.slab(X, constant(2)));
        assertDrawn(offset(wire, 0.2), p -> Probes.depthInBox(p, 1, 0, 0) + 0.2, 1e-3);
        Field foil = Solids.slab(Z, constant(2e-4)).min(Solids.slab(X, ONE)).min(Solids.slab(Y, ONE));
        assertDrawn(offset(foil, 0.1), p -> Probes.depthInBox(p, 0.5, 0.5, 1e-4) + 0.1, 1e-3);
    }

    @Test
    void anEndlessSolidGrowsEverywhere() {
        Field pillar = constant(0.09).minus(X.square()).minus(Y.square());
        assertDrawn(offset(pillar, 0.2), p -> Math.min(0.5 - Math.hypot(p.x(), p.y()), 1.6 - Math.abs(p.z())), 1e-3);
    }

    @Test
    void theRadiusMayBeAFieldAndChangeSign() {
        assertDrawn(Offsets.radius(CUBE, Z.times(0.3)), p -> depthInCube(p) + 0.3 * p.z(), 1e-3);
    }

    @Test
    void shrinkingAndThenGrowingRoundsTheEdges() {
        assertDrawn(offset(offset(CUBE, -0.2), 0.2), p -> Probes.depthInBox(p, 0.3, 0.3, 0.3) + 0.2, 1e-3);
        assertDrawn(offset(offset(CUBE, 0.1), 0.2), p -> depthInCube(p) + 0.3, 1e-3);
    }

    @Test
    void itsValueIsDrawnWhereASumNeedsIt() {
        assertDrawn(offset(BALL, 0.3).minus(0.75), p -> 0.8 - p.length(), 2e-3);
    }

    @Test
    void movedAndScaledDistancesAreOffsetByFormula() {
        Field box =
                Transforms.scale(Transforms.rotateZ(Solids.box(ONE, constant(0.5), ONE), constant(90)), constant(2));
        Field union = Sets.union(box, Transforms.move(BALL, ONE, ZERO, ZERO), Alpha.ZERO);
        ToDoubleFunction<Vec3> inBox = p -> Probes.depthInBox(p, 0.5, 1, 1);
        ToDoubleFunction<Vec3> inBall = p -> 1 - p.minus(new Vec3(1, 0, 0)).length();
        Probes.assertSigns(
                offset(union, 0.2), p -> Math.max(inBox.applyAsDouble(p), inBall.applyAsDouble(p)) + 0.2, 1e-3, 3000);
        Probes.assertSigns(
                offset(Sets.subtract(box, Transforms.move(BALL, ONE, ZERO, ZERO), Alpha.ZERO), -0.1),
                p -> Math.min(inBox.applyAsDouble(p), -inBall.applyAsDouble(p)) - 0.1,
                1e-3,
                3000);
        assertThat(Tape.ofSigns(offset(box, 0.2)).cost()).isLessThan(50);
    }

    @Test
    void thePictureIsTheSameForAnyNumberOfThreads() {
        Field grown = offset(Sets.subtract(CUBE, BALL.minus(0.6), Alpha.ZERO), 0.1);
        Picture alone = Probes.picture(grown, 1);
        Picture shared = Probes.picture(grown, 4);
        assertThat(shared.argb()).isEqualTo(alone.argb());
        assertThat(shared.depth()).isEqualTo(alone.depth());
    }
}
