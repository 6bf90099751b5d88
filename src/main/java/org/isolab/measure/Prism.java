package org.isolab.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isolab.mesh.Ints;
import org.isolab.mesh.Mesh;
import org.isolab.mesh.MeshBuilder;
import org.isolab.render.scene.Vec3;

/** The wall that a curve sweeps along its normal. It cuts triangles exactly, also round the curve's corners. */
final class Prism implements Cut.Wall {
    private static final int BANDS = 128;

    private final Mesh mesh;
    private final Curve curve;
    private final double[] xs;
    private final double[] ys;

    /** The curve's pieces, by the bands of y that they reach into. */
    private final Ints[] bands = new Ints[BANDS];

    private final double bottom;
    private final double top;

    Prism(Mesh mesh, Curve curve) {
        this.mesh = mesh;
        this.curve = curve;
        xs = new double[mesh.vertexCount()];
        ys = new double[xs.length];
        for (int vertex = 0; vertex < xs.length; vertex++) {
            Vec3 local = curve.frame.local(mesh.vertex(vertex));
            xs[vertex] = local.x();
            ys[vertex] = local.y();
        }
        bottom = Arrays.stream(curve.samples).mapToDouble(Vec3::y).min().orElseThrow();
        top = Arrays.stream(curve.samples).mapToDouble(Vec3::y).max().orElseThrow();
        Arrays.setAll(bands, band -> new Ints());
        for (int piece = 0; piece < curve.samples.length; piece++) {
            int from = band(curve.sample(piece).y());
            int to = band(curve.sample(piece + 1).y());
            for (int band = Math.min(from, to); band <= Math.max(from, to); band++) {
                bands[band].add(piece);
            }
        }
    }

    Cut cut() {
        Cut cut = new Cut(mesh, this);
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            if (mayCross(triangle)) {
                addChords(cut, triangle);
            }
        }
        return cut;
    }

    boolean holds(Vec3 point) {
        return Outlines.contains(curve.samples, curve.frame.local(point));
    }

    /** The patch of a curve that lies wholly on one triangle. */
    Optional<Mesh> within(int triangle) {
        if (!Arrays.stream(curve.samples).allMatch(sample -> covers(triangle, sample))) {
            return Optional.empty();
        }
        MeshBuilder patch = new MeshBuilder();
        patch.polygon(Arrays.stream(curve.samples)
                .mapToInt(sample -> patch.vertex(lifted(sample, triangle)))
                .toArray());
        return Optional.of(
                patch.build().flipped(any -> mesh.areaVector(triangle).dot(curve.frame.normal()) < 0));
    }

    @Override
    public List<Cut.Crossing> cross(int low, int high) {
        Vec3 a = flat(low);
        Vec3 b = flat(high);
        List<Cut.Crossing> found = new ArrayList<>();
        int first = band(Math.min(a.y(), b.y()));
        for (int band = first; band <= band(Math.max(a.y(), b.y())); band++) {
            for (int index = 0; index < bands[band].size(); index++) {
                int piece = bands[band].get(index);
                Vec3 from = curve.samples[piece];
                Vec3 to = curve.sample(piece + 1);
                double sideA = Outlines.turn(from, to, a);
                double sideB = Outlines.turn(from, to, b);
                double sideFrom = Outlines.turn(a, b, from);
                double sideTo = Outlines.turn(a, b, to);
                if ((sideA > 0) != (sideB > 0)
                        && (sideFrom > 0) != (sideTo > 0)
                        && band == Math.max(first, band(Math.min(from.y(), to.y())))) {
                    found.add(new Cut.Crossing(
                            low, high, sideA / (sideA - sideB), piece + sideFrom / (sideFrom - sideTo), sideB > 0));
                }
            }
        }
        return found;
    }

    private boolean mayCross(int triangle) {
        int a = mesh.corners()[3 * triangle];
        int b = mesh.corners()[3 * triangle + 1];
        int c = mesh.corners()[3 * triangle + 2];
        double lowest = Math.min(ys[a], Math.min(ys[b], ys[c]));
        double highest = Math.max(ys[a], Math.max(ys[b], ys[c]));
        if (highest < bottom || lowest > top) {
            return false;
        }
        double left = Math.min(xs[a], Math.min(xs[b], xs[c]));
        double right = Math.max(xs[a], Math.max(xs[b], xs[c]));
        for (int band = band(lowest), last = band(highest); band <= last; band++) {
            for (int index = 0; index < bands[band].size(); index++) {
                int piece = bands[band].get(index);
                double from = curve.samples[piece].x();
                double to = curve.samples[piece + 1 < curve.samples.length ? piece + 1 : 0].x();
                if ((from >= left || to >= left) && (from <= right || to <= right)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The curve enters and leaves a triangle by turns. */
    private void addChords(Cut cut, int triangle) {
        List<Integer> met = cut.onTriangle(triangle);
        int first = !met.isEmpty() && covers(triangle, curve.samples[0]) ? 1 : 0;
        for (int index = first; index < met.size() && met.size() % 2 == 0; index += 2) {
            int from = met.get(index);
            int to = met.get((index + 1) % met.size());
            double end = cut.crossings.get(to).along() + (index + 1 < met.size() ? 0 : curve.samples.length);
            List<Vec3> corners = IntStream.rangeClosed(
                            (int) cut.crossings.get(from).along() + 1, (int) end)
                    .mapToObj(sample -> lifted(curve.sample(sample), triangle))
                    .filter(Vec3::isFinite)
                    .toList();
            cut.chords.add(new Cut.Chord(triangle, from, to, corners));
        }
    }

    private boolean covers(int triangle, Vec3 sample) {
        Vec3 weights = weights(triangle, sample);
        return weights.x() * weights.y() > 0 && weights.y() * weights.z() > 0;
    }

    private Vec3 lifted(Vec3 sample, int triangle) {
        Vec3 weights = weights(triangle, sample);
        Vec3 first = mesh.corner(triangle, 0);
        Vec3 offset = mesh.corner(triangle, 1)
                .minus(first)
                .times(weights.y())
                .plus(mesh.corner(triangle, 2).minus(first).times(weights.z()));
        return first.plus(offset.times(1 / (weights.x() + weights.y() + weights.z())));
    }

    private Vec3 weights(int triangle, Vec3 sample) {
        Vec3 a = flat(mesh.corners()[3 * triangle]);
        Vec3 b = flat(mesh.corners()[3 * triangle + 1]);
        Vec3 c = flat(mesh.corners()[3 * triangle + 2]);
        return new Vec3(Outlines.turn(b, c, sample), Outlines.turn(c, a, sample), Outlines.turn(a, b, sample));
    }

    private Vec3 flat(int vertex) {
        return new Vec3(xs[vertex], ys[vertex], 0);
    }

    private int band(double y) {
        return Math.max(0, Math.min(BANDS - 1, (int) ((y - bottom) / (top - bottom) * BANDS)));
    }
}
