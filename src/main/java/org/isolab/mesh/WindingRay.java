package org.isolab.mesh;

import org.isolab.render.scene.Vec3;

/** Counts the triangles that a ray along x passes. One that meets an edge or a corner exactly passes just one there. */
final class WindingRay {
    private final TriangleTree tree;
    private final double[] xyz;
    private final int[] corners;
    private final Vec3 from;
    private final Vec3 local;

    /** The ray takes the shorter way out of the mesh's box. */
    private final int way;

    WindingRay(TriangleTree tree, Vec3 from) {
        this.tree = tree;
        this.from = from;
        xyz = tree.mesh().positions();
        corners = tree.mesh().corners();
        local = from.minus(tree.centre);
        way = local.x() < 0 ? -1 : 1;
    }

    int winding(int node) {
        int sum = 0;
        if (tree.isLeaf(node)) {
            for (int index = tree.first(node); index < tree.end(node); index++) {
                sum += passage(tree.order[index]);
            }
            return sum;
        }
        for (int child = tree.first(node); child <= tree.first(node) + 1; child++) {
            sum += meets(6 * child) ? winding(child) : 0;
        }
        return sum;
    }

    private boolean meets(int box) {
        float[] boxes = tree.boxes;
        return (Double.doubleToRawLongBits(local.y() - boxes[box + 1])
                        | Double.doubleToRawLongBits(local.z() - boxes[box + 2])
                        | Double.doubleToRawLongBits(boxes[box + 4] - local.y())
                        | Double.doubleToRawLongBits(boxes[box + 5] - local.z())
                        | Double.doubleToRawLongBits(way < 0 ? local.x() - boxes[box] : boxes[box + 3] - local.x()))
                >= 0;
    }

    /** 1 if the ray passes the triangle from behind, -1 if from in front, else 0. */
    private int passage(int triangle) {
        int a = 3 * corners[3 * triangle];
        int b = 3 * corners[3 * triangle + 1];
        int c = 3 * corners[3 * triangle + 2];
        int turns = crossing(a, b) + crossing(b, c) + crossing(c, a);
        if (turns == 0) {
            return 0;
        }
        double ahead =
                (xyz[a] - from.x()) * turn(b, c) + (xyz[b] - from.x()) * turn(c, a) + (xyz[c] - from.x()) * turn(a, b);
        return ahead * turns * way > 0 ? turns * way : 0;
    }

    /** Seen along the ray, how an edge crosses the half-line that goes from it along y: 1 upwards, -1 downwards. */
    private int crossing(int tail, int head) {
        boolean rises = xyz[head + 2] > from.z();
        if (rises == xyz[tail + 2] > from.z()) {
            return 0;
        }
        return rises ? (turn(tail, head) > 0 ? 1 : 0) : (turn(head, tail) > 0 ? -1 : 0);
    }

    private double turn(int tail, int head) {
        return (xyz[tail + 1] - from.y()) * (xyz[head + 2] - from.z())
                - (xyz[tail + 2] - from.z()) * (xyz[head + 1] - from.y());
    }
}
