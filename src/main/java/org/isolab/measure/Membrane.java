package org.isolab.measure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.isolab.mesh.Edges;
import org.isolab.mesh.Frame;
import org.isolab.mesh.Ints;
import org.isolab.mesh.MeshBuilder;
import org.isolab.mesh.Polygons;
import org.isolab.render.scene.Vec3;

/**
 * Caps a rim as a stretched film would: the cap's height over the rim's mean plane is harmonic. A flat rim gets a flat
 * cap.
 */
final class Membrane {
    private static final int MOST_INNER_POINTS = 300;
    private static final int MOST_CORNERS = 400;
    private static final int SWEEPS = 120;
    private static final double OVERRELAXATION = 1.7;

    /** The film's outline keeps within this share of the rim's size. */
    private static final double TOLERANCE = 2e-4;

    private final MeshBuilder solid;
    private final int[] rim;
    private final Vec3[] places;

    /** A stretch of the rim, and its vertex that lies farthest from the chord. */
    private record Stretch(int from, int to, int farthest, double distance) {}

    private Membrane(MeshBuilder solid, int[] rim) {
        this.solid = solid;
        this.rim = rim;
        places = Arrays.stream(rim).mapToObj(solid::place).toArray(Vec3[]::new);
    }

    /** Adds the cap to a mesh. The rim runs the way that the triangles beside it do. */
    static void cap(MeshBuilder solid, int[] rim) {
        int[] reversed = IntStream.range(0, rim.length)
                .map(index -> rim[rim.length - 1 - index])
                .toArray();
        if (rim.length > 4) {
            new Membrane(solid, reversed).span();
        } else if (rim.length >= 3) {
            solid.polygon(reversed);
        }
    }

    private void span() {
        Frame frame = Frame.of(places);
        int[] kept = simplified(2
                * TOLERANCE
                * Arrays.stream(places)
                        .mapToDouble(place -> place.minus(frame.origin()).length())
                        .max()
                        .orElseThrow());
        Vec3[] outline = Arrays.stream(kept)
                .mapToObj(index -> frame.local(places[index]))
                .toArray(Vec3[]::new);
        Ints vertices = new Ints();
        Arrays.stream(kept).forEach(index -> vertices.add(rim[index]));
        if (Outlines.crossesItself(outline) || !(Polygons.areaVector(outline).z() > 0)) {
            // Such a rim has no plane over which a film could be a height. A cone closes any.
            int tip = solid.vertex(frame.origin());
            IntStream.range(0, kept.length)
                    .forEach(corner ->
                            solid.triangle(tip, vertices.get(corner), vertices.get((corner + 1) % kept.length)));
            return;
        }
        Triangulation film =
                new Triangulation(outline, Math.min(MOST_INNER_POINTS, Math.max(1, kept.length * kept.length / 16)));
        double[] heights = heights(film, kept.length);
        for (int point = kept.length; point < heights.length; point++) {
            Vec3 flat = film.points.get(point);
            vertices.add(solid.vertex(frame.world(new Vec3(flat.x(), flat.y(), heights[point]))));
        }
        for (int first = 0; first < film.corners.length; first += 3) {
            solid.triangle(
                    vertices.get(film.corners[first]),
                    vertices.get(film.corners[first + 1]),
                    vertices.get(film.corners[first + 2]));
        }
    }

    /** The corners that matter (Douglas and Peucker). The slivers between their chords and the rim are filled. */
    private int[] simplified(double tolerance) {
        var open = new PriorityQueue<>(
                Comparator.comparingDouble(Stretch::distance).reversed());
        open.add(stretch(0, rim.length));
        while (open.size() < 3 || (open.size() < MOST_CORNERS && open.element().distance() > tolerance)) {
            Stretch worst = open.remove();
            open.add(stretch(worst.from(), worst.farthest()));
            open.add(stretch(worst.farthest(), worst.to()));
        }
        open.forEach(stretch -> fill(stretch.from(), stretch.to()));
        return open.stream().mapToInt(Stretch::from).sorted().toArray();
    }

    private Stretch stretch(int from, int to) {
        Stretch worst = new Stretch(from, to, from, -1);
        for (int index = from + 1; index < to; index++) {
            double distance = Outlines.distance(places[index], places[from], places[to % rim.length]);
            worst = distance > worst.distance() ? new Stretch(from, to, index, distance) : worst;
        }
        return worst;
    }

    private void fill(int from, int to) {
        if (to - from > 1) {
            int middle = (from + to) / 2;
            solid.triangle(rim[from], rim[middle], rim[to % rim.length]);
            fill(from, middle);
            fill(middle, to);
        }
    }

    /** Each inner point comes to rest at the mean of its neighbours, by the cotangent weights of Laplace's equation. */
    private static double[] heights(Triangulation film, int fixed) {
        double[] heights = film.points.stream().mapToDouble(Vec3::z).toArray();
        // A film keeps within the heights of its rim, also where a sliver's weights are wild.
        double reach = Arrays.stream(heights).map(Math::abs).max().orElseThrow();
        Ints[] sides = new Ints[heights.length];
        Arrays.setAll(sides, point -> new Ints());
        double[] weights = new double[film.corners.length];
        for (int side = 0; side < weights.length; side++) {
            weights[side] = film.cotangent(side);
            sides[film.corners[side]].add(side);
        }
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int point = fixed; point < heights.length; point++) {
                double sum = 0;
                double total = 0;
                for (int index = 0; index < sides[point].size(); index++) {
                    int leaving = sides[point].get(index);
                    int arriving = Edges.next(Edges.next(leaving));
                    sum += weights[leaving] * heights[film.corners[Edges.next(leaving)]]
                            + weights[arriving] * heights[film.corners[arriving]];
                    total += weights[leaving] + weights[arriving];
                }
                double moved = heights[point] + (total > 0 ? OVERRELAXATION * (sum / total - heights[point]) : 0);
                heights[point] = Math.max(-reach, Math.min(reach, moved));
            }
        }
        return heights;
    }
}
