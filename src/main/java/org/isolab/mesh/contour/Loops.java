package org.isolab.mesh.contour;

import java.util.Arrays;
import org.isolab.mesh.Partition;

/**
 * The loops in which a surface cuts a cell, for each set of corners that are inside. Each loop gets a vertex of its own,
 * which keeps the mesh a manifold. Where a face has two opposite corners inside, they count as joined.
 */
final class Loops {
    /** An edge is numbered 3 × its first corner + its axis. */
    private static final int EDGES = 24;

    private static final int[][] LOOP_OF_EDGE = new int[256][];
    private static final boolean[] TANGLED = new boolean[256];

    static {
        Arrays.setAll(LOOP_OF_EDGE, Loops::trace);
        for (int inside = 0; inside < TANGLED.length; inside++) {
            for (int axis = 0; axis < 3; axis++) {
                TANGLED[inside] |= passesTwice(inside, 0, axis) || passesTwice(inside, 7, axis);
            }
        }
    }

    private Loops() {}

    /** Whether a loop runs over any face twice. */
    static boolean isTangled(int inside) {
        return TANGLED[inside];
    }

    /** The number of the loop through a crossed edge, below 24. */
    static int through(int inside, int corner, int axis) {
        return LOOP_OF_EDGE[inside][3 * corner + axis];
    }

    /** Whether one loop runs over a face twice. The face is normal to the axis, and holds the given corner. */
    static boolean passesTwice(int inside, int corner, int axis) {
        int[] ring = ring(axis, corner >> axis & 1);
        for (int place = 0; place < 4; place++) {
            if (isInside(inside, ring[place]) == isInside(inside, ring[(place + 1) % 4])) {
                return false;
            }
        }
        return LOOP_OF_EDGE[inside][edge(ring[0], ring[1])] == LOOP_OF_EDGE[inside][edge(ring[2], ring[3])];
    }

    private static int[] trace(int inside) {
        Partition loops = new Partition(EDGES);
        for (int face = 0; face < 6; face++) {
            int[] ring = ring(face / 2, face % 2);
            for (int place = 0; place < 4; place++) {
                // Each run of corners that are outside is cut off by one piece of a loop.
                if (isInside(inside, ring[place]) && !isInside(inside, ring[(place + 1) % 4])) {
                    int last = place + 1;
                    while (!isInside(inside, ring[(last + 1) % 4])) {
                        last++;
                    }
                    loops.join(edge(ring[place], ring[(place + 1) % 4]), edge(ring[last % 4], ring[(last + 1) % 4]));
                }
            }
        }
        return loops.labels();
    }

    private static int[] ring(int axis, int side) {
        int first = side << axis;
        int across = 1 << ((axis + 1) % 3);
        int along = 1 << ((axis + 2) % 3);
        return new int[] {first, first + across, first + across + along, first + along};
    }

    private static int edge(int corner, int other) {
        return 3 * Math.min(corner, other) + Integer.numberOfTrailingZeros(corner ^ other);
    }

    private static boolean isInside(int inside, int corner) {
        return (inside >> corner & 1) != 0;
    }
}
