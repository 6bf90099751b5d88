package org.isolab.mesh.contour;

import java.util.Arrays;
import org.isolab.render.scene.Vec3;

/** Where the surface crosses edges of the grid, and its outward normal there. */
final class Crossings {
    private long[] edges;
    private float[] planes;
    private int size;

    Crossings(int room) {
        edges = new long[room];
        planes = new float[4 * room];
    }

    static Crossings joined(Crossings[] parts) {
        Crossings all =
                new Crossings(Arrays.stream(parts).mapToInt(Crossings::size).sum());
        for (Crossings part : parts) {
            System.arraycopy(part.edges, 0, all.edges, all.size, part.size);
            System.arraycopy(part.planes, 0, all.planes, 4 * all.size, 4 * part.size);
            all.size += part.size;
        }
        return all;
    }

    void add(long start, int axis, boolean startsInside) {
        if (size == edges.length) {
            edges = Arrays.copyOf(edges, size + size / 2 + 64);
            planes = Arrays.copyOf(planes, 4 * edges.length);
        }
        edges[size++] = start << 3 | axis << 1 | (startsInside ? 1 : 0);
    }

    void locate(int crossing, double share, Vec3 normal) {
        planes[4 * crossing] = (float) share;
        planes[4 * crossing + 1] = (float) normal.x();
        planes[4 * crossing + 2] = (float) normal.y();
        planes[4 * crossing + 3] = (float) normal.z();
    }

    int size() {
        return size;
    }

    long start(int crossing) {
        return edges[crossing] >> 3;
    }

    int axis(int crossing) {
        return (int) (edges[crossing] >> 1) & 3;
    }

    boolean startsInside(int crossing) {
        return (edges[crossing] & 1) != 0;
    }

    /** The crossing's place in cells, from a point of the grid. It is kept the given share away from the edge's ends. */
    Vec3 place(int crossing, long from, double clearance) {
        return new Vec3(
                place(crossing, from, clearance, 0),
                place(crossing, from, clearance, 1),
                place(crossing, from, clearance, 2));
    }

    double place(int crossing, long from, double clearance, int axis) {
        double share = axis == axis(crossing) ? Math.max(clearance, Math.min(1 - clearance, planes[4 * crossing])) : 0;
        return Grid.index(start(crossing), axis) - Grid.index(from, axis) + share;
    }

    double normal(int crossing, int axis) {
        return planes[4 * crossing + 1 + axis];
    }
}
