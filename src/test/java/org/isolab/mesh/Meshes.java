package org.isolab.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.isolab.render.scene.Vec3;

/** Meshes whose figures are known, and what must hold of a printable one. */
public final class Meshes {
    private static final int[][] FACES = {
        {0, 2, 3, 1}, {4, 5, 7, 6}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 4, 6, 2}, {1, 3, 7, 5}
    };

    private Meshes() {}

    public static Mesh cube(Vec3 low, double side) {
        MeshBuilder cube = new MeshBuilder();
        for (int corner = 0; corner < 8; corner++) {
            cube.vertex(low.plus(new Vec3(corner & 1, corner >> 1 & 1, corner >> 2).times(side)));
        }
        Arrays.stream(FACES).forEach(cube::polygon);
        return cube.build();
    }

    /** The same triangles, each with vertices of its own. */
    public static Mesh soup(Mesh mesh) {
        MeshBuilder soup = new MeshBuilder();
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            soup.triangle(
                    soup.vertex(mesh.corner(triangle, 0)),
                    soup.vertex(mesh.corner(triangle, 1)),
                    soup.vertex(mesh.corner(triangle, 2)));
        }
        return soup.build();
    }

    /** Told from floats' places alone, as a slicer reads STL: each edge is run along just once each way. */
    public static void assertPrintable(Mesh mesh) {
        assertThat(Arrays.stream(mesh.positions()).allMatch(Double::isFinite)).isTrue();
        Set<Vec3> places = new HashSet<>();
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            Vec3 place = mesh.vertex(vertex);
            places.add(new Vec3((float) place.x(), (float) place.y(), (float) place.z()));
        }
        assertThat(places.size()).as("different places").isEqualTo(mesh.vertexCount());
        int[] corners = mesh.corners();
        long[] forwards = new long[corners.length];
        long[] backwards = new long[corners.length];
        Arrays.setAll(forwards, side -> (long) corners[side] << 32 | corners[side / 3 * 3 + (side + 1) % 3]);
        Arrays.setAll(backwards, side -> Long.rotateLeft(forwards[side], 32));
        Arrays.sort(forwards);
        Arrays.sort(backwards);
        assertThat(Arrays.mismatch(forwards, backwards))
                .as("an edge that is run along one way only")
                .isEqualTo(-1);
        assertThat(IntStream.range(1, forwards.length).noneMatch(side -> forwards[side] == forwards[side - 1]))
                .as("no edge has more than two triangles")
                .isTrue();
    }
}
