package org.isolab.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Vec3;
import org.jspecify.annotations.Nullable;

/** Triangles over shared vertices, counter-clockwise when seen from outside. Nobody may change its arrays. */
public final class Mesh {
    public static final Mesh EMPTY = new Mesh(new double[0], new int[0]);

    private static final int MEDIAN_SAMPLE = 31;

    private final double[] positions;
    private final int[] corners;
    private volatile @Nullable Box bounds;

    /** Takes the arrays over: x, y, z for each vertex, and three vertex numbers for each triangle. */
    public Mesh(double[] positions, int[] corners) {
        if (positions.length % 3 != 0 || corners.length % 3 != 0) {
            throw new IllegalArgumentException("coordinates and corners come in threes");
        }
        this.positions = positions;
        this.corners = corners;
    }

    /** One mesh of several, which share no vertices. */
    public static Mesh joined(List<Mesh> parts) {
        MeshBuilder all = new MeshBuilder();
        parts.forEach(all::add);
        return all.build();
    }

    public int vertexCount() {
        return positions.length / 3;
    }

    public int triangleCount() {
        return corners.length / 3;
    }

    public double[] positions() {
        return positions;
    }

    public int[] corners() {
        return corners;
    }

    public Vec3 vertex(int vertex) {
        return new Vec3(positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]);
    }

    /** The place of a triangle's corner 0, 1 or 2. */
    public Vec3 corner(int triangle, int corner) {
        return vertex(corners[3 * triangle + corner]);
    }

    /** The triangle's normal, as long as its area. */
    public Vec3 areaVector(int triangle) {
        // Spelt out, as is the centroid: a short command ends before the compiler could spare it the vectors between.
        int a = 3 * corners[3 * triangle];
        int b = 3 * corners[3 * triangle + 1];
        int c = 3 * corners[3 * triangle + 2];
        double ux = positions[b] - positions[a];
        double uy = positions[b + 1] - positions[a + 1];
        double uz = positions[b + 2] - positions[a + 2];
        double vx = positions[c] - positions[a];
        double vy = positions[c + 1] - positions[a + 1];
        double vz = positions[c + 2] - positions[a + 2];
        return new Vec3((uy * vz - uz * vy) * 0.5, (uz * vx - ux * vz) * 0.5, (ux * vy - uy * vx) * 0.5);
    }

    public Vec3 centroid(int triangle) {
        return new Vec3(mean(triangle, 0), mean(triangle, 1), mean(triangle, 2));
    }

    /** One coordinate of a triangle's centroid. */
    double mean(int triangle, int axis) {
        return (positions[3 * corners[3 * triangle] + axis]
                        + positions[3 * corners[3 * triangle + 1] + axis]
                        + positions[3 * corners[3 * triangle + 2] + axis])
                * (1.0 / 3);
    }

    /** The signed volume of the tetrahedron from a point to a triangle. */
    public double coneVolume(int triangle, Vec3 apex) {
        return corner(triangle, 0).minus(apex).dot(areaVector(triangle)) / 3;
    }

    public double area() {
        double sum = 0;
        for (int triangle = 0; triangle < triangleCount(); triangle++) {
            sum += areaVector(triangle).length();
        }
        return sum;
    }

    /** The signed volume, which means something only if the mesh is closed. */
    public double volume() {
        // About a point amid the mesh: far from it the terms would drown their sum.
        Vec3 centre = median();
        double sum = 0;
        double lost = 0;
        for (int triangle = 0; triangle < triangleCount(); triangle++) {
            double term = coneVolume(triangle, centre);
            double next = sum + term;
            // Neumaier's summation keeps what a far triangle's large term rounds away.
            lost += Math.abs(sum) >= Math.abs(term) ? sum - next + term : term - next + sum;
            sum = next;
        }
        return sum + lost;
    }

    /** Of some corners. Unlike the centre of the bounds, it is not drawn away by a stray triangle. */
    private Vec3 median() {
        double[] middle = new double[3];
        for (int axis = 0; axis < 3 && corners.length > 0; axis++) {
            double[] sample = new double[MEDIAN_SAMPLE];
            for (int index = 0; index < sample.length; index++) {
                sample[index] = positions[3 * corners[(int) ((long) index * corners.length / sample.length)] + axis];
            }
            Arrays.sort(sample);
            middle[axis] = sample[sample.length / 2];
        }
        return new Vec3(middle[0], middle[1], middle[2]);
    }

    /** The box round the vertices; with none, a point at the origin. */
    public Box bounds() {
        Box known = bounds;
        if (known == null) {
            double[] low = Arrays.copyOf(positions, 3);
            double[] high = low.clone();
            for (int first = 0; first < positions.length; first += 3) {
                for (int axis = 0; axis < 3; axis++) {
                    low[axis] = Math.min(low[axis], positions[first + axis]);
                    high[axis] = Math.max(high[axis], positions[first + axis]);
                }
            }
            known = new Box(new Vec3(low[0], low[1], low[2]), new Vec3(high[0], high[1], high[2]));
            bounds = known;
        }
        return known;
    }

    /** The unit normal of each vertex, as x, y, z: the mean of its triangles' normals, weighted by area. */
    public double[] vertexNormals() {
        double[] normals = new double[positions.length];
        for (int triangle = 0; triangle < triangleCount(); triangle++) {
            Vec3 normal = areaVector(triangle);
            for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
                normals[3 * corners[corner]] += normal.x();
                normals[3 * corners[corner] + 1] += normal.y();
                normals[3 * corners[corner] + 2] += normal.z();
            }
        }
        for (int first = 0; first < normals.length; first += 3) {
            double length = new Vec3(normals[first], normals[first + 1], normals[first + 2]).length();
            for (int axis = 0; axis < 3 && length > 0; axis++) {
                normals[first + axis] /= length;
            }
        }
        return normals;
    }

    /** The same triangles, facing the other way. */
    public Mesh flipped() {
        return flipped(triangle -> true);
    }

    public Mesh flipped(IntPredicate chosen) {
        int[] turned = corners.clone();
        for (int triangle = 0; triangle < triangleCount(); triangle++) {
            if (chosen.test(triangle)) {
                turned[3 * triangle + 1] = corners[3 * triangle + 2];
                turned[3 * triangle + 2] = corners[3 * triangle + 1];
            }
        }
        return new Mesh(positions, turned);
    }

    /** The mesh with each vertex moved. A map that mirrors also needs {@link #flipped}. */
    public Mesh mapped(UnaryOperator<Vec3> map) {
        double[] moved = new double[positions.length];
        for (int vertex = 0; vertex < vertexCount(); vertex++) {
            Vec3 place = map.apply(vertex(vertex));
            moved[3 * vertex] = place.x();
            moved[3 * vertex + 1] = place.y();
            moved[3 * vertex + 2] = place.z();
        }
        return new Mesh(moved, corners);
    }

    /** The chosen triangles and the vertices that they use, both in their old order. */
    public Mesh subset(IntPredicate chosen) {
        int[] kept = new int[corners.length];
        int size = 0;
        BitSet used = new BitSet(vertexCount());
        for (int triangle = 0; triangle < triangleCount(); triangle++) {
            if (chosen.test(triangle)) {
                for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
                    kept[size++] = corners[corner];
                    used.set(corners[corner]);
                }
            }
        }
        if (size == corners.length && used.cardinality() == vertexCount()) {
            return this;
        }
        double[] places = new double[3 * used.cardinality()];
        int[] renumbered = new int[vertexCount()];
        int count = 0;
        for (int vertex = used.nextSetBit(0); vertex >= 0; vertex = used.nextSetBit(vertex + 1)) {
            System.arraycopy(positions, 3 * vertex, places, 3 * count, 3);
            renumbered[vertex] = count++;
        }
        int[] result = new int[size];
        Arrays.setAll(result, corner -> renumbered[kept[corner]]);
        return new Mesh(places, result);
    }
}
