package org.isolab.render.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.isolab.render.field.Field.ONE;
import static org.isolab.render.field.Field.X;
import static org.isolab.render.field.Field.Y;
import static org.isolab.render.field.Field.Z;
import static org.isolab.render.field.Field.constant;
import static org.isolab.render.field.Probes.at;
import static org.isolab.render.field.Probes.points;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.isolab.render.scene.Material;
import org.isolab.render.scene.Scene;
import org.isolab.render.scene.Solid;
import org.isolab.render.scene.Vec3;
import org.isolab.render.trace.Renderer;
import org.isolab.render.trace.Sampler;
import org.junit.jupiter.api.Test;

class SolidsTest {
    private static Vec3 profile(Vec3 point) {
        return new Vec3(Math.hypot(point.x(), point.y()), point.z(), 0);
    }

    /** By sampling the outline and counting the edges to the right. */
    private static double depthInPolygon(Vec3 point, List<Vec3> corners) {
        int n = corners.size();
        boolean inside = false;
        for (int i = 0; i < n; i++) {
            Vec3 a = corners.get(i);
            Vec3 b = corners.get((i + 1) % n);
            inside ^= (a.y() > point.y()) != (b.y() > point.y())
                    && point.x() < a.x() + (point.y() - a.y()) / (b.y() - a.y()) * (b.x() - a.x());
        }
        double distance = Probes.toCurve(new Vec3(point.x(), point.y(), 0), t -> {
            int edge = (int) (t * n);
            Vec3 from = corners.get(edge % n);
            return from.plus(corners.get((edge + 1) % n).minus(from).times(t * n - edge));
        });
        return inside ? distance : -distance;
    }

    private static List<Vec3> corners(double... coordinates) {
        List<Vec3> corners = new ArrayList<>();
        for (int i = 0; i < coordinates.length; i += 2) {
            corners.add(new Vec3(coordinates[i], coordinates[i + 1], 0));
        }
        return corners;
    }

    private static List<Point> fixed(List<Vec3> points) {
        return points.stream().map(p -> Point.of(p.x(), p.y(), p.z())).toList();
    }

    private static void assertPolygon(List<Vec3> corners) {
        Probes.assertField(Figures.polygon(fixed(corners)), p -> depthInPolygon(p, corners), 2e-3);
    }

    @Test
    void simpleSolidsAreExactDistances() {
        Probes.assertField(Solids.sphere(ONE), p -> 1 - p.length(), 1e-12);
        Probes.assertField(Solids.box(constant(2), ONE, constant(2.4)), p -> Probes.depthInBox(p, 1, 0.5, 1.2), 1e-12);
        Probes.assertField(Figures.rect(constant(2), ONE), p -> Probes.depthInBox(p, 1, 0.5, 99), 1e-12);
        Probes.assertField(Solids.cylinder(ONE, constant(1.6)), p -> Probes.depthInBox(profile(p), 1, 0.8, 99), 1e-12);
        Probes.assertField(
                Solids.torus(ONE, constant(0.4)),
                p -> 0.4 - Probes.toCurve(p, t -> new Vec3(Math.cos(2 * Math.PI * t), Math.sin(2 * Math.PI * t), 0)),
                1e-4);
        Probes.assertField(
                Solids.capsule(constant(0.7), ONE), p -> 0.7 - Probes.toCurve(p, t -> new Vec3(0, 0, t - 0.5)), 1e-4);
        Probes.assertField(
                Solids.cone(constant(1.2), constant(2)),
                p -> depthInPolygon(profile(p), corners(-1.2, -1, 1.2, -1, 0, 1)),
                1e-3);
    }

    @Test
    void algebraicSolidsFollowTheirFormulas() {
        assertThat(at(Solids.ellipsoid(ONE, constant(2), constant(4)), 1, 1, 1)).isEqualTo(-0.3125);
        assertThat(at(Solids.superellipsoid(ONE, constant(2), ONE, constant(3)), -0.5, 1, 0))
                .isEqualTo(0.75);
        List<Field> coefficients =
                Stream.iterate(1, i -> i + 1).limit(10).map(Field::constant).toList();
        assertThat(at(Solids.quadric(coefficients), 2, 3, 5)).isEqualTo(4 + 18 + 75 + 24 + 50 + 90 + 14 + 24 + 45 + 10);
        assertThat(at(Solids.perturb(X, Y, Z), 1, 2, 3)).isEqualTo(25);
        assertThat(at(Solids.perturb(X, Y, Z), 1, -2, 3)).isEqualTo(1);
    }

    @Test
    void polygonsOfEveryKindAreExactDistances() {
        assertPolygon(corners(-1, -1, -1, 1, 1, 1, 0, 0, 1, -1, 0, -1));
        assertPolygon(corners(
                -1, -1, 1, -1, 1, 1, 0.6, 1, 0.6, 0, 0.2, 0, 0.2, 1, -0.2, 1, -0.2, 0, -0.6, 0, -0.6, 1, -1, 1));
        assertPolygon(corners(
                -1, -1, 1, -1, 1, 1, -0.6, 1, -0.6, -0.2, 0.2, -0.2, 0.2, 0.2, -0.2, 0.2, -0.2, 0.6, 0.6, 0.6, 0.6,
                -0.6, -1, -0.6));
        assertPolygon(corners(0, 1.3, 0.8, -1, -1.2, 0.4, 1.2, 0.4, -0.8, -1));
    }

    @Property(seed = "2", tries = 8)
    void starShapedPolygonsAreExactDistances(@ForAll long seed) {
        Random random = new Random(seed);
        List<Vec3> corners = new ArrayList<>();
        for (int i = 0; i < 12; i++) {
            corners.add(new Vec3(Math.cos(i * Math.PI / 6), Math.sin(i * Math.PI / 6), 0)
                    .times(random.nextDouble(0.2, 1.4)));
        }
        assertPolygon(corners);
    }

