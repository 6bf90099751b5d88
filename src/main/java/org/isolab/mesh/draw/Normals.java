package org.isolab.mesh.draw;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.isolab.mesh.Mesh;
import org.isolab.render.scene.Vec3;

/** Normals for shading, which are smooth across gentle edges and differ across creases. */
public final class Normals {
    /** The cosine of 40°. */
    private static final double CREASE = 0.766;

    /** Round the hub of a fan the work would grow as the square of its triangles. */
    private static final int MOST_NEIGHBOURS = 64;

    private final int[] ofCorner;
    private float[] vectors;
    private int count;

    Normals(Mesh mesh) {
        int[] corners = mesh.corners();
        ofCorner = corners.clone();
        double[] smooth = mesh.vertexNormals();
        count = mesh.vertexCount();
        vectors = new float[smooth.length + 3];
        for (int index = 0; index < smooth.length; index++) {
            vectors[index] = (float) smooth[index];
        }
        int[] firstCorner = new int[count];
        Arrays.fill(firstCorner, -1);
        int[] nextCorner = new int[corners.length];
        BitSet creased = new BitSet();
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            Vec3 own = mesh.areaVector(triangle).unit();
            for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
                int vertex = corners[corner];
                nextCorner[corner] = firstCorner[vertex];
                firstCorner[vertex] = corner;
                if (own.dot(new Vec3(smooth[3 * vertex], smooth[3 * vertex + 1], smooth[3 * vertex + 2]))
                        < CREASE + 0.05) {
                    creased.set(vertex);
                }
            }
        }
        creased.stream()
                .forEach(vertex -> split(
                        mesh,
                        IntStream.iterate(firstCorner[vertex], corner -> corner >= 0, corner -> nextCorner[corner])
                                .toArray()));
        vectors = Arrays.copyOf(vectors, 3 * count);
    }

    private void split(Mesh mesh, int[] around) {
        Vec3[] faces = new Vec3[around.length];
        Arrays.setAll(faces, index -> mesh.areaVector(around[index] / 3));
        for (int index = 0; index < around.length; index++) {
            Vec3 own = faces[index].unit();
            Vec3 sum = faces[index];
            for (int other = 0; other < faces.length && faces.length <= MOST_NEIGHBOURS; other++) {
                sum = other != index && own.dot(faces[other]) > CREASE * faces[other].length()
                        ? sum.plus(faces[other])
                        : sum;
            }
            if (own.isFinite()) {
                ofCorner[around[index]] = add(sum.unit());
            }
        }
    }

    private int add(Vec3 normal) {
        if (3 * count == vectors.length) {
            vectors = Arrays.copyOf(vectors, 3 * (count + count / 2 + 1));
        }
        for (int axis = 0; axis < 3; axis++) {
            vectors[3 * count + axis] = (float) normal.get(axis);
        }
        return count++;
    }

    /** Unit normals as x, y, z. */
    public float[] vectors() {
        return vectors;
    }

    /** The number of each corner's normal. */
    public int[] ofCorner() {
        return ofCorner;
    }
}
