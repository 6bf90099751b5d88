package org.isolab.mesh;

import java.util.Arrays;

/** Finds, for each triangle of a mesh, the others whose boxes come within a gap of its own. Safe to share. */
public final class Neighbours {
    public interface Visitor {
        /** The list is reused for the next triangle. */
        void visit(int triangle, Ints near);
    }

    private final TriangleTree tree;
    private final float gap;

    /** Of the triangles, in the tree's order. */
    private final float[] boxes;

    public Neighbours(TriangleTree tree, double gap) {
        this.tree = tree;
        this.gap = (float) gap;
        boxes = new float[6 * tree.order.length];
        for (int index = 0; index < tree.order.length; index++) {
            tree.enclose(index, index + 1, boxes, index);
        }
    }

    /** The triangles are visited in groups, of which there are so many. */
    public int groups() {
        return tree.nodes();
    }

    public void visit(int firstGroup, int endGroup, Visitor visitor) {
        var candidates = new Ints();
        var near = new Ints();
        for (int leaf = firstGroup; leaf < endGroup; leaf++) {
            if (!tree.isLeaf(leaf)) {
                continue;
            }
            candidates.clear();
            collect(TriangleTree.ROOT, grown(tree.boxes, leaf), candidates);
            for (int index = tree.first(leaf); index < tree.end(leaf); index++) {
                select(index, candidates, near);
                visitor.visit(tree.order[index], near);
            }
        }
    }

    private void select(int index, Ints candidates, Ints near) {
        float[] box = grown(boxes, index);
        near.clear();
        for (int i = 0; i < candidates.size(); i++) {
            int other = candidates.get(i);
            if (overlap(boxes, other, box) && other != index) {
                near.add(tree.order[other]);
            }
        }
    }

    private void collect(int node, float[] box, Ints found) {
        if (tree.isLeaf(node)) {
            for (int index = tree.first(node); index < tree.end(node); index++) {
                if (overlap(boxes, index, box)) {
                    found.add(index);
                }
            }
            return;
        }
        for (int child = tree.first(node); child <= tree.first(node) + 1; child++) {
            if (overlap(tree.boxes, child, box)) {
                collect(child, box, found);
            }
        }
    }

    private float[] grown(float[] all, int which) {
        float[] box = Arrays.copyOfRange(all, 6 * which, 6 * which + 6);
        for (int axis = 0; axis < 3; axis++) {
            box[axis] -= gap;
            box[axis + 3] += gap;
        }
        return box;
    }

    /** By the sign bits of six differences: a branch on each would be mispredicted too often. */
    private static boolean overlap(float[] all, int which, float[] box) {
        int at = 6 * which;
        return (Float.floatToRawIntBits(box[3] - all[at])
                        | Float.floatToRawIntBits(box[4] - all[at + 1])
                        | Float.floatToRawIntBits(box[5] - all[at + 2])
                        | Float.floatToRawIntBits(all[at + 3] - box[0])
                        | Float.floatToRawIntBits(all[at + 4] - box[1])
                        | Float.floatToRawIntBits(all[at + 5] - box[2]))
                >= 0;
    }
}
