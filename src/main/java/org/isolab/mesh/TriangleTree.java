package org.isolab.mesh;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.isolab.render.scene.Vec3;

/** A tree of boxes over a mesh's triangles, for casting rays and finding nearest points. Safe to share. */
public final class TriangleTree {
    /** A point on a triangle, and how far it is from where the search began. */
    public record Hit(int triangle, Vec3 point, double distance) {}

    private static final int LEAF = 6;

    private final Mesh mesh;
    private final Vec3 centre;
    private final double margin;

    /** The triangles along a Morton curve. Node 1 covers them all, and node n's halves are 2n and 2n + 1. */
    private final int[] order;

    /** Low and high corners, from the mesh's centre. */
    private final float[] boxes;

    public TriangleTree(Mesh mesh) {
        this.mesh = mesh;
        centre = mesh.bounds().centre();
        margin = 1e-6 * mesh.bounds().diagonal();
        long[] keys = new long[mesh.triangleCount()];
        Arrays.setAll(keys, triangle -> morton(mesh.centroid(triangle)) << 31 | triangle);
        Arrays.sort(keys);
        order = new int[keys.length];
        Arrays.setAll(order, index -> (int) (keys[index] & Integer.MAX_VALUE));
        boxes = new float[6 * 4 * Integer.highestOneBit(order.length / LEAF + 1)];
        enclose(1, 0, order.length);
    }

    public Mesh mesh() {
        return mesh;
    }

    /** The first triangle that a ray meets, from either side. The distance is in lengths of the direction. */
    public Optional<Hit> cast(Vec3 from, Vec3 direction) {
        Vec3 start = from.minus(centre);
        Search search = new Search(node -> entry(node, start, direction), triangle -> along(triangle, from, direction));
        return search.run(best -> new Hit(best, from.plus(direction.times(search.least)), search.least));
    }

    /** The point of the surface that is nearest to the given one. The mesh must have a triangle. */
    public Hit nearest(Vec3 point) {
        Vec3 local = point.minus(centre);
        Search search = new Search(node -> squaredGap(node, local), triangle -> {
            Vec3 gap = nearestOn(triangle, point).minus(point);
            return gap.dot(gap);
        });
        return search.run(best -> new Hit(best, nearestOn(best, point), Math.sqrt(search.least)))
                .orElseThrow();
    }

    /** Finds the triangle of least cost, given a floor for the costs within each node. */
    private final class Search {
        private final IntToDoubleFunction floor;
        private final IntToDoubleFunction cost;
        private double least = Double.POSITIVE_INFINITY;
        private int best = -1;

        Search(IntToDoubleFunction floor, IntToDoubleFunction cost) {
            this.floor = floor;
            this.cost = cost;
        }

        Optional<Hit> run(IntFunction<Hit> hit) {
            visit(1, 0, order.length, 0);
            return best < 0 ? Optional.empty() : Optional.of(hit.apply(best));
        }

        private void visit(int node, int first, int end, double nodeFloor) {
            if (nodeFloor >= least) {
                return;
            }
            if (end - first <= LEAF) {
                for (int index = first; index < end; index++) {
                    double value = cost.applyAsDouble(order[index]);
                    if (value < least) {
                        least = value;
                        best = order[index];
                    }
                }
                return;
            }
            int middle = (first + end) >>> 1;
            double lower = floor.applyAsDouble(2 * node);
            double upper = floor.applyAsDouble(2 * node + 1);
            if (lower <= upper) {
                visit(2 * node, first, middle, lower);
                visit(2 * node + 1, middle, end, upper);
            } else {
                visit(2 * node + 1, middle, end, upper);
                visit(2 * node, first, middle, lower);
            }
        }
    }

    private long morton(Vec3 point) {
        Vec3 cell = point.minus(mesh.bounds().low()).times(1023 / mesh.bounds().diagonal());
        return spread((int) cell.x()) | spread((int) cell.y()) << 1 | spread((int) cell.z()) << 2;
    }

