package org.isolab.compress.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.isolab.compress.Shapes;
import org.isolab.compress.gauge.Deviation;
import org.isolab.compress.gauge.Target;
import org.isolab.compress.gauge.Triangles;
import org.isolab.compress.model.Model;
import org.isolab.compress.model.Part;
import org.isolab.compress.model.Perturbation;
import org.isolab.compress.model.Shape;
import org.isolab.compress.model.Term;
import org.isolab.compress.model.Term.Side;
import org.isolab.mesh.Mesh;
import org.isolab.render.scene.Vec3;
import org.junit.jupiter.api.Test;

/** Faults that lie between any samples, in random places, against their sizes by geometry. */
class PromiseTest {
    /** Its facets sag by less than 0.02. */
    private static final Target BALL = target(Shapes.of("sphere(4)", 24));

    private static final Shape ROUND = Shape.ball(Vec3.ORIGIN, 4);

    private static Target target(Mesh... shells) {
        return new Target(new Triangles(Mesh.joined(List.of(shells))), Watch.silent());
    }

    private static Deviation measured(Target target, Model model) {
        return new Deviation(target, model, Watch.silent());
    }

    private static Vec3 direction(Random random) {
        return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
    }

    /** The ball with a perturbation that is just strong enough to raise a speck, or sink a bubble, at its centre. */
    private static Model withSpeck(Shape reach) {
        double field = Part.of(ROUND).baseQuadric().at(reach.centre());
        int weight = (int) (-field / Shape.STEP) - 2 * (int) Math.signum(field);
        return Model.EMPTY.with(new Part(ROUND, 0, List.of(new Perturbation(reach, weight))), true);
    }

    @Property(tries = 20, seed = "11")
    void noSpeckOrBubbleIsTooSmallToCount(@ForAll long seed) {
        var random = new Random(seed);
        double height = random.nextDouble(0.4, 1.6) * (random.nextBoolean() ? 1 : -1);
        Shape reach = Shape.ball(direction(random).times(4 + height), 0.125);
        double distance = Math.abs(reach.centre().length() - 4);
        assertThat(measured(BALL, withSpeck(reach)).fromModel()).isBetween(distance - 0.02, distance + 0.12);
    }

    @Test
    void specksAndBubblesWithinTheToleranceAreSweptAway() {
        for (double height : new double[] {0.55, -0.55}) {
            Shape reach = Shape.ball(new Vec3(2, 3, 6).times((4 + height) / 7), 0.375);
            var fit = new Fit(measured(BALL, withSpeck(reach)), List.of(), List.of());
            assertThat(fit.deviation().largest()).isGreaterThan(0.5);
            assertThat(Sweeper.sweep(BALL, fit, Watch.silent()).deviation().largest())
                    .isLessThan(0.2);
        }
    }

    @Property(tries = 10, seed = "12")
    void theMiddleOfAFaceCountsThoughEveryVertexIsOnTheModel(@ForAll long seed) {
        var random = new Random(seed);
        Mesh cube = Shapes.box(new Vec3(-1, -1, -1), new Vec3(1, 1, 1))
                .mapped(p -> p.times(2 / Math.sqrt(3)))
                .mapped(Shapes.turn(random));
        Deviation deviation = measured(target(cube), Model.EMPTY.with(Part.of(Shape.ball(Vec3.ORIGIN, 2)), true));
        double truth = 2 - 2 / Math.sqrt(3);
        assertThat(deviation.fromMesh()).isBetween(truth, truth + 0.02);
        assertThat(deviation.fromModel()).isBetween(truth, truth + 0.02);
        // A fault that is counted but not listed could never be mended.
        assertThat(deviation.misses(deviation.fromMesh() - 0.02)).isNotEmpty();
    }

    @Test
    void aSeamBetweenTwoTermsIsNoSurface() {
        List<Part> parts = List.of(Part.of(ROUND), Part.of(Shape.ball(new Vec3(4, 1, 0), 4)));
        Term near = new Term(true, List.of(new Side(0, true), new Side(1, true)));
        Term far = new Term(true, List.of(new Side(0, true), new Side(1, false)));
        assertThat(measured(BALL, new Model(parts, List.of(near, far))).largest())
                .isLessThan(0.05);
    }

    @Property(tries = 30, seed = "13")
    void theSkinOfCrossingAndTouchingBricksHasTheAreaOfTheirOpenSquares(@ForAll long seed) {
        var random = new Random(seed);
        boolean[][][] full = new boolean[8][8][8];
        Mesh[] bricks = new Mesh[3];
        UnaryOperator<Vec3> turn = random.nextBoolean() ? Shapes.turn(random) : p -> p;
        List<List<int[]>> spans = List.of(spans(random), spans(random), spans(random));
        for (int i = 0; i < bricks.length; i++) {
            int[] low = new int[3];
            int[] high = new int[3];
            for (int axis = 0; axis < 3; axis++) {
                low[axis] = spans.get(axis).get(i)[0];
                high[axis] = spans.get(axis).get(i)[1];
            }
            for (int cell = 0; cell < 512; cell++) {
                int x = cell & 7;
                int y = cell >> 3 & 7;
                int z = cell >> 6;
                full[x][y][z] |= x >= low[0] && x < high[0] && y >= low[1] && y < high[1] && z >= low[2] && z < high[2];
            }
            bricks[i] = Shapes.box(new Vec3(low[0], low[1], low[2]), new Vec3(high[0], high[1], high[2]))
                    .mapped(turn);
        }
        assertThat(target(bricks).skin().area()).isCloseTo(openSquares(full), within(1e-6));
    }

    /** Three that may touch, but share no start and no end: walls that lie together and face one way would count twice. */
    private static List<int[]> spans(Random random) {
        List<int[]> spans = new ArrayList<>();
        while (spans.size() < 3) {
            int low = random.nextInt(1, 4);
            int high = random.nextInt(low + 1, 7);
            if (spans.stream().noneMatch(span -> span[0] == low || span[1] == high)) {
                spans.add(new int[] {low, high});
            }
        }
        return spans;
    }

    private static int openSquares(boolean[][][] full) {
        int count = 0;
        for (int cell = 0; cell < 343; cell++) {
            int x = cell % 7;
            int y = cell / 7 % 7;
            int z = cell / 49;
            for (boolean next : new boolean[] {full[x + 1][y][z], full[x][y + 1][z], full[x][y][z + 1]}) {
                count += next == full[x][y][z] ? 0 : 1;
            }
        }
        return count;
    }

    @Test
    void whereAShellHasPassedThroughItselfItsSamplesStillFaceOutwards() {
        Target folded = target(Shapes.of("sphere(1)", 24)
                .mapped(p -> new Vec3(p.x(), p.y(), p.z() * (1.3 * (p.x() * p.x() + p.y() * p.y()) - 0.25)).times(10)));
        // The middle is a lens of radius 4.4, whose upper face was the lower.
        assertThat(folded.samples())
                .filteredOn(
                        sample -> Math.hypot(sample.point().x(), sample.point().y()) < 3.5)
                .hasSizeGreaterThan(100)
                .allMatch(sample -> sample.normal().z() * sample.point().z() > 0);
    }

    @Test
    void theBuriedPartOfALargeFaceIsNoSurface() {
        Target cross = target(Shapes.box(new Vec3(-9, -1, -1), new Vec3(9, 1, 1)), Shapes.of("sphere(4)", 24));
        Vec3 onBuriedFace = new Vec3(0, 0, 1);
        // The nearest outer point is the top of the ball.
        assertThat(cross.probe().distance(onBuriedFace)).isCloseTo(3, within(0.03));
    }
}
