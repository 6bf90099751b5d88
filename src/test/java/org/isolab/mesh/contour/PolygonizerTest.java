package org.isolab.mesh.contour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.isolab.language.Program;
import org.isolab.mesh.Mesh;
import org.isolab.mesh.Meshes;
import org.isolab.mesh.TriangleTree;
import org.isolab.render.field.Field;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PolygonizerTest {
    private static Mesh mesh(String scene, int resolution) {
        Program program = Program.parse(scene);
        return Polygonizer.mesh(program.scene(), program.renderer(), resolution, share -> true);
    }

    static Stream<Object[]> solids() {
        return Stream.of(
                new Object[] {"show(box(1, 2, 0.5))", 1.0},
                new Object[] {"show(twist(box(1, 0.5, 2), 60))", 1.0},
                new Object[] {"show(torus(1, 0.1))", 2 * Math.PI * Math.PI * 0.01},
                new Object[] {"show(cylinder(1) & rotate_x(cylinder(1), 90))", 16.0 / 3},
                new Object[] {"show(offset_radius(box(1, 1, 1), 0.25))", 2.5 + 3 * Math.PI / 16 + Math.PI / 48});
    }

    @ParameterizedTest
    @MethodSource("solids")
    void volumesMatchTheirClosedForms(String scene, double volume) {
        Mesh mesh = mesh(scene, 96);
        Meshes.assertPrintable(mesh);
        assertThat(mesh.volume()).isCloseTo(volume, withinPercentage(0.5));
    }

    @Test
    void aBoxKeepsItsCornersOnACoarseGrid() {
        Mesh mesh = mesh("show(box(2, 1, 1))", 9);
        assertThat(mesh.area()).isCloseTo(10, withinPercentage(0.1));
        assertThat(new TriangleTree(mesh).nearest(new Vec3(1, 0.5, -0.5)).distance())
                .isLessThan(1e-3);
    }

    @Test
    void aTurnedCubeKeepsItsEdges() {
        Mesh mesh = mesh("show(rotate_x(rotate_z(box(1, 1, 1), 27), 38))", 32);
        assertThat(mesh.volume()).isCloseTo(1, withinPercentage(0.05));
        assertThat(mesh.area()).isCloseTo(6, withinPercentage(0.5));
    }

    @Test
    void solidsAreJoinedAndCutAtTheirBounds() {
        Mesh mesh = mesh("bounds(1)\nshow(-z)\nshow(x)", 20);
        Meshes.assertPrintable(mesh);
        assertThat(mesh.volume()).isCloseTo(6, withinPercentage(0.1));
        assertThat(mesh.area()).isCloseTo(22, withinPercentage(0.1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sqrt(1 - x^2 - y^2 - z^2)", "1e-30 * sphere(1)", "sphere(1)^3", "floor(sphere(1)) + 0.5"})
    void onlyTheSignOfAFieldCounts(String ball) {
        Mesh mesh = mesh("bounds(1.2)\nshow(" + ball + ")", 32);
        Meshes.assertPrintable(mesh);
        assertThat(mesh.volume()).isCloseTo(4 * Math.PI / 3, withinPercentage(1));
    }

    /** Waves about a cell long reach every way in which a cell can be cut. */
    @Property(tries = 15, seed = "6")
    void anyFieldGivesAPrintableMesh(@ForAll long seed) {
        Random random = new Random(seed);
        Field field = Field.constant(random.nextDouble() - 0.5);
        for (int wave = 0; wave < 5; wave++) {
            Field phase = Field.X
                    .times(20 * random.nextGaussian())
                    .plus(Field.Y.times(20 * random.nextGaussian()))
                    .plus(Field.Z.times(20 * random.nextGaussian()));
            field = field.plus(phase.sin());
        }
        Mesh mesh = Polygonizer.mesh(field, Box.cube(1), 12);
        Meshes.assertPrintable(mesh);
        assertThat(mesh.volume()).isBetween(0.1, 8.0);
    }

    @Test
    void canBeStopped() {
        assertThatThrownBy(() -> Polygonizer.mesh(Field.X, Box.cube(1), 64, share -> false))
                .isInstanceOf(CancellationException.class);
    }
}
