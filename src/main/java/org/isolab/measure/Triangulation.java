package org.isolab.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.isolab.mesh.Edges;
import org.isolab.mesh.Ints;
import org.isolab.mesh.Mesh;
import org.isolab.mesh.Polygons;
import org.isolab.render.scene.Vec3;

/** A Delaunay triangulation of a simple outline and of a lattice of points within it. Heights are ignored. */
final class Triangulation {
    private static final int MOST_SWEEPS = 100;

    /** The outline's corners, then the lattice's points. */
    final List<Vec3> points;

    final int[] corners;

    /** The outline runs counter-clockwise. */
    Triangulation(Vec3[] outline, int innerPoints) {
        points = new ArrayList<>(List.of(outline));
        Ints triangles = new Ints();
        double[] xs = Arrays.stream(outline).mapToDouble(Vec3::x).toArray();
        double[] ys = Arrays.stream(outline).mapToDouble(Vec3::y).toArray();
        Arrays.stream(Polygons.triangulate(xs, ys)).forEach(triangles::add);
        lattice(outline, innerPoints).forEach(point -> insert(point, triangles));
        corners = triangles.toArray();
        int sweeps = 0;
        while (sweeps < MOST_SWEEPS && flipSweep()) {
            sweeps++;
        }
    }

    private static List<Vec3> lattice(Vec3[] outline, int count) {
        Vec3[] flat = Arrays.stream(outline)
                .map(corner -> new Vec3(corner.x(), corner.y(), 0))
                .toArray(Vec3[]::new);
        double reach = Arrays.stream(flat).mapToDouble(Vec3::length).max().orElseThrow();
        double step = Math.max(reach / 30, Math.sqrt(Polygons.areaVector(flat).length() / count));
        int half = (int) (reach / step / 0.866) + 1;
        Random shake = new Random(1);
        List<Vec3> lattice = new ArrayList<>();
        for (int row = -half; row <= half; row++) {
            for (int column = -half; column <= half; column++) {
                // Shaken, so that no point falls on the line between two others.
                Vec3 point = new Vec3(
                                column + 0.5 * (row & 1) + 0.1 * shake.nextDouble(),
                                0.866 * row + 0.1 * shake.nextDouble(),
                                0)
                        .times(step);
                if (Outlines.contains(flat, point)
                        && IntStream.range(0, flat.length)
                                .allMatch(corner ->
                                        Outlines.distance(point, flat[corner], flat[(corner + 1) % flat.length])
                                                > step / 2)) {
                    lattice.add(point);
                }
            }
        }
        // Points that come in rows make long slivers, which take many flips to undo.
        Collections.shuffle(lattice, shake);
        return lattice;
    }

    private void insert(Vec3 point, Ints triangles) {
        for (int first = 0; first < triangles.size(); first += 3) {
            int a = triangles.get(first);
            int b = triangles.get(first + 1);
            int c = triangles.get(first + 2);
            if (turn(a, b, point) >= 0
                    && turn(b, c, point) >= 0
                    && turn(c, a, point) >= 0
                    && turn(a, b, points.get(c)) > 0) {
                int added = points.size();
                points.add(point);
                triangles.set(first + 2, added);
                IntStream.of(b, c, added, c, a, added).forEach(triangles::add);
                return;
            }
        }
    }

    /** Flips each edge whose opposite angles sum to more than 180°. Returns whether there was one. */
    private boolean flipSweep() {
        Edges edges = new Edges(new Mesh(new double[3 * points.size()], corners.clone()));
        boolean[] changed = new boolean[corners.length / 3];
        boolean any = false;
        for (int side = 0; side < corners.length; side++) {
            int twin = edges.twin(side);
            if (twin > side && !changed[side / 3] && !changed[twin / 3]) {
                int own = corners[Edges.next(Edges.next(side))];
                int other = corners[Edges.next(Edges.next(twin))];
                if (cotangent(side) + cotangent(twin) < -1e-9
                        && turn(own, corners[side], points.get(other)) > 0
                        && turn(other, corners[twin], points.get(own)) > 0) {
                    corners[Edges.next(side)] = other;
                    corners[Edges.next(twin)] = own;
                    changed[side / 3] = true;
                    changed[twin / 3] = true;
                    any = true;
                }
            }
        }
        return any;
    }

    /** Of the angle opposite a side. */
    double cotangent(int side) {
        Vec3 from = points.get(corners[side]);
        Vec3 to = points.get(corners[Edges.next(side)]);
        Vec3 tip = points.get(corners[Edges.next(Edges.next(side))]);
        double dot = (from.x() - tip.x()) * (to.x() - tip.x()) + (from.y() - tip.y()) * (to.y() - tip.y());
        return dot / Math.max(Outlines.turn(from, to, tip), 1e-12 * Math.abs(dot) + Double.MIN_NORMAL);
    }

    private double turn(int from, int to, Vec3 point) {
        return Outlines.turn(points.get(from), points.get(to), point);
    }
}
