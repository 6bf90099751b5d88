package org.isolab.compress.gauge;

import java.util.Arrays;
import org.isolab.mesh.Edges;
import org.isolab.mesh.Mesh;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Vec3;

/** The triangles of closed shells that face outward, with their normals and areas. */
public final class Triangles {
    final double[] xyz;
    final int[] corners;
    final double[] normals;
    private final Mesh mesh;
    private final double[] areas;
    private final Edges edges;
    private final int[] shells;

    public Triangles(Mesh mesh) {
        this.mesh = mesh;
        xyz = mesh.positions();
        corners = mesh.corners();
        edges = new Edges(mesh);
        shells = edges.parts();
        normals = new double[corners.length];
        areas = new double[count()];
        for (int t = 0; t < areas.length; t++) {
            Vec3 cross = mesh.areaVector(t);
            double length = cross.length();
            if (length > 1e-14) {
                areas[t] = length;
                for (int axis = 0; axis < 3; axis++) {
                    normals[3 * t + axis] = cross.get(axis) / length;
                }
            }
        }
    }

    public int count() {
        return corners.length / 3;
    }

    public int vertexCount() {
        return xyz.length / 3;
    }

    public int vertexOf(int triangle, int corner) {
        return corners[3 * triangle + corner % 3];
    }

    public Vec3 vertex(int v) {
        return mesh.vertex(v);
    }

    public Vec3 corner(int triangle, int corner) {
        return vertex(vertexOf(triangle, corner));
    }

    public Vec3 centroid(int triangle) {
        return mesh.centroid(triangle);
    }

    /** Of length 1, or 0 for a triangle of no area. */
    public Vec3 normal(int t) {
        return new Vec3(normals[3 * t], normals[3 * t + 1], normals[3 * t + 2]);
    }

    public double area(int triangle) {
        return areas[triangle];
    }

    /** The length of the edge from a corner to the next. */
    public double edge(int triangle, int corner) {
        return corner(triangle, corner + 1).minus(corner(triangle, corner)).length();
    }

    public Edges edges() {
        return edges;
    }

    /** The number of a triangle's connected part. They are numbered from 0 as they are first met. */
    public int shell(int triangle) {
        return shells[triangle];
    }

    /** This without the shells that face inwards. */
    public Triangles withoutCavities() {
        double[] volumes = new double[count()];
        for (int t = 0; t < shells.length; t++) {
            volumes[shells[t]] += areas[t] * normal(t).dot(corner(t, 0));
        }
        Mesh solid = Arrays.stream(volumes).allMatch(volume -> volume >= 0)
                ? mesh
                : mesh.subset(t -> volumes[shells[t]] >= 0);
        return solid.triangleCount() == count() ? this : new Triangles(solid);
    }

    public Box box() {
        return mesh.bounds();
    }

    public Mesh plain() {
        return mesh;
    }
}
