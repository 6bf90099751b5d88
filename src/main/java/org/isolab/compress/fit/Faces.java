package org.isolab.compress.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isolab.compress.gauge.Sample;
import org.isolab.compress.gauge.Target;
import org.isolab.compress.gauge.Triangles;
import org.isolab.mesh.Edges;
import org.isolab.mesh.Ints;
import org.isolab.mesh.Partition;
import org.isolab.render.scene.Vec3;

/** Cuts a surface along its sharp edges and round its flat faces. */
final class Faces {
    private static final double SMOOTH = Math.cos(Math.toRadians(35));
    private static final double LEVEL = Math.cos(Math.toRadians(1.5));
    private static final double IN_PLANE = 0.02;
    private static final double SMALLEST_FACE = 6;

    private final Triangles mesh;
    private final Edges edges;
    /** For each triangle, the first triangle of the flat piece that it lies in. */
    private final int[] flats;

    Faces(Triangles mesh) {
        this.mesh = mesh;
        edges = mesh.edges();
        flats = new int[mesh.count()];
        Arrays.fill(flats, -1);
        for (int triangle = 0; triangle < flats.length; triangle++) {
            if (flats[triangle] < 0) {
                flood(triangle);
            }
        }
    }

    /** The samples of each smooth region, the largest first. One that no quadric fits closely has its flat faces cut out. */
    List<List<Sample>> regions(Target target) {
        int[] pieces = labels(faces());
        List<List<Sample>> all = new ArrayList<>();
        for (List<Sample> region : grouped(target.samples(), labels(new boolean[pieces.length]))) {
            List<Sample> few = Target.thinned(region, target.spacing());
            Patch patch = Patch.of(few);
            if (patch.isWhole() && patch.error() < Patch.SLACK / 2) {
                all.add(few);
            } else {
                grouped(region, pieces).forEach(piece -> all.add(Target.thinned(piece, target.spacing())));
            }
        }
        all.sort(Comparator.comparingInt(samples -> -samples.size()));
        return all;
    }

    private static Collection<List<Sample>> grouped(List<Sample> samples, int[] labels) {
        return samples.stream()
                .collect(Collectors.groupingBy(sample -> labels[sample.triangle()], TreeMap::new, Collectors.toList()))
                .values();
    }

    /** Gives each triangle whose label is -1 that of the nearest one that it runs smoothly into. */
    void spread(int[] labels) {
        var reached = new Ints();
        IntStream.range(0, labels.length)
                .filter(triangle -> labels[triangle] >= 0)
                .forEach(reached::add);
        for (int i = 0; i < reached.size(); i++) {
            for (int side = 3 * reached.get(i); side < 3 * reached.get(i) + 3; side++) {
                int next = edges.around(side) / 3;
                if (labels[next] < 0 && isSmooth(side)) {
                    labels[next] = labels[side / 3];
                    reached.add(next);
                }
            }
        }
    }

    private void flood(int seed) {
        Vec3 normal = mesh.normal(seed);
        Vec3 origin = mesh.corner(seed, 0);
        var open = new Ints();
        open.add(seed);
        flats[seed] = seed;
        while (!open.isEmpty()) {
            int triangle = open.removeLast();
            for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                int across = edges.around(side);
                int next = across / 3;
                if (flats[next] < 0
                        && mesh.normal(next).dot(normal) > LEVEL
                        && Math.abs(mesh.corner(next, across + 2).minus(origin).dot(normal)) < IN_PLANE) {
                    flats[next] = seed;
                    open.add(next);
                }
            }
        }
    }

    private int[] labels(boolean[] faces) {
        var regions = new Partition(flats.length);
        for (int side = 0; side < 3 * flats.length; side++) {
            int own = flats[side / 3];
            int other = flats[edges.around(side) / 3];
            if (own == other || (isSmooth(side) && !faces[own] && !faces[other])) {
                regions.join(side / 3, edges.around(side) / 3);
            }
        }
        return regions.labels();
    }

    /** A flat piece is a face, and no facet of a curved one, if it is much larger than what it runs smoothly into. */
    private boolean[] faces() {
        double[] areas = new double[flats.length];
        for (int triangle = 0; triangle < flats.length; triangle++) {
            areas[flats[triangle]] += mesh.area(triangle);
        }
        double[] votes = new double[flats.length];
        for (int side = 0; side < 3 * flats.length; side++) {
            int own = flats[side / 3];
            int other = flats[edges.around(side) / 3];
            if (own != other && isSmooth(side)) {
                votes[own] += (areas[own] > 3 * areas[other] ? 1 : -1) * mesh.edge(side / 3, side % 3);
            }
        }
        boolean[] faces = new boolean[flats.length];
        for (int flat = 0; flat < faces.length; flat++) {
            faces[flat] = areas[flat] > SMALLEST_FACE && votes[flat] >= 0;
        }
        return faces;
    }

    private boolean isSmooth(int side) {
        return mesh.normal(side / 3).dot(mesh.normal(edges.around(side) / 3)) > SMOOTH;
    }
}
