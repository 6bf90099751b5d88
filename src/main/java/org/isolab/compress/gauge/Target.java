package org.isolab.compress.gauge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.isolab.render.scene.Vec3;

/** The solid that a mesh encloses, with samples of its outer surface: where shells overlap, what is buried is left out. */
public final class Target {
    private static final double FINEST_SPACING = 0.6;
    private static final double SAMPLES_AT_MOST = 80_000;
    /** Lifts a point off its own triangle, or moves it in from an edge. */
    private static final double NUDGE = 1e-3;

    private static final int BATCH = 1024;

    private final Triangles mesh;
    private final TriangleTree tree;
    private final double spacing;
    private final boolean[] outer;
    private final int[] outerVertices;
    private final List<Sample> samples = new ArrayList<>();

    /** The checkpoint is run often, from any thread, and stops the work by throwing. */
    public Target(Triangles mesh, Runnable checkpoint) {
        this.mesh = mesh;
        tree = new TriangleTree(mesh);
        spacing = Math.max(FINEST_SPACING, Math.sqrt(mesh.area() / SAMPLES_AT_MOST));
        outer = new boolean[mesh.count()];
        int[] owners = new int[mesh.vertexCount()];
        Arrays.fill(owners, -1);
        for (int i = 0; i < mesh.corners.length; i++) {
            owners[mesh.corners[i]] = mesh.area(i / 3) > 0 ? i / 3 : owners[mesh.corners[i]];
        }
        boolean[] exposed = new boolean[owners.length];
        collect(owners.length, checkpoint, (v, found) -> {
            if (owners[v] >= 0) {
                exposed[v] = offer(mesh.vertex(v), owners[v], false, found);
            }
        });
        outerVertices =
                IntStream.range(0, exposed.length).filter(v -> exposed[v]).toArray();
        collect(outer.length, checkpoint, (t, found) -> {
            if (mesh.area(t) > 0) {
                outer[t] = cover(t, exposed, found);
            }
        });
    }

    public Triangles mesh() {
        return mesh;
    }

    /** Every outer vertex, and points of the larger triangles and their edges. */
    public List<Sample> samples() {
        return samples;
    }

    /** The numbers of the outer vertices, in order. They are the first samples. */
    int[] outerVertices() {
        return outerVertices;
    }

    /** How far a ray goes before it meets the mesh, up to a limit. */
    public double depth(Vec3 start, Vec3 direction, double limit) {
        return tree.clearance(start, direction, limit);
    }

    /** About how far apart the samples of a large triangle are. */
    public double spacing() {
        return spacing;
    }

    /** A sample for each cube of the given side and each way that the surface faces in it. */
    public static List<Sample> thinned(List<Sample> samples, double side) {
        Set<Long> taken = new HashSet<>();
        List<Sample> kept = new ArrayList<>();
        for (Sample sample : samples) {
            long key = 0;
            for (int axis = 0; axis < 3; axis++) {
                key = key * 1_000_003 + 3 * Math.round(sample.point().get(axis) / side);
                key += Math.round(sample.normal().get(axis) * 0.72);
            }
            if (taken.add(key)) {
                kept.add(sample);
            }
        }
        return kept;
    }

    public boolean isOuter(int triangle) {
        return outer[triangle];
    }

    public boolean contains(Vec3 point) {
        return tree.winding(point, point) != 0;
    }

    public Probe probe() {
        return new Probe(tree, outer);
    }

    /** Half the way from a sample to the next wall, outward (side 1) or inward (-1), but no more than the reach. */
    public double room(Sample sample, int side, double reach) {
        Vec3 direction = sample.normal().times(side);
        return depth(sample.point().plus(direction.times(NUDGE)), direction, 2 * reach) / 2;
    }

    private interface Source {
        void addTo(int index, List<Sample> found);
    }

    private void collect(int count, Runnable checkpoint, Source source) {
        IntStream.range(0, (count + BATCH - 1) / BATCH)
                .parallel()
                .mapToObj(batch -> {
                    checkpoint.run();
                    List<Sample> found = new ArrayList<>();
                    for (int i = batch * BATCH; i < Math.min(count, (batch + 1) * BATCH); i++) {
                        source.addTo(i, found);
                    }
                    return found;
                })
                .forEachOrdered(samples::addAll);
    }

    /** Samples a triangle in rows across its longest edge, and tells whether any of it is outer. */
    private boolean cover(int t, boolean[] exposed, List<Sample> found) {
        int longest = 0;
        int exposedCorners = 0;
        for (int corner = 0; corner < 3; corner++) {
            longest = mesh.edge(t, corner) > mesh.edge(t, longest) ? corner : longest;
            exposedCorners += exposed[mesh.vertexOf(t, corner)] ? 1 : 0;
        }
        double length = mesh.edge(t, longest);
        boolean small = length < 4 * spacing;
        if (length < spacing || (small && exposedCorners == 0)) {
            return exposedCorners > 0;
        }
        boolean known = small && exposedCorners == 3;
        int before = found.size();
        Vec3 a = mesh.corner(t, longest);
        Vec3 base = mesh.corner(t, longest + 1).minus(a);
        Vec3 apex = mesh.corner(t, longest + 2).minus(a);
        double apexAt = apex.dot(base) / base.dot(base);
        Vec3 rise = apex.minus(base.times(apexAt));
        int rows = (int) Math.round(length / spacing);
        for (int row = 0; row < rows; row++) {
            double at = (row + 0.5) / rows;
            double height = at < apexAt ? at / apexAt : (1 - at) / (1 - apexAt);
            int across = (int) Math.max(1, Math.round(height * rise.length() / spacing));
            for (int i = 0; i < across; i++) {
                offer(a.plus(base.times(at)).plus(rise.times(height * (i + 0.5) / across)), t, known, found);
            }
        }
        for (int corner = 0; corner < 3; corner++) {
            int pieces = mesh.vertexOf(t, corner) < mesh.vertexOf(t, corner + 1)
                    ? (int) (mesh.edge(t, corner) / spacing)
                    : 0;
            Vec3 start = mesh.corner(t, corner);
            for (int i = 1; i < pieces; i++) {
                offer(start.plus(mesh.corner(t, corner + 1).minus(start).times((double) i / pieces)), t, known, found);
            }
        }
        return found.size() > before || (small && exposedCorners > 0);
    }

    private boolean offer(Vec3 point, int triangle, boolean knownOuter, List<Sample> found) {
        Vec3 normal = mesh.normal(triangle);
        Vec3 inward = mesh.centroid(triangle).minus(point);
        Vec3 inner = point.plus(inward.times(4 * NUDGE / (inward.length() + 8 * NUDGE)));
        int winding = knownOuter ? 0 : tree.winding(inner.plus(normal.times(NUDGE / 8)), normal);
        // At -1 a shell has passed through itself, and the outside lies behind the triangle.
        if (winding == 0 || winding == -1) {
            found.add(new Sample(inner, winding == 0 ? normal : normal.times(-1), triangle));
        }
        return winding == 0 || winding == -1;
    }
}
