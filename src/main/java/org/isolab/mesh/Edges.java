package org.isolab.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** Which triangles meet at which edge. Side {@code 3t + k} runs from corner k of triangle t to its next corner. */
public final class Edges {
    private final int[] corners;

    /** The sides on one edge form a ring. */
    private final int[] around;

    public Edges(Mesh mesh) {
        corners = mesh.corners();
        around = new int[corners.length];
        int[] listed = new int[mesh.vertexCount()];
        Arrays.fill(listed, -1);
        // At first the array chains the sides that have the same lower vertex.
        for (int side = 0; side < corners.length; side++) {
            int low = Math.min(from(side), to(side));
            around[side] = listed[low];
            listed[low] = side;
        }
        int[] latest = new int[mesh.vertexCount()];
        Arrays.fill(latest, -1);
        for (int low = 0; low < listed.length; low++) {
            for (int side = listed[low], following; side >= 0; side = following) {
                following = around[side];
                int high = from(side) + to(side) - low;
                int met = latest[high];
                if (met >= 0 && from(met) + to(met) == low + high) {
                    around[side] = around[met];
                    around[met] = side;
                } else {
                    around[side] = side;
                    latest[high] = side;
                }
            }
        }
    }

    /** The side that follows in the same triangle. */
    public static int next(int side) {
        return side % 3 == 2 ? side - 2 : side + 1;
    }

    public int from(int side) {
        return corners[side];
    }

    public int to(int side) {
        return corners[next(side)];
    }

    /** The next side on the same edge; on a rim, the side itself. */
    public int around(int side) {
        return around[side];
    }

    /** The other side of an edge that just two triangles share, else -1. */
    public int twin(int side) {
        int other = around[side];
        return other != side && around[other] == side ? other : -1;
    }

    /** One side of each edge at which an odd number of triangles meet. A closed mesh has none. */
    public int[] openSides() {
        return firstSides(balance -> balance % 2 != 0);
    }

    /** Whether each edge is run along as often one way as the other: only then is there a volume. */
    public boolean isBalanced() {
        return firstSides(balance -> balance != 0).length == 0;
    }

    /** For each triangle, the number of the connected part that it lies in, from 0. */
    public int[] parts() {
        Partition parts = new Partition(corners.length / 3);
        for (int side = 0; side < corners.length; side++) {
            parts.join(side / 3, around[side] / 3);
        }
        return parts.labels();
    }

    /** The rims, each as the vertices of a loop that runs the way its triangles do and passes no vertex twice. */
    public List<int[]> rims() {
        Map<Integer, Ints> leaving = new LinkedHashMap<>();
        for (int side : firstSides(balance -> balance != 0)) {
            int balance = balance(side);
            for (int copy = 0; copy < Math.abs(balance); copy++) {
                leaving.computeIfAbsent(balance > 0 ? from(side) : to(side), vertex -> new Ints())
                        .add(balance > 0 ? to(side) : from(side));
            }
        }
        List<int[]> rims = new ArrayList<>();
        leaving.keySet().forEach(start -> walk(start, leaving, rims));
        return rims;
    }

    private static void walk(int start, Map<Integer, Ints> leaving, List<int[]> rims) {
        Ints path = new Ints();
        Map<Integer, Integer> steps = new HashMap<>();
        int vertex = start;
        for (Ints ways = leaving.get(vertex); ways != null && !ways.isEmpty(); ways = leaving.get(vertex)) {
            steps.put(vertex, path.size());
            path.add(vertex);
            vertex = ways.removeLast();
            Integer earlier = steps.get(vertex);
            if (earlier != null) {
                int[] rim = new int[path.size() - earlier];
                for (int step = rim.length - 1; step >= 0; step--) {
                    rim[step] = path.removeLast();
                    steps.remove(rim[step]);
                }
                rims.add(rim);
            }
        }
    }

    private int[] firstSides(IntPredicate wantedBalance) {
        Ints found = new Ints();
        BitSet seen = new BitSet();
        for (int side = 0; side < corners.length; side++) {
            int twin = twin(side);
            if (twin >= 0 ? twin > side : !seen.get(side)) {
                for (int other = around[side]; twin < 0 && other != side; other = around[other]) {
                    seen.set(other);
                }
                if (wantedBalance.test(balance(side))) {
                    found.add(side);
                }
            }
        }
        return found.toArray();
    }

    /** How many more sides of its edge run with this side than against it. */
    private int balance(int side) {
        int balance = 1;
        for (int other = around[side]; other != side; other = around[other]) {
            balance += from(other) == from(side) ? 1 : -1;
        }
        return balance;
    }
}
