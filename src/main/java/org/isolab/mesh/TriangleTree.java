package org.isolab.mesh;

import java.util.Arrays;
import java.util.Optional;
import org.isolab.render.scene.Vec3;

/** A tree of boxes over a mesh's triangles, for casting rays and finding nearest points. Safe to share. */
public final class TriangleTree {
    /** A point on a triangle, and how far it is from where the search began. */
    public record Hit(int triangle, Vec3 point, double distance) {}

    static final int ROOT = 0;

    private static final int LEAF = 6;
    private static final int BITS = 10;

    /** Boxes are measured from here, so that floats are enough for them. */
    final Vec3 centre;

    /** The triangles along a Morton curve. */
    final int[] order;

    /** The low and the high corner of each node. */
    float[] boxes;

    private final Mesh mesh;
    private final double margin;

    /** For a leaf, its range in the order. For a fork, its first child, which the second follows, and -1. */
    private int[] links;

    private int nodes = 1;

    public TriangleTree(Mesh mesh) {
        this.mesh = mesh;
        centre = mesh.bounds().centre();
        margin = 1e-6 * mesh.bounds().diagonal();
        int[] codes = mortonCodes(mesh);
        order = sorted(codes);
        links = new int[2 * (order.length / 2 + 4)];
        boxes = new float[3 * links.length];
        build(ROOT, codes, 0, order.length);
    }

    public Mesh mesh() {
        return mesh;
    }

    /** The first triangle that a ray meets, from either side. The distance is in lengths of the direction. */
    public Optional<Hit> cast(Vec3 from, Vec3 direction) {
        return cast(from, direction, Double.MAX_VALUE);
    }

    /** As {@link #cast(Vec3, Vec3)}, but only nearer than a limit. */
    public Optional<Hit> cast(Vec3 from, Vec3 direction, double limit) {
        return new TreeRay(this, from, direction).first(limit);
    }

    /** How many more of a closed mesh's shells have the point behind their triangles than in front. */
    public int winding(Vec3 point) {
        return new WindingRay(this, point).winding(ROOT);
    }

    /** The point of the surface that is nearest to the given one. The mesh must have a triangle. */
    public Hit nearest(Vec3 point) {
        var probe = new Probe(this);
        double distance = probe.distance(point);
        return new Hit(probe.triangle(), probe.foot(), distance);
    }

    int nodes() {
        return nodes;
    }

    boolean isLeaf(int node) {
        return end(node) >= 0;
    }

    /** A fork's first child, or where a leaf begins in the order. */
    int first(int node) {
        return links[2 * node];
    }

    int end(int leaf) {
        return links[2 * leaf + 1];
    }

    private static int[] mortonCodes(Mesh mesh) {
        Vec3 low = mesh.bounds().low();
        double scale = ((1 << BITS) - 1) / mesh.bounds().diagonal();
        int[] codes = new int[mesh.triangleCount()];
        for (int t = 0; t < codes.length; t++) {
            for (int axis = 0; axis < 3; axis++) {
                codes[t] |= spread((int) ((mesh.mean(t, axis) - low.get(axis)) * scale)) << axis;
            }
        }
        return codes;
    }

    private static int spread(int tenBits) {
        int bits = (tenBits | tenBits << 16) & 0x030000FF;
        bits = (bits | bits << 8) & 0x0300F00F;
        bits = (bits | bits << 4) & 0x030C30C3;
        return (bits | bits << 2) & 0x09249249;
    }

    /** A radix sort. */
    private static int[] sorted(int[] codes) {
        int mask = (1 << BITS) - 1;
        int[] order = new int[codes.length];
        Arrays.setAll(order, triangle -> triangle);
        for (int shift = 0; shift < 3 * BITS; shift += BITS) {
            int[] starts = new int[mask + 2];
            for (int code : codes) {
                starts[(code >> shift & mask) + 1]++;
            }
            for (int digit = 0; digit < mask; digit++) {
                starts[digit + 1] += starts[digit];
            }
            int[] next = new int[order.length];
            for (int triangle : order) {
                next[starts[codes[triangle] >> shift & mask]++] = triangle;
            }
            order = next;
        }
        return order;
    }

    private void build(int node, int[] codes, int from, int to) {
        if (to - from <= LEAF) {
            links[2 * node] = from;
            links[2 * node + 1] = to;
            enclose(from, to, boxes, node);
            return;
        }
        int child = nodes;
        nodes += 2;
        if (2 * nodes > links.length) {
            links = Arrays.copyOf(links, 3 * nodes);
            boxes = Arrays.copyOf(boxes, 3 * links.length);
        }
        links[2 * node] = child;
        links[2 * node + 1] = -1;
        int split = split(codes, from, to);
        build(child, codes, from, split);
        build(child + 1, codes, split, to);
        for (int axis = 0; axis < 3; axis++) {
            boxes[6 * node + axis] = Math.min(boxes[6 * child + axis], boxes[6 * child + 6 + axis]);
            boxes[6 * node + 3 + axis] = Math.max(boxes[6 * child + 3 + axis], boxes[6 * child + 9 + axis]);
        }
    }

    /** Where the highest bit in which the codes differ changes, which halves their part of space. */
    private int split(int[] codes, int from, int to) {
        int bit = Integer.highestOneBit(codes[order[from]] ^ codes[order[to - 1]]);
        if (bit == 0) {
            return (from + to) >>> 1;
        }
        int clear = from;
        int set = to - 1;
        while (set - clear > 1) {
            int middle = (clear + set) >>> 1;
            if ((codes[order[middle]] & bit) == 0) {
                clear = middle;
            } else {
                set = middle;
            }
        }
        return set;
    }

    /** Writes the box of a range of the order into an array of boxes. */
    void enclose(int from, int to, float[] into, int which) {
        double[] xyz = mesh.positions();
        int[] corners = mesh.corners();
        for (int axis = 0; axis < 3; axis++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int index = from; index < to; index++) {
                double a = xyz[3 * corners[3 * order[index]] + axis];
                double b = xyz[3 * corners[3 * order[index] + 1] + axis];
                double c = xyz[3 * corners[3 * order[index] + 2] + axis];
                low = Math.min(Math.min(low, a), Math.min(b, c));
                high = Math.max(Math.max(high, a), Math.max(b, c));
            }
            into[6 * which + axis] = (float) (low - centre.get(axis) - margin);
            into[6 * which + 3 + axis] = (float) (high - centre.get(axis) + margin);
        }
    }
}
