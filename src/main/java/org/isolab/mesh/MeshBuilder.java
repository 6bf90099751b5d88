package org.isolab.mesh;

import java.util.Arrays;
import org.isolab.render.scene.Vec3;

/** Gathers vertices and triangles into a {@link Mesh}. */
public final class MeshBuilder {
    /** Coordinates are kept in blocks, so that growing never needs room for two copies. */
    private static final int BLOCK_BITS = 10;

    private static final int BLOCK_MASK = (1 << BLOCK_BITS) - 1;

    private double[][] blocks = new double[4][];
    private final Ints corners = new Ints();
    private int vertexCount;

    /** Returns the new vertex's number. */
    public int vertex(double x, double y, double z) {
        int block = vertexCount >> BLOCK_BITS;
        int first = 3 * (vertexCount & BLOCK_MASK);
        if (first == 0) {
            blocks = block < blocks.length ? blocks : Arrays.copyOf(blocks, 2 * block);
            blocks[block] = new double[3 << BLOCK_BITS];
        }
        blocks[block][first] = x;
        blocks[block][first + 1] = y;
        blocks[block][first + 2] = z;
        return vertexCount++;
    }

    public int vertex(Vec3 place) {
        return vertex(place.x(), place.y(), place.z());
    }

    public double coordinate(int vertex, int axis) {
        return blocks[vertex >> BLOCK_BITS][3 * (vertex & BLOCK_MASK) + axis];
    }

    public Vec3 place(int vertex) {
        return new Vec3(coordinate(vertex, 0), coordinate(vertex, 1), coordinate(vertex, 2));
    }

    public void triangle(int a, int b, int c) {
        corners.add(a);
        corners.add(b);
        corners.add(c);
    }

    /** Adds a face of any shape over vertices that are already there. */
    public void polygon(int... vertices) {
        Vec3[] outline = new Vec3[vertices.length];
        Arrays.setAll(outline, corner -> place(vertices[corner]));
        for (int corner : Polygons.triangulate(outline)) {
            corners.add(vertices[corner]);
        }
    }

    /** Adds a whole mesh, with vertices of its own. */
    public void add(Mesh mesh) {
        int first = vertexCount;
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            vertex(mesh.vertex(vertex));
        }
        for (int vertex : mesh.corners()) {
            corners.add(first + vertex);
        }
    }

    public int vertexCount() {
        return vertexCount;
    }

    public int triangleCount() {
        return corners.size() / 3;
    }

    public Mesh build() {
        double[] positions = new double[3 * vertexCount];
        int length = 3 << BLOCK_BITS;
        for (int first = 0; first < positions.length; first += length) {
            System.arraycopy(blocks[first / length], 0, positions, first, Math.min(length, positions.length - first));
        }
        return new Mesh(positions, corners.toArray());
    }
}
