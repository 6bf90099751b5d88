package org.isolab.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;

/** Makes neighbouring triangles agree on their outer side, and gathers them into shells. */
final class Winding {
    /** The triangles that must be flipped to agree with the greater part of their sheet. */
    final BitSet flipped = new BitSet();

    /** Each triangle's shell. */
    final int[] shells;

    final int shellCount;

    /** The shells that enclose no volume: open ones, and those that have only one side. */
    final BitSet leaky = new BitSet();

    private final Mesh mesh;
    private final Edges edges;

    Winding(Mesh mesh, Edges edges) {
        this.mesh = mesh;
        this.edges = edges;
        shells = new int[mesh.triangleCount()];
        Arrays.fill(shells, -1);
        int sheets = 0;
        int[] queue = new int[shells.length];
        for (int triangle = 0; triangle < shells.length; triangle++) {
            if (shells[triangle] < 0) {
                followMajority(queue, spread(triangle, sheets++, queue));
            }
        }
        // A sheet that is not closed by itself may be closed by those that it meets where more than two triangles do.
        BitSet open = unbalanced(sheets);
        Partition joined = new Partition(sheets);
        forEachEdge(first -> {
            int partner = -1;
            int side = first;
            do {
                if (open.get(shells[side / 3])) {
                    partner = partner < 0 ? shells[side / 3] : partner;
                    joined.join(partner, shells[side / 3]);
                }
                side = edges.around(side);
            } while (side != first);
        });
        int[] labels = joined.labels();
        Arrays.setAll(shells, triangle -> labels[shells[triangle]]);
        shellCount = Arrays.stream(labels).max().orElse(-1) + 1;
        leaky.or(open.isEmpty() ? open : unbalanced(shellCount));
    }

    /** Fills the queue with the sheet that edges between just two triangles join to the start; returns its size. */
    private int spread(int start, int sheet, int[] queue) {
        int size = 0;
        queue[size++] = start;
        shells[start] = sheet;
        for (int done = 0; done < size; done++) {
            int triangle = queue[done];
            for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                int twin = edges.twin(side);
                if (twin >= 0 && shells[twin / 3] < 0) {
                    shells[twin / 3] = sheet;
                    queue[size++] = twin / 3;
                    if (flipped.get(triangle) != (edges.from(twin) == edges.from(side))) {
                        flipped.set(twin / 3);
                    }
                }
            }
        }
        return size;
    }

    private void followMajority(int[] sheet, int size) {
        if (Arrays.stream(sheet, 0, size).noneMatch(flipped::get)) {
            return;
        }
        double agreeing = 0;
        for (int index = 0; index < size; index++) {
            double area = mesh.areaVector(sheet[index]).length();
            agreeing += flipped.get(sheet[index]) ? -area : area;
        }
        for (int index = 0; index < size && agreeing < 0; index++) {
            flipped.flip(sheet[index]);
        }
    }

    /** The shells that run along some edge more often one way than the other. */
    private BitSet unbalanced(int count) {
        BitSet found = new BitSet();
        int[] balance = new int[count];
        forEachEdge(first -> {
            int side = first;
            do {
                balance[shells[side / 3]] += (edges.from(side) < edges.to(side)) == flipped.get(side / 3) ? 1 : -1;
                side = edges.around(side);
            } while (side != first);
            do {
                if (balance[shells[side / 3]] != 0) {
                    found.set(shells[side / 3]);
                    balance[shells[side / 3]] = 0;
                }
                side = edges.around(side);
            } while (side != first);
        });
        return found;
    }

    /** Passes over the plain edges, at which two triangles met and agreed from the start. */
    private void forEachEdge(IntConsumer action) {
        BitSet seen = new BitSet();
        boolean untouched = flipped.isEmpty();
        for (int first = 0; first < 3 * shells.length; first++) {
            int twin = edges.twin(first);
            if (!(untouched && twin >= 0 && edges.from(twin) != edges.from(first)) && !seen.get(first)) {
                for (int side = edges.around(first); side != first; side = edges.around(side)) {
                    seen.set(side);
                }
                action.accept(first);
            }
        }
    }
}
