package org.isolab.compress.gauge;

import org.isolab.compress.gauge.TriangleTree.Node;
import org.isolab.render.scene.Vec3;

/** Finds the nearest point of a mesh's outer triangles. It starts from its last answer: give each thread its own. */
public final class Probe {
    private final TriangleTree tree;
    private final Triangles mesh;
    private final boolean[] outer;
    private Vec3 point = Vec3.ORIGIN;
    private Vec3 foot = Vec3.ORIGIN;
    private int triangle = -1;
    private double best;
    private double enough;

    Probe(TriangleTree tree, boolean[] outer) {
        this.tree = tree;
        this.mesh = tree.mesh;
        this.outer = outer;
    }

    public double distance(Vec3 from) {
        return distance(from, 0);
    }

    /** The distance, or any greater one that is still no more than is of interest. */
    public double distance(Vec3 from, double ofInterest) {
        point = from;
        best = Double.MAX_VALUE;
        enough = ofInterest * ofInterest;
        if (triangle >= 0) {
            test(triangle);
        }
        search(tree.root);
        return Math.sqrt(best);
    }

    /** The point last found. */
    public Vec3 foot() {
        return foot;
    }

    /** The triangle last found. */
    public int triangle() {
        return triangle;
    }

    private void search(Node node) {
        if (best <= enough) {
            return;
        }
        if (node.children.length == 0) {
            for (int i = node.from; i < node.to; i++) {
                if (outer[tree.order[i]]) {
                    test(tree.order[i]);
                }
            }
            return;
        }
        double first = node.children[0].squaredDistance(point.x(), point.y(), point.z());
        double second = node.children[1].squaredDistance(point.x(), point.y(), point.z());
        int nearer = first <= second ? 0 : 1;
        if ((nearer == 0 ? first : second) < best) {
            search(node.children[nearer]);
        }
        if ((nearer == 0 ? second : first) < best) {
            search(node.children[1 - nearer]);
        }
    }

    private void test(int candidate) {
        Vec3 normal = mesh.normal(candidate);
        double height = point.minus(mesh.corner(candidate, 0)).dot(normal);
        if (height * height >= best) {
            return;
        }
        boolean over = true;
        for (int corner = 0; corner < 3; corner++) {
            Vec3 start = mesh.corner(candidate, corner);
            Vec3 edge = mesh.corner(candidate, corner + 1).minus(start);
            Vec3 offset = point.minus(start);
            if (edge.cross(offset).dot(normal) <= 0) {
                over = false;
                double share = offset.dot(edge) / (edge.dot(edge) + Double.MIN_NORMAL);
                offer(candidate, offset.minus(edge.times(share < 0 ? 0 : share > 1 ? 1 : share)));
            }
        }
        if (over) {
            offer(candidate, normal.times(height));
        }
    }

    private void offer(int candidate, Vec3 gap) {
        if (gap.dot(gap) < best) {
            best = gap.dot(gap);
            foot = point.minus(gap);
            triangle = candidate;
        }
    }
}
