package org.isolab.measure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.isolab.mesh.Mesh;
import org.isolab.render.scene.Vec3;

/**
 * A wall that stands square on the surface all along a curve. It takes the prism's place where that would only graze
 * the surface, as round a finger or on a ball's equator.
 */
final class Curtain implements Cut.Wall {
    /** The surface's normals are averaged over this share of the curve, each way. */
    private static final double SMOOTHING = 0.03;

    private final Mesh mesh;
    private final Curve curve;

    /** At each sample, the direction in the surface that points into the region. */
    private final Vec3[] inward;

    private final double[] depths;
    private final int[] nearest;

    Curtain(Scan scan, Curve curve) {
        mesh = scan.mesh();
        this.curve = curve;
        int count = curve.samples.length;
        Vec3[] normals = curve.inSpace().stream()
                .map(sample -> mesh.areaVector(scan.nearest(sample).triangle()).unit())
                .map(normal -> normal.isFinite() ? normal : Vec3.ORIGIN)
                .map(normal -> new Vec3(
                        normal.dot(curve.frame.across()),
                        normal.dot(curve.frame.along()),
                        normal.dot(curve.frame.normal())))
                .toArray(Vec3[]::new);
        int reach = (int) (SMOOTHING * count);
        inward = new Vec3[count];
        Arrays.setAll(
                inward,
                sample -> IntStream.rangeClosed(sample - reach, sample + reach)
                        .mapToObj(other -> normals[Math.floorMod(other, count)])
                        .reduce(Vec3.ORIGIN, Vec3::plus)
                        .cross(curve.sample(sample + 1).minus(curve.sample(sample - 1)))
                        .unit());
        depths = new double[mesh.vertexCount()];
        nearest = new int[depths.length];
        for (int vertex = 0; vertex < depths.length; vertex++) {
            Vec3 local = curve.frame.local(mesh.vertex(vertex));
            nearest[vertex] = nearestSample(local);
            depths[vertex] = local.minus(curve.samples[nearest[vertex]]).dot(inward[nearest[vertex]]);
        }
    }

    /** Which side counts as inside depends on the way that the points run. */
    Cut cut() {
        Cut cut = new Cut(mesh, this);
        int[] corners = mesh.corners();
        for (int first = 0; first < corners.length; first += 3) {
            boolean inside = depths[corners[first]] > 0;
            if (inside != (depths[corners[first + 1]] > 0) || inside != (depths[corners[first + 2]] > 0)) {
                List<Integer> met = cut.onTriangle(first / 3);
                cut.chords.add(new Cut.Chord(first / 3, met.get(0), met.get(1), List.of()));
            }
        }
        return cut;
    }

    @Override
    public List<Cut.Crossing> cross(int low, int high) {
        if ((depths[low] > 0) == (depths[high] > 0)) {
            return List.of();
        }
        double share = depths[low] / (depths[low] - depths[high]);
        share = Double.isNaN(share) ? 0.5 : share;
        Vec3 place = curve.frame.local(Outlines.between(mesh.vertex(low), mesh.vertex(high), share));
        // On a long edge the ends' nearest samples say little of the wall where it is crossed.
        int sample = nearestSample(place);
        double before =
                curve.frame.local(mesh.vertex(low)).minus(curve.samples[sample]).dot(inward[sample]);
        double after = curve.frame
                .local(mesh.vertex(high))
                .minus(curve.samples[sample])
                .dot(inward[sample]);
        return List.of(new Cut.Crossing(
                low, high, before * after < 0 ? before / (before - after) : share, sample, depths[high] > 0));
    }

    private int nearestSample(Vec3 local) {
        int stride = curve.samples.length / 32;
        int rough = nearestAmong(local, 0, curve.samples.length, stride);
        return Math.floorMod(nearestAmong(local, rough - stride, rough + stride, 1), curve.samples.length);
    }

    private int nearestAmong(Vec3 local, int first, int last, int stride) {
        int best = first;
        double least = Double.POSITIVE_INFINITY;
        for (int sample = first; sample <= last; sample += stride) {
            Vec3 gap = curve.sample(sample).minus(local);
            if (gap.dot(gap) < least) {
                least = gap.dot(gap);
                best = sample;
            }
        }
        return best;
    }
}
