package org.isolab.conic.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.isolab.conic.Conic;
import org.isolab.conic.Figure.Point;
import org.isolab.conic.Problem;
import org.isolab.conic.solver.Solution;
import org.isolab.mesh.MendedMesh;
import org.isolab.mesh.Mesh;
import org.isolab.render.scene.Vec3;
import org.junit.jupiter.api.Test;

class SurfacesTest {
    @Property(seed = "2", tries = 100)
    void sectionsAreClosedAndTangentContinuous(
            @ForAll Transition surface,
            @ForAll @DoubleRange(min = 0.02, max = 0.98) double height,
            @ForAll @DoubleRange(max = 1) double fullness) {
        List<Segment> arcs = surface.section(height, fullness);
        for (int index = 0; index < 4; index++) {
            Segment arc = arcs.get(index);
            Segment next = arcs.get((index + 1) % 4);
            assertThat(arc.at(1).distanceTo(next.at(-1))).isLessThan(1e-14);
            double turn = heading(arc.at(1 - 1e-6), arc.at(1)) - heading(next.at(-1), next.at(-1 + 1e-6));
            assertThat(Math.cos(turn)).isCloseTo(1, within(1e-8));
            Conic conic = arc.conic().orElseThrow();
            assertThat(arc.points(8)).allMatch(point -> conic.distanceTo(point) < 1e-8);
            double excess = arc.discriminant() - 0.5;
            if (Math.abs(excess) > 1e-9) {
                assertThat(conic.type()).isEqualTo(excess < 0 ? Conic.Type.ELLIPSE : Conic.Type.HYPERBOLA);
            }
        }
    }

    private static double heading(Point from, Point to) {
        return Math.atan2(to.y() - from.y(), to.x() - from.x());
    }

    @Property(seed = "2", tries = 10)
    void theEndsAreTheGivenShapes(@ForAll @DoubleRange(max = 1) double fullness) {
        assertThat(outline(Transition.INTAKE, 1, fullness))
                .allMatch(point -> Math.abs(Math.hypot(point.x(), point.y()) - 0.9) < 1e-12);
        checkPolygon(outline(Transition.INTAKE, 0, fullness), 1.5, 0.8, -1.5, 0.8, -1.5, -0.8, 1.5, -0.8);
        checkPolygon(outline(Transition.SQUARE_TO_TRIANGLE, 0, fullness), 1, 1, -1, 1, -1, -1, 1, -1);
        checkPolygon(outline(Transition.SQUARE_TO_TRIANGLE, 1, fullness), -1, -0.65, 1, -0.65, 0, 1.05);
        assertThat(Transition.SQUARE_TO_TRIANGLE.section(1, fullness))
                .filteredOn(Segment::isPoint)
                .hasSize(1);
    }

    private static List<Point> outline(Transition surface, double height, double fullness) {
        return surface.section(height, fullness).stream()
                .flatMap(arc -> arc.points(12).stream())
                .toList();
    }

    private static void checkPolygon(List<Point> outline, double... xy) {
        List<Point> corners = IntStream.range(0, xy.length / 2)
                .mapToObj(i -> Point.at(xy[2 * i], xy[2 * i + 1]))
                .toList();
        assertThat(corners).allMatch(corner -> outline.stream().anyMatch(point -> point.distanceTo(corner) < 1e-12));
        assertThat(outline)
                .allMatch(point -> IntStream.range(0, corners.size()).anyMatch(side -> {
                    Point from = corners.get(side);
                    Point to = corners.get((side + 1) % corners.size());
                    return from.distanceTo(point) + point.distanceTo(to) - from.distanceTo(to) < 1e-12;
                }));
    }

    @Test
    void anExportIsAClosedSolidThatGrowsWithFullness() {
        for (Transition surface : Transition.values()) {
            Mesh lean = surface.mesh(0, true);
            assertThat(MendedMesh.of(lean).closed()).isTrue();
            assertThat(IntStream.range(0, lean.triangleCount()))
                    .allMatch(face -> lean.areaVector(face).length() > 0);
            assertThat(lean.volume())
                    .isPositive()
                    .isLessThan(surface.mesh(1, true).volume());
        }
    }

    @Test
    void eachKindOfConicLiesOnItsConeAndInOnePlane() {
        List<DoubleFunction<Point>> curves = List.of(
                t -> Point.at(7 + 5 * Math.cos(t), 2 * Math.sin(t) + Math.cos(t)),
                t -> Point.at(Math.cos(t), Math.sin(t)),
                t -> Point.at(t, t * t),
                t -> Point.at(t, t + 3 / t));
        for (DoubleFunction<Point> curve : curves) {
            List<Point> points =
                    DoubleStream.of(-3, -1, 1, 2, 4).mapToObj(curve).toList();
            var cone = new ConeSection(
                    Solution.of(new Problem(points, List.of())).conics().get(0));
            List<Vec3> lifted = points.stream().map(cone::lift).toList();
            assertThat(Stream.concat(lifted.stream(), cone.curve().stream().flatMap(List::stream)))
                    .allMatch(at ->
                            Math.abs(Math.atan2(Math.hypot(at.x(), at.y()), Math.abs(at.z())) - cone.halfAngle())
                                    < 1e-9);
            assertThat(lifted.get(0).minus(lifted.get(3)).length())
                    .isCloseTo(points.get(0).distanceTo(points.get(3)), within(1e-9));
        }
    }
}
