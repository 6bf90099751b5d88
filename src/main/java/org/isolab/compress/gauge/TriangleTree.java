package org.isolab.compress.gauge;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.isolab.render.scene.Vec3;

/** A tree of boxes over triangles, for rays and for {@link Probe}. */
final class TriangleTree {
    private static final int LEAF_SIZE = 6;
    private static final int WORTH_SHARING = 20_000;
    private static final int DEEPEST_BY_MIDDLE = 48;
    /** Oblique, so that a ray all but never meets an edge of a machined part exactly. */
    private static final Vec3 SKEW = new Vec3(0.9713926, 0.1937281, 0.1372903);

    final Triangles mesh;
    final int[] order;
    final Node root;

    /** A leaf holds {@code order[from..to)}; a fork has two children. */
    static final class Node {
        private static final Node[] NONE = {};

        final int from;
        final int to;
        final double[] box = new double[6];
        Node[] children = NONE;

        Node(int from, int to) {
            this.from = from;
            this.to = to;
        }

        double squaredDistance(double x, double y, double z) {
            double dx = gap(box[0], box[3], x);
            double dy = gap(box[1], box[4], y);
            double dz = gap(box[2], box[5], z);
            return dx * dx + dy * dy + dz * dz;
        }

        private static double gap(double low, double high, double at) {
            return at < low ? low - at : at > high ? at - high : 0;
        }
    }

    TriangleTree(Triangles mesh) {
        this.mesh = mesh;
        order = IntStream.range(0, mesh.count()).toArray();
        float[] centres = new float[3 * order.length];
        for (int i = 0; i < centres.length; i++) {
            for (int axis = 0; axis < 3; axis++) {
                centres[i - i % 3 + axis] += (float) mesh.xyz[3 * mesh.corners[i] + axis];
            }
        }
        root = build(centres, 0, order.length, 0);
    }

    /** How many more shells the point is inside than outside, counted along a ray that leaves on the given side. */
    int winding(Vec3 point, Vec3 side) {
        var ray = new Ray(point, side.dot(SKEW) < 0 ? SKEW.times(-1) : SKEW, Double.MAX_VALUE);
        ray.cross(root);
        return ray.winding;
    }

    /** How far a ray goes before it meets a triangle, up to a limit. */
    double clearance(Vec3 point, Vec3 direction, double limit) {
        var ray = new Ray(point, direction, limit);
        ray.cross(root);
        return ray.first;
    }

    private Node build(float[] centres, int from, int to, int depth) {
        var node = new Node(from, to);
        Arrays.fill(node.box, 0, 3, Double.MAX_VALUE);
        Arrays.fill(node.box, 3, 6, -Double.MAX_VALUE);
        if (to - from <= LEAF_SIZE) {
            for (int i = from; i < to; i++) {
                for (int corner = 0; corner < 3; corner++) {
                    include(node.box, mesh.xyz, 3 * mesh.corners[3 * order[i] + corner]);
                }
            }
            return node;
        }
        int split = depth < DEEPEST_BY_MIDDLE ? partition(centres, from, to) : from;
        int[] ends = {from, split == from || split == to ? (from + to) >>> 1 : split, to};
        node.children = to - from < WORTH_SHARING
                ? new Node[] {build(centres, from, ends[1], depth + 1), build(centres, ends[1], to, depth + 1)}
                : IntStream.range(0, 2)
                        .parallel()
                        .mapToObj(i -> build(centres, ends[i], ends[i + 1], depth + 1))
                        .toArray(Node[]::new);
        for (Node child : node.children) {
            include(node.box, child.box, 0);
            include(node.box, child.box, 3);
        }
        return node;
    }

    private static void include(double[] box, double[] xyz, int at) {
        for (int axis = 0; axis < 3; axis++) {
            box[axis] = Math.min(box[axis], xyz[at + axis]);
            box[axis + 3] = Math.max(box[axis + 3], xyz[at + axis]);
        }
    }

    /** Splits at the middle of the widest axis, which a few of the triangles show well enough. */
    private int partition(float[] centres, int from, int to) {
        int axis = 0;
        float widest = -1;
        float middle = 0;
        for (int a = 0; a < 3; a++) {
            float low = Float.MAX_VALUE;
            float high = -Float.MAX_VALUE;
            for (int i = from; i < to; i += 1 + (to - from) / 64) {
                low = Math.min(low, centres[3 * order[i] + a]);
                high = Math.max(high, centres[3 * order[i] + a]);
            }
            if (high - low > widest) {
                widest = high - low;
                middle = (low + high) / 2;
                axis = a;
            }
        }
        int split = from;
        for (int i = from; i < to; i++) {
            int triangle = order[i];
            if (centres[3 * triangle + axis] < middle) {
                order[i] = order[split];
                order[split++] = triangle;
            }
        }
        return split;
    }

    private final class Ray {
        private final Vec3 start;
        private final Vec3 direction;
        private final double[] origin;
        private final double[] inverse = new double[3];
        private final double limit;
        int winding;
        double first;

        Ray(Vec3 start, Vec3 direction, double limit) {
            this.start = start;
            this.direction = direction;
            this.limit = limit;
            first = limit;
            origin = new double[] {start.x(), start.y(), start.z()};
            for (int axis = 0; axis < 3; axis++) {
                inverse[axis] = direction.get(axis) == 0 ? 1e300 : 1 / direction.get(axis);
            }
        }

        void cross(Node node) {
            double enters = 0;
            double leaves = limit;
            for (int axis = 0; axis < 3; axis++) {
                int near = inverse[axis] < 0 ? 3 : 0;
                double in = (node.box[axis + near] - origin[axis]) * inverse[axis];
                double out = (node.box[axis + 3 - near] - origin[axis]) * inverse[axis];
                enters = in > enters ? in : enters;
                leaves = out < leaves ? out : leaves;
            }
            if (enters > leaves + 1e-9) {
                return;
            }
            for (Node child : node.children) {
                cross(child);
            }
            for (int i = node.from; node.children.length == 0 && i < node.to; i++) {
                cross(order[i]);
            }
        }

        private void cross(int triangle) {
            int a = 3 * mesh.corners[3 * triangle];
            int b = 3 * mesh.corners[3 * triangle + 1];
            int c = 3 * mesh.corners[3 * triangle + 2];
            double ab = turn(a, b);
            if (ab > 0 != turn(b, c) > 0 || ab > 0 != turn(c, a) > 0) {
                return;
            }
            Vec3 normal = mesh.normal(triangle);
            double along = mesh.corner(triangle, 0).minus(start).dot(normal) / direction.dot(normal);
            if (along > 0 && along < limit) {
                winding += ab > 0 ? 1 : -1;
                first = Math.min(first, along);
            }
        }

        /** The side on which the ray passes an edge. Two triangles get the same bits for it, so no ray slips between. */
        private double turn(int from, int to) {
            double[] xyz = mesh.xyz;
            double ax = xyz[from] - start.x();
            double ay = xyz[from + 1] - start.y();
            double az = xyz[from + 2] - start.z();
            double bx = xyz[to] - start.x();
            double by = xyz[to + 1] - start.y();
            double bz = xyz[to + 2] - start.z();
            return (ay * bz - az * by) * direction.x()
                    + (az * bx - ax * bz) * direction.y()
                    + (ax * by - ay * bx) * direction.z();
        }
    }
}
