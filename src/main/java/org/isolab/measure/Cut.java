package org.isolab.measure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.isolab.mesh.Mesh;
import org.isolab.mesh.Partition;
import org.isolab.render.scene.Vec3;

/** The lines in which a wall through a curve meets a mesh: crossings on its edges, joined by chords over its triangles. */
final class Cut {
    /**
     * @param share of the way from the edge's lower vertex to its higher
     * @param along the curve, in samples
     * @param entering whether the edge, run from low to high, passes into the region here
     */
    record Crossing(int low, int high, double share, double along, boolean entering) {}

    /** From one crossing of a triangle to another, by way of the curve's corners that lie within it. */
    record Chord(int triangle, int from, int to, List<Vec3> corners) {}

    /** Finds the crossings of the edge between two vertices, the lower first. */
    interface Wall {
        List<Crossing> cross(int low, int high);
    }

    final Mesh mesh;
    final List<Crossing> crossings = new ArrayList<>();
    final List<Chord> chords = new ArrayList<>();

    private final Wall wall;
    private final Map<Long, int[]> byEdge = new HashMap<>();

    Cut(Mesh mesh, Wall wall) {
        this.mesh = mesh;
        this.wall = wall;
    }

    /** The crossings on a triangle's side 0, 1 or 2, in the order in which the side meets them. */
    int[] onSide(int triangle, int side) {
        int from = mesh.corners()[3 * triangle + side];
        int to = mesh.corners()[3 * triangle + (side + 1) % 3];
        int low = Math.min(from, to);
        int high = Math.max(from, to);
        // Each edge is asked once, so its two triangles cannot disagree.
        int[] found = byEdge.computeIfAbsent((long) low * mesh.vertexCount() + high, edge -> {
            int first = crossings.size();
            wall.cross(low, high).stream()
                    .sorted(Comparator.comparingDouble(Crossing::share))
                    .forEach(crossings::add);
            return IntStream.range(first, crossings.size()).toArray();
        });
        return from == low || found.length < 2
                ? found
                : IntStream.range(0, found.length)
                        .map(index -> found[found.length - 1 - index])
                        .toArray();
    }

    /** All the crossings of a triangle, in the curve's order. */
    List<Integer> onTriangle(int triangle) {
        List<Integer> found = new ArrayList<>();
        for (int side = 0; side < 3; side++) {
            for (int crossing : onSide(triangle, side)) {
                found.add(crossing);
            }
        }
        found.sort(
                Comparator.comparingDouble(crossing -> crossings.get(crossing).along()));
        return found;
    }

    Vec3 place(int crossing) {
        Crossing at = crossings.get(crossing);
        return Outlines.between(mesh.vertex(at.low()), mesh.vertex(at.high()), at.share());
    }

    List<Vec3> path(Chord chord) {
        List<Vec3> path = new ArrayList<>(chord.corners());
        path.add(0, place(chord.from()));
        path.add(place(chord.to()));
        return path;
    }

    /** The number of the line that each crossing lies on. */
    int[] lines() {
        Partition lines = new Partition(crossings.size());
        chords.forEach(chord -> lines.join(chord.from(), chord.to()));
        return lines.labels();
    }

    /** The lines that end at a rim of the mesh. */
    BitSet openLines(int[] lines) {
        int[] uses = new int[lines.length];
        for (Chord chord : chords) {
            uses[chord.from()]++;
            uses[chord.to()]++;
        }
        BitSet open = new BitSet();
        IntStream.range(0, uses.length)
                .filter(crossing -> uses[crossing] == 1)
                .forEach(crossing -> open.set(lines[crossing]));
        return open;
    }

    /** The lines that pass nearest to some of the points. */
    BitSet nearestLines(int[] lines, List<Vec3> points) {
        List<List<Vec3>> paths = chords.stream().map(this::path).toList();
        BitSet nearest = new BitSet();
        for (int index = 0; index < points.size() && !chords.isEmpty(); index += 1 + points.size() / 64) {
            double least = Double.POSITIVE_INFINITY;
            int best = 0;
            for (int chord = 0; chord < paths.size(); chord++) {
                List<Vec3> path = paths.get(chord);
                for (int end = 1; end < path.size(); end++) {
                    double distance = Outlines.distance(points.get(index), path.get(end - 1), path.get(end));
                    best = distance < least ? chord : best;
                    least = Math.min(least, distance);
                }
            }
            nearest.set(lines[chords.get(best).from()]);
        }
        return nearest;
    }
}
