package org.isolab.mesh;

import java.util.Optional;
import org.isolab.mesh.TriangleTree.Hit;
import org.isolab.render.scene.Vec3;

/** Finds the first triangle of a {@link TriangleTree} that a ray meets. */
final class TreeRay {
    private static final double MISS = Double.POSITIVE_INFINITY;

    private final TriangleTree tree;
    private final Mesh mesh;
    private final Vec3 from;
    private final Vec3 direction;
    private final double[] start = new double[3];
    private final double[] inverse = new double[3];
    private double least;
    private int best = -1;

    TreeRay(TriangleTree tree, Vec3 from, Vec3 direction) {
        this.tree = tree;
        this.from = from;
        this.direction = direction;
        mesh = tree.mesh();
        for (int axis = 0; axis < 3; axis++) {
            start[axis] = from.get(axis) - tree.centre.get(axis);
            inverse[axis] = 1 / direction.get(axis);
        }
    }

    Optional<Hit> first(double limit) {
        least = limit;
        search(TriangleTree.ROOT, 0);
        return best < 0 ? Optional.empty() : Optional.of(new Hit(best, from.plus(direction.times(least)), least));
    }

    private void search(int node, double entry) {
        if (entry >= least) {
            return;
        }
        if (tree.isLeaf(node)) {
            for (int index = tree.first(node); index < tree.end(node); index++) {
                double distance = along(tree.order[index]);
                if (distance < least) {
                    least = distance;
                    best = tree.order[index];
                }
            }
            return;
        }
        int child = tree.first(node);
        double one = entry(child);
        double other = entry(child + 1);
        search(one <= other ? child : child + 1, Math.min(one, other));
        search(one <= other ? child + 1 : child, Math.max(one, other));
    }

    /** A ray that lies in a wall of the box gives NaN for it, which the comparisons pass over. */
    private double entry(int node) {
        double enter = 0;
        double leave = MISS;
        for (int axis = 0; axis < 3; axis++) {
            int near = inverse[axis] < 0 ? 3 : 0;
            double in = (tree.boxes[6 * node + axis + near] - start[axis]) * inverse[axis];
            double out = (tree.boxes[6 * node + axis + 3 - near] - start[axis]) * inverse[axis];
            enter = in > enter ? in : enter;
            leave = out < leave ? out : leave;
        }
        return enter > leave ? MISS : enter;
    }

    /** The triangle is widened by a hair, so that no ray slips between two. */
    private double along(int triangle) {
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
        return u >= -1e-9 && v >= -1e-9 && u + v <= 1 + 1e-9 && distance >= 0 ? distance : MISS;
    }
}
