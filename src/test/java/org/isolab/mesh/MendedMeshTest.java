package org.isolab.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.isolab.render.scene.Vec3;
import org.junit.jupiter.api.Test;

class MendedMeshTest {
    private static final Mesh UNIT = Meshes.cube(Vec3.ORIGIN, 1);

    private static double volume(Mesh... parts) {
        return MendedMesh.of(Meshes.soup(Mesh.joined(List.of(parts)))).volume().orElseThrow();
    }

    @Test
    void aFarFlatShellNeitherDrownsTheVolumeNorMakesItNegative() {
        Mesh flat = new Mesh(new double[] {1e20, 0, 0, 1e20, 1, 0, 1e20, 0, 1}, new int[] {0, 1, 2, 0, 2, 1});
        Mesh cube = Meshes.cube(new Vec3(0.1, 0.2, 0.3), 1);
        assertThat(MendedMesh.of(Mesh.joined(List.of(cube.flipped(), flat)))
                        .volume()
                        .orElseThrow())
                .isCloseTo(1, within(1e-9));
        assertThat(MendedMesh.of(flat).volume().orElseThrow()).isZero();
    }

    @Property(tries = 40, seed = "6")
    void aShakenAndMiswoundHollowCubeIsMended(@ForAll long seed) {
        Random random = new Random(seed);
        double side = Math.pow(10, 8 * random.nextDouble() - 4);
        Vec3 low = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).times(1000 * side);
        Mesh hollow = Mesh.joined(List.of(
                Meshes.cube(low, side), Meshes.cube(low.plus(new Vec3(0.1, 0.2, 0.3).times(side)), side / 2)));
        Mesh damaged = Meshes.soup(hollow)
                .mapped(place -> place.plus(
                        new Vec3(random.nextDouble(), random.nextDouble(), random.nextDouble()).times(1e-6 * side)))
                .flipped(triangle -> random.nextBoolean());
        MendedMesh mended = MendedMesh.of(damaged);
        assertThat(mended.mesh().vertexCount()).isEqualTo(16);
        assertThat(mended.volume().orElseThrow()).isCloseTo(0.875 * Math.pow(side, 3), withinPercentage(1e-3));
    }

    @Test
    void saysWhatItMended() {
        assertThat(MendedMesh.of(UNIT).notices()).isEmpty();
        assertThat(MendedMesh.of(UNIT.flipped()).notices())
                .singleElement()
                .asString()
                .contains("inside out");
        assertThat(MendedMesh.of(UNIT.flipped(triangle -> triangle > 2)).notices())
                .singleElement()
                .asString()
                .contains("9 of 12");
    }

    @Test
    void anOpenMeshHasNoVolume() {
        MendedMesh open = MendedMesh.of(UNIT.subset(triangle -> triangle > 0));
        assertThat(open.closed()).isFalse();
        assertThat(open.volume()).isEmpty();
        assertThat(open.notices()).singleElement().asString().contains("open along 3 edges");
    }

    @Test
    void solidsThatTouchAddUp() {
        assertThat(volume(UNIT, Meshes.cube(new Vec3(1, 0, 0), 1))).isCloseTo(2, within(1e-12));
        assertThat(volume(UNIT, Meshes.cube(new Vec3(1, 1, 0), 1).flipped())).isCloseTo(2, within(1e-12));
        assertThat(volume(UNIT, Meshes.cube(new Vec3(1, 1, 1), 2).flipped())).isCloseTo(9, within(1e-12));
        assertThat(volume(UNIT, Meshes.cube(new Vec3(1, 0.2, 0.2), 0.5))).isCloseTo(1.125, within(1e-12));
    }

    @Test
    void anIslandInACavityCounts() {
        assertThat(volume(Meshes.cube(new Vec3(-2, -2, -2), 5), Meshes.cube(new Vec3(-1, -1, -1), 3), UNIT))
                .isCloseTo(125 - 27 + 1, within(1e-9));
    }

    @Test
    void partsThatOverlapAreToldOf() {
        assertThat(MendedMesh.of(Mesh.joined(List.of(UNIT, Meshes.cube(new Vec3(0.4, 0.3, 0.2), 1))))
                        .overlapping())
                .isTrue();
    }

    @Test
    void aOneSidedSurfaceHasNoVolume() {
        int[] projectivePlane = {
            0, 1, 2, 0, 2, 3, 0, 3, 4, 0, 4, 5, 0, 5, 1, 1, 2, 4, 2, 3, 5, 3, 4, 1, 4, 5, 2, 5, 1, 3
        };
        MendedMesh mended = MendedMesh.of(new Mesh(new Random(1).doubles(18).toArray(), projectivePlane));
        assertThat(mended.closed()).isTrue();
        assertThat(mended.volume()).isEmpty();
    }

    @Property(tries = 200, seed = "6")
    void aConcavePolygonIsCoveredOnce(@ForAll long seed) {
        Random random = new Random(seed);
        Frame plane = Frame.around(
                new Vec3(5, 6, 7), new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()));
        // A skyline, which has corners in line and corners on each other's diagonals.
        MeshBuilder face = new MeshBuilder();
        int columns = 2 + random.nextInt(12);
        face.vertex(plane.world(Vec3.ORIGIN));
        face.vertex(plane.world(new Vec3(columns, 0, 0)));
        double area = 0;
        for (int column = columns, last = 0; column > 0; column--) {
            int height = 1 + random.nextInt(4);
            if (height != last) {
                face.vertex(plane.world(new Vec3(column, height, 0)));
            }
            face.vertex(plane.world(new Vec3(column - 1, height, 0)));
            area += height;
            last = height;
        }
        int start = random.nextInt(face.vertexCount());
        face.polygon(IntStream.range(0, face.vertexCount())
                .map(corner -> (corner + start) % face.vertexCount())
                .toArray());
        assertThat(face.build().area()).isCloseTo(area, within(1e-9));
    }

    @Property(tries = 50, seed = "6")
    void theTreeFindsWhatACubesGeometrySays(@ForAll long seed) {
        Random random = new Random(seed);
        TriangleTree tree = new TriangleTree(Meshes.cube(new Vec3(-1, -1, -1), 2));
        Vec3 point = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                .unit()
                .times(3);
        Vec3 beyond = new Vec3(
                Math.max(0, Math.abs(point.x()) - 1),
                Math.max(0, Math.abs(point.y()) - 1),
                Math.max(0, Math.abs(point.z()) - 1));
        assertThat(tree.nearest(point).distance()).isCloseTo(beyond.length(), within(1e-12));
        double farthest = 1 + Math.max(beyond.x(), Math.max(beyond.y(), beyond.z()));
        assertThat(tree.cast(point, point.times(-1)).orElseThrow().distance())
                .isCloseTo(1 - 1 / farthest, within(1e-12));
        assertThat(tree.cast(point, point)).isEmpty();
    }
}