    @Test
    void aPolygonsCornersMayBeFields() {
        Field half = Z.times(0.2).plus(0.8);
        Field square = Figures.polygon(List.of(
                new Point(half, half), new Point(half.negate(), half),
                new Point(half.negate(), half.negate()), new Point(half, half.negate())));
        Probes.assertField(square, p -> Probes.depthInBox(p, 0.8 + 0.2 * p.z(), 0.8 + 0.2 * p.z(), 99), 1e-12);
    }

    @Test
    void aClosedTubeThroughASquaresCornersIsATorus() {
        Field tube = Sweeps.tube(fixed(corners(1, 0, 0, 1, -1, 0, 0, -1, 1, 0)), constant(0.4));
        Probes.assertField(tube, p -> 0.4 - profile(p).minus(new Vec3(1, 0, 0)).length(), 1e-6);
    }

    @Test
    void aTubePassesThroughItsPointsAndTurnsSharplyAtADoubledOne() {
        List<Vec3> path = List.of(new Vec3(-1, 0, 0), new Vec3(0, 1, 0.4), new Vec3(1, 0, 0.8), new Vec3(0, -1, 1.2));
        Sampler tube = Sampler.of(Sweeps.tube(fixed(path), constant(0.2)));
        assertThat(path).allSatisfy(point -> assertThat(at(tube, point)).isCloseTo(0.2, within(1e-7)));
        Probes.assertField(
                Sweeps.tube(fixed(corners(1, 0, 0, 0, 0, 0, 0, 1)), constant(0.5)),
                p -> 0.5 - Probes.toCurve(p, t -> new Vec3(Math.max(1 - 2 * t, 0), Math.max(2 * t - 1, 0), 0)),
                1e-4);
    }

    @Test
    void latheTurnsItsProfileAndCapsItsEnds() {
        Probes.assertField(Sweeps.lathe(fixed(corners(0, -1, 1, 0, 0, 1))), p -> 1 - p.length(), 1e-9);
        Probes.assertField(Sweeps.lathe(fixed(corners(0, 1, 1, 0, 0, -1))), p -> 1 - p.length(), 1e-9);
        Probes.assertField(
                Sweeps.lathe(fixed(corners(1, -0.8, 1, 0.8))), p -> Probes.depthInBox(profile(p), 1, 0.8, 99), 1e-9);
        // The waist is an arc of the circle of radius 1 round (1.6, 0).
        Probes.assertSigns(
                Sweeps.lathe(fixed(corners(1, -0.8, 0.6, 0, 1, 0.8))),
                p -> Math.min(
                        Probes.depthInBox(profile(p), 1, 0.8, 99),
                        profile(p).minus(new Vec3(1.6, 0, 0)).length() - 1),
                1e-9,
                2000);
        assertThat(at(Sweeps.revolve(X.minus(Y)), 3, 4, 1)).isEqualTo(4);
    }

    @Test
    void listsThatAreTooShortAreRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> Figures.polygon(fixed(corners(0, 0, 1, 1))));
        assertThatIllegalArgumentException().isThrownBy(() -> Sweeps.tube(fixed(corners(1, 1, 1, 1)), ONE));
    }

    @Test
    void namedSurfacesEndAtAboutTheirSize() {
        Field size = constant(3);
        Field wall = constant(0.2);
        List<Field> surfaces = List.of(
                Surfaces.gyroid(size, constant(2), wall),
                Surfaces.schwarzP(size, constant(2), wall),
                Surfaces.schwarzD(size, constant(2), wall),
                Surfaces.heart(size),
                Surfaces.tanglecube(size),
                Surfaces.goursat(size),
                Surfaces.chmutov(size),
                Surfaces.barthSextic(size),
                Surfaces.kummer(size),
                Surfaces.cayley(size),
                Surfaces.roman(size),
                Surfaces.doubleTorus(size),
                Surfaces.orthocircles(size),
                Surfaces.cassini(size, constant(0.95)),
                Surfaces.teardrop(size),
                Surfaces.octahedron(size),
                Surfaces.mobius(size, ONE, wall),
                Surfaces.trefoil(size, wall));
        assertThat(surfaces).allSatisfy(surface -> {
            Renderer renderer = Renderer.of(Scene.of(List.of(new Solid(surface, Material.DEFAULT))));
            Vec3 sides = renderer.bounds().size();
            assertThat(renderer.notices()).isEmpty();
            assertThat(Math.max(sides.x(), Math.max(sides.y(), sides.z()))).isBetween(4.5, 7.0);
        });
    }

    @Test
    void aLoneMetaballHasItsRadius() {
        Field ball = Surfaces.metaballs(List.of(Point.of(1, 2, 3), Point.of(9, 9, 9)), constant(0.5));
        assertThat(at(ball, 1, 2.5, 3)).isCloseTo(0, within(1e-12));
    }

    @Test
    void noiseIsFixedForAllTime() {
        Field noise = Field.of(Op.NOISE, X, Y, Z);
        assertThat(at(noise, 0, 0, 0)).isCloseTo(0.6579243763370239, within(1e-14));
        assertThat(at(noise, 0.5, 0.25, 0.75)).isCloseTo(0.1085161615605211, within(1e-14));
        assertThat(at(noise, -3.3, 7.1, -0.2)).isCloseTo(-0.45154592570560736, within(1e-14));
        assertThat(at(noise, 1000.5, -2000.25, 12)).isCloseTo(0.38619966271717737, within(1e-14));
    }
}
