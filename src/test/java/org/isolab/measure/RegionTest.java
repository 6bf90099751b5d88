package org.isolab.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.isolab.files.FileException;
import org.isolab.language.Program;
import org.isolab.measure.Enclosure.Shape;
import org.isolab.mesh.Edges;
import org.isolab.mesh.Frame;
import org.isolab.mesh.Mesh;
import org.isolab.mesh.Meshes;
import org.isolab.mesh.contour.Polygonizer;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RegionTest {
    private static final Vec3 FAR = new Vec3(1e5, -2e5, 3e5);
    private static final Frame TILTED = Frame.around(FAR, new Vec3(1, 2, 3));
    private static final Mesh BALL = Samples.ball(FAR, 1, 40);
    private static final Scan CLOSED = Scan.of(BALL);
    private static final Scan OPEN = Scan.of(ballWhere(local -> local.z() > -0.85));

    private static Mesh ballWhere(Predicate<Vec3> kept) {
        return BALL.subset(triangle -> kept.test(TILTED.local(BALL.centroid(triangle))));
    }

    private static List<Vec3> ring(int count, DoubleFunction<Vec3> at) {
        return IntStream.range(0, count)
                .mapToObj(index -> at.apply(2 * Math.PI * index / count))
                .toList();
    }

    private static List<Vec3> circle(Frame frame, double degrees, int way) {
        double polar = Math.toRadians(degrees);
        return ring(
                24,
                angle -> frame.world(new Vec3(
                        Math.sin(polar) * Math.cos(angle), way * Math.sin(polar) * Math.sin(angle), Math.cos(polar))));
    }

    private static void assertCap(Enclosure cap, double degrees) {
        double height = 1 - Math.cos(Math.toRadians(degrees));
        assertThat(cap.volume()).isCloseTo(Math.PI * height * height * (3 - height) / 3, withinPercentage(1));
        assertThat(cap.area()).isCloseTo(2 * Math.PI * height, withinPercentage(1));
        assertThat(cap.volumeByFlux()).isCloseTo(cap.volume(), withinPercentage(1e-4));
        assertThat(new Edges(cap.solid()).isBalanced()).isTrue();
        assertThat(cap.solid().volume()).isPositive();
    }

    @ParameterizedTest
    @ValueSource(doubles = {20, 45, 70, 80, 90})
    void aSphericalCapIsFoundEitherWayRoundOnAnOpenAndAClosedBall(double degrees) throws RegionException {
        for (Scan scan : List.of(CLOSED, OPEN)) {
            for (int way : new int[] {1, -1}) {
                Enclosure cap = Enclosure.ofRegion(scan, circle(TILTED, degrees, way));
                assertCap(cap, degrees);
                assertThat(cap.shape()).isEqualTo(Shape.BUMP);
            }
        }
    }

    @Property(tries = 15, seed = "6")
    void anyCapIs(@ForAll long seed) throws RegionException {
        Random random = new Random(seed);
        Frame frame = Frame.around(FAR, new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()));
        double degrees = 25 + 63 * random.nextDouble();
        assertCap(Enclosure.ofRegion(CLOSED, circle(frame, degrees, random.nextBoolean() ? 1 : -1)), degrees);
    }

    @Test
    void ofTwoSidesTheOneThatHoldsTheScansEdgeIsNotTheRegion() throws RegionException {
        assertCap(Enclosure.ofRegion(OPEN, circle(TILTED, 120, 1)), 120);
        assertCap(Enclosure.ofRegion(CLOSED, circle(TILTED, 120, 1)), 60);
    }

    @Test
    void theInsideOfABowlIsADent() throws RegionException {
        Enclosure dent = Enclosure.ofRegion(Scan.of(OPEN.mesh().flipped()), circle(TILTED, 50, 1));
        assertCap(dent, 50);
        assertThat(dent.shape()).isEqualTo(Shape.DENT);
        assertThat(dent.signedVolume()).isNegative();
    }

    @Test
    void smallHolesAreCappedAlsoWhereTheCurveRunsOverThem() throws RegionException {
        Vec3 onRim = TILTED.local(circle(TILTED, 60, 1).get(0));
        Scan holed = Scan.of(
                ballWhere(local -> local.z() < 0.997 && local.minus(onRim).length() > 0.05));
        Enclosure cap = Enclosure.ofRegion(holed, circle(TILTED, 60, 1));
        assertThat(cap.holes()).isEqualTo(1);
        assertThat(cap.volume()).isCloseTo(Math.PI * 2.5 / 12, withinPercentage(1));
        assertThat(cap.area()).isCloseTo(2 * Math.PI * 0.497, withinPercentage(0.5));
    }

    /** The saddle xy is harmonic, so it is the cap; the bump over it holds π/2 × 0.3. */
    @Test
    void aRimThatIsNotFlatGetsASaddleForItsCap() throws RegionException {
        BiFunction<Double, Double, Vec3> surface = (x, y) -> new Vec3(x, y, 0.4 * x * y + 0.3 * (1 - x * x - y * y));
        Scan scan = Scan.of(Samples.sheet(90, (u, v) -> surface.apply(1.2 * u, 1.2 * v)));
        Enclosure bump = Enclosure.ofRegion(scan, ring(24, angle -> surface.apply(Math.cos(angle), Math.sin(angle))));
        assertThat(bump.volume()).isCloseTo(0.15 * Math.PI, withinPercentage(0.3));
        Mesh cap = bump.cap();
        for (int vertex = 0; vertex < cap.vertexCount(); vertex++) {
            assertThat(cap.vertex(vertex).z())
                    .isCloseTo(0.4 * cap.vertex(vertex).x() * cap.vertex(vertex).y(), within(0.003));
        }
    }

    @ParameterizedTest
    @CsvSource({"0.5, 0.5, 0.4", "0.75, 0.25, 0.1", "0.25, 0.75, 0.1"})
    void trianglesAreCutExactlyHoweverLargeTheyAre(double x, double y, double radius) throws RegionException {
        Scan cube = Scan.of(Meshes.cube(Vec3.ORIGIN, 1));
        Enclosure disc = Enclosure.ofRegion(
                cube, ring(24, angle -> new Vec3(x + radius * Math.cos(angle), y + radius * Math.sin(angle), 1)));
        assertThat(disc.area()).isCloseTo(Math.PI * radius * radius, withinPercentage(0.02));
        assertThat(disc.shape()).isEqualTo(Shape.FLAT);
        assertThat(disc.surface().bounds().low().z()).isEqualTo(1);
    }

    @Test
    void aConcaveCurveHasItsOwnArea() throws RegionException {
        Scan sheet = Scan.of(Samples.sheet(7, (u, v) -> new Vec3(2 * u, 2 * v, 0)));
        Enclosure flower = Enclosure.ofRegion(
                sheet,
                ring(80, angle -> new Vec3(Math.cos(angle), Math.sin(angle), 0).times(1 + 0.5 * Math.cos(5 * angle))));
        assertThat(flower.area()).isCloseTo(Math.PI * 1.125, withinPercentage(0.2));
        assertThat(flower.cap().area()).isCloseTo(flower.area(), withinPercentage(0.2));
    }

    @Test
    void anOverhangBelongsToThePatch() throws RegionException {
        // A ball that stands on a slab, sunk in by a fifth of its radius, and is wider than the curve.
        Scan scan = Scan.of(Polygonizer.mesh(
                Program.parse("show(move(sphere(1), 0, 0, 0.8) | -z)")
                        .scene()
                        .solids()
                        .get(0)
                        .field(),
                new Box(new Vec3(-1.5, -1.5, -0.5), new Vec3(1.5, 1.5, 2)),
                60));
        Enclosure knob =
                Enclosure.ofRegion(scan, ring(24, angle -> new Vec3(0.8 * Math.cos(angle), 0.8 * Math.sin(angle), 0)));
        assertThat(knob.volume()).isCloseTo(Math.PI * 1.8 * 1.8 * 1.2 / 3, withinPercentage(0.5));
    }

    @Test
    void aRingRoundARodCutsOffItsShorterEnd() throws RegionException, FileException {
        Scan rod = ScanFiles.ofScene("rod", "show(cylinder(0.2, 2))");
        Enclosure end =
                Enclosure.ofRegion(rod, ring(6, angle -> new Vec3(0.2 * Math.cos(angle), 0.2 * Math.sin(angle), 0.25)));
        assertThat(end.volume()).isCloseTo(Math.PI * 0.04 * 0.75, withinPercentage(0.5));
    }

    @Test
    void pointsThatMarkNothingAreRefusedWithTheCause() {
        List<Vec3> circle = circle(TILTED, 40, 1);
        assertRefused(CLOSED, List.of(circle.get(0), circle.get(5), circle.get(0)), "3 points");
        assertRefused(CLOSED, List.of(circle.get(0), circle.get(12), circle.get(7), circle.get(18)), "crosses itself");
        assertRefused(CLOSED, List.of(Vec3.ORIGIN, new Vec3(1, 1, 1), new Vec3(3, 3, 3)), "in a line");
        assertRefused(CLOSED, circle.stream().map(Landmarks::turned).toList(), "from the surface");
        Scan torus = Scan.of(Samples.sheet(
                40,
                (u, v) -> new Vec3(Math.cos(Math.PI * u), Math.sin(Math.PI * u), 0)
                        .times(2 + Math.cos(Math.PI * v))
                        .plus(new Vec3(0, 0, Math.sin(Math.PI * v)))));
        assertRefused(
                torus, ring(12, angle -> new Vec3(2 + Math.cos(angle), 0.01, Math.sin(angle))), "surrounds no patch");
    }

    private static void assertRefused(Scan scan, List<Vec3> points, String cause) {
        assertThatThrownBy(() -> Enclosure.ofRegion(scan, points))
                .isInstanceOf(RegionException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void anOpenTubeIsClosedWhole() {
        Scan tube = Scan.of(Samples.sheet(60, (u, v) -> new Vec3(Math.cos(Math.PI * u), Math.sin(Math.PI * u), -v)));
        Enclosure whole = tube.whole();
        assertThat(whole.holes()).isEqualTo(2);
        assertThat(whole.solid().volume()).isCloseTo(60 * Math.sin(Math.PI / 30), within(1e-9));
        assertThat(whole.area()).isCloseTo(240 * Math.sin(Math.PI / 60), within(1e-9));
    }

    @Test
    void cellsConvergeAndAreDrawnAsCounted() {
        Enclosure ball = CLOSED.whole();
        assertThat(ball.cells(2).count()).isEqualTo(8);
        assertThat(ball.cells(3).count()).isEqualTo(19);
        assertThat(ball.cells(128).volume()).isCloseTo(4 * Math.PI / 3, withinPercentage(0.2));
        assertThat(ball.cells(9).mesh().volume()).isCloseTo(ball.cells(9).volume(), within(1e-6));
    }

    @Test
    void theSwollenCheekExceedsItsMirrorImageByTheSwelling() {
        Scan face = Samples.named("face").orElseThrow();
        Plane plane = face.symmetry();
        assertThat(plane.normal().x()).isCloseTo(1, within(1e-5));
        assertThat(plane.height(new Vec3(12, 0, 50))).isCloseTo(0, within(0.1));
        List<Vec3> points = ring(
                16,
                angle -> face.model()
                        .tree()
                        .cast(new Vec3(52 + 21 * Math.cos(angle), -27 + 21 * Math.sin(angle), 200), new Vec3(0, 0, -1))
                        .orElseThrow()
                        .point());
        Measurement found =
                Measurement.of(face, Study.of("", Units.MM).withPoints(points).withMirror(Optional.of(plane)));
        assertThat(found.difference().orElseThrow()).isCloseTo(Math.PI / 3 * 21 * 21 * 6.5, withinPercentage(2));
    }
}
