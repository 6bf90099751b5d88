package org.isolab.compress.gauge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.isolab.mesh.Edges;
import org.isolab.mesh.Ints;
import org.isolab.mesh.Mesh;
import org.isolab.mesh.Neighbours;
import org.isolab.mesh.TriangleTree;
import org.isolab.render.scene.Vec3;

/** The outer surface of a mesh whose shells may pass through each other, cut exactly along the lines where they do. */
final class Skin {
    private static final double LIFT = Cutter.TOUCH / 2;
    private static final double LEAST_LIFT = 1e-7;
    private static final int BATCH = 256;

    /** It has the mesh's vertices, buried or not, and then those of the cuts. */
    final Mesh surface;

    /** For each of its triangles, the mesh's triangle that it is part of. */
    final int[] owners;

    /** For each triangle of the mesh, whether any of it is outer. */
    final BitSet outer = new BitSet();

    /** Its triangles that face the other way than their owners. */
    final BitSet turned = new BitSet();

    private final Triangles mesh;
    private final TriangleTree tree;

    /** The side is that on which the outside lies: 1 in front, -1 behind, and 0 neither. */
    private record Piece(int triangle, Polygon polygon, int side) {}

    Skin(Triangles mesh, TriangleTree tree, Runnable checkpoint) {
        this.mesh = mesh;
        this.tree = tree;
        List<Piece> pieces = new ArrayList<>();
        var neighbours = new Neighbours(tree, Cutter.TOUCH);
        Batches.map(0, neighbours.groups(), BATCH, checkpoint, (from, to) -> pieces(neighbours, from, to))
                .forEach(pieces::addAll);
        var cut = new BitSet();
        pieces.forEach(piece -> cut.set(piece.triangle));
        pieces.removeIf(piece -> piece.side == 0);
        var corners = new Ints();
        var sources = new Ints();
        int[] sides = sidesOfUncut(cut);
        for (int t = 0; t < sides.length; t++) {
            if (sides[t] != 0) {
                add(corners, mesh.vertexOf(t, 0), mesh.vertexOf(t, 1), mesh.vertexOf(t, 2), sides[t]);
                sources.add(t);
            }
        }
        int added =
                pieces.stream().mapToInt(piece -> piece.polygon.corners.length).sum();
        double[] xyz = Arrays.copyOf(mesh.xyz, mesh.xyz.length + 3 * added);
        int first = mesh.vertexCount();
        for (Piece piece : pieces) {
            Vec3[] points = piece.polygon.corners;
            for (int i = 0; i < points.length; i++) {
                for (int axis = 0; axis < 3; axis++) {
                    xyz[3 * (first + i) + axis] = points[i].get(axis);
                }
                if (i >= 2) {
                    add(corners, first, first + i - 1, first + i, piece.side);
                    sources.add(piece.triangle);
                }
            }
            first += points.length;
        }
        surface = new Mesh(xyz, corners.toArray());
        owners = sources.toArray();
        for (int owner : owners) {
            outer.set(owner);
        }
    }

    private void add(Ints corners, int a, int b, int c, int side) {
        turned.set(corners.size() / 3, side < 0);
        corners.add(a);
        corners.add(side > 0 ? b : c);
        corners.add(side > 0 ? c : b);
    }

    private List<Piece> pieces(Neighbours neighbours, int from, int to) {
        var cutter = new Cutter(mesh);
        List<Piece> pieces = new ArrayList<>();
        neighbours.visit(from, to, (t, near) -> {
            for (Polygon polygon : mesh.area(t) > 0 ? cutter.pieces(t, near) : List.<Polygon>of()) {
                pieces.add(new Piece(t, polygon, side(t, polygon.centre(), LIFT)));
            }
        });
        return pieces;
    }

    /** Triangles that hang together without a cut between them are all outer or all buried, so one ray tells. */
    private int[] sidesOfUncut(BitSet cut) {
        int[] sides = new int[mesh.count()];
        var seen = (BitSet) cut.clone();
        var region = new Ints();
        for (int start = seen.nextClearBit(0); start < sides.length; start = seen.nextClearBit(start + 1)) {
            if (mesh.area(start) > 0) {
                int largest = spread(start, seen, region);
                int side = side(largest, mesh.centroid(largest), LIFT);
                // It may rest on another part just where the ray starts.
                boolean sure = side != 0 || side(largest, mesh.centroid(largest), LEAST_LIFT) == 0;
                for (int i = 0; i < region.size(); i++) {
                    int t = region.get(i);
                    sides[t] = sure ? side : side(t, mesh.centroid(t), LIFT);
                }
            }
        }
        return sides;
    }

    /** Fills the region with the unseen triangles that hang together with one, and returns the largest. */
    private int spread(int start, BitSet seen, Ints region) {
        Edges edges = mesh.edges();
        region.clear();
        region.add(start);
        seen.set(start);
        int largest = start;
        for (int done = 0; done < region.size(); done++) {
            int t = region.get(done);
            largest = mesh.area(t) > mesh.area(largest) ? t : largest;
            for (int side = 3 * t; side < 3 * t + 3; side++) {
                int twin = edges.twin(side);
                if (twin >= 0 && !seen.get(twin / 3) && mesh.area(twin / 3) > 0) {
                    seen.set(twin / 3);
                    region.add(twin / 3);
                }
            }
        }
        return largest;
    }

    /** At a winding of -1 a shell has passed through itself, and the outside lies behind the triangle. */
    private int side(int triangle, Vec3 point, double lift) {
        int winding = tree.winding(point.plus(mesh.normal(triangle).times(lift)));
        return winding == 0 ? 1 : winding == -1 ? -1 : 0;
    }
}
