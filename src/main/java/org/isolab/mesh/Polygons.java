package org.isolab.mesh;

import java.util.Arrays;
import org.isolab.render.scene.Vec3;

/** Cuts a polygon into triangles by clipping ears. It may be concave, or have holes joined to its outline. */
public final class Polygons {
    private final double[] x;
    private final double[] y;
    private final int[] before;
    private final int[] after;
    private final boolean[] clipped;

    /** Only a corner that is not convex can lie within an ear. */
    private final Ints dents = new Ints();

    private Polygons(double[] x, double[] y) {
        this.x = x;
        this.y = y;
        int size = x.length;
        before = new int[size];
        after = new int[size];
        clipped = new boolean[size];
        Arrays.setAll(before, corner -> (corner + size - 1) % size);
        Arrays.setAll(after, corner -> (corner + 1) % size);
        for (int corner = 0; corner < size; corner++) {
            if (turn(corner) <= 0) {
                dents.add(corner);
            }
        }
    }

    /** The normal of an outline, as long as the area of its shadow (Newell's sum). */
    public static Vec3 areaVector(Vec3[] outline) {
        Vec3 sum = Vec3.ORIGIN;
        for (int corner = 2; corner < outline.length; corner++) {
            sum = sum.plus(outline[corner - 1].minus(outline[0]).cross(outline[corner].minus(outline[0])));
        }
        return sum.times(0.5);
    }

    /** Always n - 2 triangles, as places in the outline, wound as it is. A convex one is fanned from its start. */
    public static int[] triangulate(Vec3[] outline) {
        Frame plane = Frame.around(outline[0], areaVector(outline));
        double[] x = new double[outline.length];
        double[] y = new double[outline.length];
        for (int corner = 0; corner < outline.length; corner++) {
            Vec3 local = plane.local(outline[corner]);
            x[corner] = local.x();
            y[corner] = local.y();
        }
        Polygons polygon = new Polygons(x, y);
        return polygon.clipAll(!polygon.dents.isEmpty());
    }

    /** The same for an outline that runs counter-clockwise in the plane. */
    public static int[] triangulate(double[] x, double[] y) {
        return new Polygons(x, y).clipAll(true);
    }

    /** Skipping a corner after each ear avoids fans of slivers. */
    private int[] clipAll(boolean skipping) {
        int[] triangles = new int[3 * (x.length - 2)];
        int corner = 1;
        int failures = 0;
        for (int left = x.length, size = 0; left > 2; ) {
            if (left > 3 && failures < left && !isEar(corner)) {
                corner = after[corner];
                failures++;
                continue;
            }
            corner = failures < left ? corner : flattest(corner);
            triangles[size++] = before[corner];
            triangles[size++] = corner;
            triangles[size++] = after[corner];
            after[before[corner]] = after[corner];
            before[after[corner]] = before[corner];
            clipped[corner] = true;
            corner = skipping ? after[after[corner]] : after[corner];
            failures = 0;
            left--;
        }
        return triangles;
    }

    /** Where an outline crosses itself or has no area there is no ear, and the smallest one does the least harm. */
    private int flattest(int start) {
        int best = start;
        for (int corner = after[start]; corner != start; corner = after[corner]) {
            best = Math.abs(turn(corner)) < Math.abs(turn(best)) ? corner : best;
        }
        return best;
    }

    private boolean isEar(int b) {
        int a = before[b];
        int c = after[b];
        if (turn(b) <= 0) {
            return false;
        }
        // A corner on the ear's base blocks it too, whichever way its coordinates were rounded.
        double slack = -1e-12 * ((x[c] - x[a]) * (x[c] - x[a]) + (y[c] - y[a]) * (y[c] - y[a]));
        for (int index = dents.size() - 1; index >= 0; index--) {
            int other = dents.get(index);
            if (clipped[other]) {
                dents.set(index, dents.get(dents.size() - 1));
                dents.removeLast();
            } else if (side(c, a, other) >= slack
                    && side(a, b, other) >= 0
                    && side(b, c, other) >= 0
                    && !coincide(other, a)
                    && !coincide(other, c)
                    && (!coincide(other, b) || (other != b && enters(other, a, b, c)))) {
                return false;
            }
        }
        return true;
    }

    /** Whether an edge of a corner that lies on the tip b runs into the ear. */
    private boolean enters(int twin, int a, int b, int c) {
        return (side(a, b, after[twin]) > 0 && side(b, c, after[twin]) > 0)
                || (side(a, b, before[twin]) > 0 && side(b, c, before[twin]) > 0);
    }

    private boolean coincide(int a, int b) {
        return x[a] == x[b] && y[a] == y[b];
    }

    private double turn(int corner) {
        return side(before[corner], corner, after[corner]);
    }

    private double side(int a, int b, int point) {
        return (x[b] - x[a]) * (y[point] - y[a]) - (y[b] - y[a]) * (x[point] - x[a]);
    }
}