    private static long spread(int tenBits) {
        long bits = (tenBits | (long) tenBits << 16) & 0x030000FF;
        bits = (bits | bits << 8) & 0x0300F00F;
        bits = (bits | bits << 4) & 0x030C30C3;
        return (bits | bits << 2) & 0x09249249;
    }

    private void enclose(int node, int first, int end) {
        if (end - first > LEAF) {
            enclose(2 * node, first, (first + end) >>> 1);
            enclose(2 * node + 1, (first + end) >>> 1, end);
            for (int axis = 0; axis < 3; axis++) {
                boxes[6 * node + axis] = Math.min(boxes[12 * node + axis], boxes[12 * node + 6 + axis]);
                boxes[6 * node + 3 + axis] = Math.max(boxes[12 * node + 3 + axis], boxes[12 * node + 9 + axis]);
            }
            return;
        }
        for (int axis = 0; axis < 3; axis++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int corner = 3 * first; corner < 3 * end; corner++) {
                double value = mesh.positions()[3 * mesh.corners()[3 * order[corner / 3] + corner % 3] + axis];
                low = Math.min(low, value);
                high = Math.max(high, value);
            }
            boxes[6 * node + axis] = (float) (low - centre.get(axis) - margin);
            boxes[6 * node + 3 + axis] = (float) (high - centre.get(axis) + margin);
        }
    }

    private double entry(int node, Vec3 start, Vec3 direction) {
        double enter = 0;
        double leave = Double.POSITIVE_INFINITY;
        for (int axis = 0; axis < 3; axis++) {
            double low = (boxes[6 * node + axis] - start.get(axis)) / direction.get(axis);
            double high = (boxes[6 * node + 3 + axis] - start.get(axis)) / direction.get(axis);
            enter = Math.max(enter, Math.min(low, high));
            leave = Math.min(leave, Math.max(low, high));
        }
        return enter > leave ? Double.POSITIVE_INFINITY : Double.isNaN(enter) ? 0 : enter;
    }

    private double squaredGap(int node, Vec3 point) {
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            double below = boxes[6 * node + axis] - point.get(axis);
            double above = point.get(axis) - boxes[6 * node + 3 + axis];
            sum += below > 0 ? below * below : above > 0 ? above * above : 0;
        }
        return sum;
    }

    /** The triangle is widened by a hair, so that no ray slips between two. */
    private double along(int triangle, Vec3 from, Vec3 direction) {
        Vec3 a = mesh.corner(triangle, 0);
        Vec3 toB = mesh.corner(triangle, 1).minus(a);
        Vec3 toC = mesh.corner(triangle, 2).minus(a);
        Vec3 offset = from.minus(a);
        Vec3 normal = toB.cross(toC);
        Vec3 swept = offset.cross(direction);
        double facing = -direction.dot(normal);
        double u = toC.dot(swept) / facing;
        double v = -toB.dot(swept) / facing;
        double distance = offset.dot(normal) / facing;
        return u >= -1e-9 && v >= -1e-9 && u + v <= 1 + 1e-9 && distance >= 0 ? distance : Double.POSITIVE_INFINITY;
    }

    private Vec3 nearestOn(int triangle, Vec3 point) {
        Vec3 normal = mesh.areaVector(triangle);
        Vec3 best = point;
        double least = Double.POSITIVE_INFINITY;
        for (int corner = 0; corner < 3; corner++) {
            Vec3 start = mesh.corner(triangle, corner);
            Vec3 edge = mesh.corner(triangle, (corner + 1) % 3).minus(start);
            Vec3 offset = point.minus(start);
            if (edge.cross(offset).dot(normal) <= 0) {
                double share = offset.dot(edge) / Math.max(edge.dot(edge), Double.MIN_NORMAL);
                Vec3 gap = edge.times(Math.max(0, Math.min(1, share))).minus(offset);
                if (gap.dot(gap) < least) {
                    least = gap.dot(gap);
                    best = point.plus(gap);
                }
            }
        }
        if (least < Double.POSITIVE_INFINITY) {
            return best;
        }
        return point.minus(normal.times(point.minus(mesh.corner(triangle, 0)).dot(normal) / normal.dot(normal)));
    }
}
