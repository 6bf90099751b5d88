package org.isolab.mesh;

import org.isolab.render.scene.Vec3;

/** Finds nearest points of a mesh. It starts from its last answer, so give each thread its own. */
public final class Probe {
    /** Rounding hides where the face of a thinner triangle is, and its edges are as near. */
    private static final double SLIVER = 1e-13;

    private final TriangleTree tree;
    private final double[] xyz;
    private final int[] corners;
    private final int[] waiting = new int[64];
    private final double[] waitingGaps = new double[waiting.length];
    private Vec3 point = Vec3.ORIGIN;
    private int triangle = -1;

    /** From the point last measured to its nearest point on the triangle last measured. */
    private double gapX;

    private double gapY;
    private double gapZ;

    public Probe(TriangleTree tree) {
        this.tree = tree;
        xyz = tree.mesh().positions();
        corners = tree.mesh().corners();
    }

    public double distance(Vec3 from) {
        return distance(from, 0);
    }

    /** The distance, or any greater one that is still no more than is of interest. */
    public double distance(Vec3 from, double ofInterest) {
        point = from;
        Vec3 local = from.minus(tree.centre);
        double least = triangle < 0 ? Double.POSITIVE_INFINITY : squaredDistance(from, triangle);
        waiting[0] = TriangleTree.ROOT;
        waitingGaps[0] = 0;
        for (int count = 1; count > 0 && least > ofInterest * ofInterest; ) {
            int node = waiting[--count];
            if (waitingGaps[count] >= least) {
                continue;
            }
            if (tree.isLeaf(node)) {
                least = nearestInLeaf(node, least);
                continue;
            }
            int child = tree.first(node);
            double one = squaredGap(child, local);
            double other = squaredGap(child + 1, local);
            int nearer = one <= other ? 1 : 0;
            waiting[count + nearer] = child;
            waitingGaps[count + nearer] = one;
            waiting[count + 1 - nearer] = child + 1;
            waitingGaps[count + 1 - nearer] = other;
            count += 2;
        }
        return Math.sqrt(least);
    }

    /** The point last found. */
    public Vec3 foot() {
        squaredDistance(point, triangle);
        return point.plus(new Vec3(gapX, gapY, gapZ));
    }

    /** The triangle last found. */
    public int triangle() {
        return triangle;
    }

    /** From a point to one triangle: to its face if the point is over it, else to the nearest of its edges. */
    public double squaredDistance(Vec3 from, int to) {
        int a = 3 * corners[3 * to];
        int b = 3 * corners[3 * to + 1];
        int c = 3 * corners[3 * to + 2];
        double ux = xyz[b] - xyz[a];
        double uy = xyz[b + 1] - xyz[a + 1];
        double uz = xyz[b + 2] - xyz[a + 2];
        double vx = xyz[c] - xyz[a];
        double vy = xyz[c + 1] - xyz[a + 1];
        double vz = xyz[c + 2] - xyz[a + 2];
        double px = from.x() - xyz[a];
        double py = from.y() - xyz[a + 1];
        double pz = from.z() - xyz[a + 2];
        double uu = ux * ux + uy * uy + uz * uz;
        double uv = ux * vx + uy * vy + uz * vz;
        double vv = vx * vx + vy * vy + vz * vz;
        double pu = px * ux + py * uy + pz * uz;
        double pv = px * vx + py * vy + pz * vz;
        double area = uu * vv - uv * uv;
        double s = pu * vv - pv * uv;
        double t = pv * uu - pu * uv;
        if (s > 0 && t > 0 && s + t < area && area > SLIVER * uu * vv) {
            s /= area;
            t /= area;
        } else {
            s = share(pu, uu);
            t = share(pv, vv);
            double farEdge = uu - 2 * uv + vv;
            double farReach = pv - pu - uv + uu;
            double w = share(farReach, farEdge);
            double onFirst = s * (s * uu - 2 * pu);
            double onSecond = t * (t * vv - 2 * pv);
            double onFar = uu - 2 * pu + w * (w * farEdge - 2 * farReach);
            if (onFar < onFirst && onFar < onSecond) {
                s = 1 - w;
                t = w;
            } else if (onFirst <= onSecond) {
                t = 0;
            } else {
                s = 0;
            }
        }
        gapX = s * ux + t * vx - px;
        gapY = s * uy + t * vy - py;
        gapZ = s * uz + t * vz - pz;
        return gapX * gapX + gapY * gapY + gapZ * gapZ;
    }

    private static double share(double reach, double length) {
        return reach <= 0 ? 0 : reach >= length ? 1 : reach / length;
    }

    private double nearestInLeaf(int leaf, double known) {
        double least = known;
        for (int index = tree.first(leaf); index < tree.end(leaf); index++) {
            double squared = squaredDistance(point, tree.order[index]);
            if (squared < least) {
                least = squared;
                triangle = tree.order[index];
            }
        }
        return least;
    }

    private double squaredGap(int node, Vec3 local) {
        float[] boxes = tree.boxes;
        double x = gap(boxes[6 * node], boxes[6 * node + 3], local.x());
        double y = gap(boxes[6 * node + 1], boxes[6 * node + 4], local.y());
        double z = gap(boxes[6 * node + 2], boxes[6 * node + 5], local.z());
        return x * x + y * y + z * z;
    }

    /** Without a branch, which no processor could predict. */
    private static double gap(double low, double high, double at) {
        double below = low - at;
        double above = at - high;
        return (below + Math.abs(below) + (above + Math.abs(above))) / 2;
    }
}
