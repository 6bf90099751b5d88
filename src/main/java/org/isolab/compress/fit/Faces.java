package org.isolab.compress.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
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

    private Faces(Triangles mesh) {
        this.mesh = mesh;
        edges = new Edges(mesh.plain());
        flats = new int[mesh.count()];
        Arrays.fill(flats, -1);
        for (int triangle = 0; triangle < flats.length; triangle++) {
            if (flats[triangle] < 0) {
                flood(triangle);
            }
        }
    }

    /** The samples of each flat face and of each smooth region between them, the largest first. */
    static List<List<Sample>> of(Target target) {
        int[] regions = new Faces(target.mesh()).regions();
        Map<Integer, List<Sample>> grouped = target.samples().stream()
                .collect(
                        Collectors.groupingBy(sample -> regions[sample.triangle()], TreeMap::new, Collectors.toList()));
        List<List<Sample>> all = new ArrayList<>();
        grouped.values().forEach(samples -> all.add(Target.thinned(samples, target.spacing())));
        all.sort(Comparator.comparingInt(samples -> -samples.size()));
        return all;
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

    private int[] regions() {
        boolean[] faces = faces();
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
