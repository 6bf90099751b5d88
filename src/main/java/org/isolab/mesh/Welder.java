package org.isolab.mesh;

import java.util.Arrays;
import java.util.BitSet;
import org.isolab.render.scene.Vec3;

/**
 * Closes seams by merging vertices that lie together. Only vertices on open edges are merged, the nearest first, so
 * fine detail survives and solids that merely touch stay apart.
 */
public final class Welder {
    /** The widest gap that is closed, as a share of the mesh's diagonal. */
    private static final double WIDEST_GAP = 1e-5;

    /** Far from the origin a float's last digit is wider than that, and is allowed for up to this share. */
    private static final double WIDEST_ROUNDING = 1e-4;

    /** In gaps. Few vertices lie so near a wall of their cell that the next one must be searched too. */
    private static final double CELL = 16;

    record Welded(Mesh mesh, Edges edges, int openEdges) {}

    private final double[] positions;
    private final double gap;
    private final Vec3 low;
    private final int[] table;

    private Welder(Mesh mesh, double gap, int count) {
        positions = mesh.positions();
        this.gap = gap;
        low = mesh.bounds().low();
        table = new int[Integer.highestOneBit(count + count / 4) * 2];
        Arrays.fill(table, -1);
    }

    /** Also drops unused vertices, and triangles that have one vertex twice. */
    public static Mesh weld(Mesh mesh) {
        return welded(mesh).mesh();
    }

    static Welded welded(Mesh given) {
        Mesh mesh = given.subset(triangle -> isWhole(given.corners(), triangle));
        double size = mesh.bounds().diagonal();
        double rounding = 2 * Math.ulp((float) (mesh.bounds().centre().length() + size / 2));
        double widest = Math.max(WIDEST_GAP * size, Math.min(rounding, WIDEST_ROUNDING * size));
        Edges edges = new Edges(mesh);
        int[] open = edges.openSides();
        for (double gap : new double[] {1e-12 * size, 1e-7 * size, widest}) {
            Mesh merged = open.length == 0 ? mesh : merged(mesh, edges, open, gap);
            if (merged.vertexCount() < mesh.vertexCount()) {
                mesh = merged;
                edges = new Edges(mesh);
                open = edges.openSides();
            }
        }
        return new Welded(mesh, edges, open.length);
    }

    private static Mesh merged(Mesh mesh, Edges edges, int[] open, double gap) {
        BitSet loose = new BitSet(mesh.vertexCount());
        for (int side : open) {
            loose.set(edges.from(side));
            loose.set(edges.to(side));
        }
        Welder welder = new Welder(mesh, gap, loose.cardinality());
        int[] target = new int[mesh.vertexCount()];
        boolean changed = false;
        for (int vertex = 0; vertex < target.length; vertex++) {
            target[vertex] = loose.get(vertex) ? welder.firstNear(vertex) : vertex;
            changed |= target[vertex] != vertex;
        }
        if (!changed) {
            return mesh;
        }
        int[] corners = new int[mesh.corners().length];
        Arrays.setAll(corners, corner -> target[mesh.corners()[corner]]);
        return new Mesh(mesh.positions(), corners).subset(triangle -> isWhole(corners, triangle));
    }

    private static boolean isWhole(int[] corners, int triangle) {
        int a = corners[3 * triangle];
        int b = corners[3 * triangle + 1];
        int c = corners[3 * triangle + 2];
        return a != b && b != c && c != a;
    }

    /** An earlier vertex within the gap; with none, this one, which is then remembered. */
    private int firstNear(int vertex) {
        for (long x = cell(vertex, 0, -gap); x <= cell(vertex, 0, gap); x++) {
            for (long y = cell(vertex, 1, -gap); y <= cell(vertex, 1, gap); y++) {
                for (long z = cell(vertex, 2, -gap); z <= cell(vertex, 2, gap); z++) {
                    for (int slot = slot(x, y, z); table[slot] >= 0; slot = (slot + 1) & (table.length - 1)) {
                        if (areNear(vertex, table[slot])) {
                            return table[slot];
                        }
                    }
                }
            }
        }
        int slot = slot(cell(vertex, 0, 0), cell(vertex, 1, 0), cell(vertex, 2, 0));
        while (table[slot] >= 0) {
            slot = (slot + 1) & (table.length - 1);
        }
        table[slot] = vertex;
        return vertex;
    }

    private long cell(int vertex, int axis, double shift) {
        return (long) ((positions[3 * vertex + axis] - low.get(axis) + shift) / (CELL * gap) + 0.37);
    }

    private int slot(long x, long y, long z) {
        return hash(x, y, z) & (table.length - 1);
    }

    /** Mixes three numbers so that every bit of each counts. */
    public static int hash(long x, long y, long z) {
        long mixed = (x ^ (x >>> 32)) * 0x9E3779B97F4A7C15L;
        mixed = (Long.rotateLeft(mixed, 29) ^ y ^ (y >>> 32)) * 0xC2B2AE3D27D4EB4FL;
        mixed = (Long.rotateLeft(mixed, 29) ^ z ^ (z >>> 32)) * 0x9E3779B97F4A7C15L;
        return (int) (mixed >>> 32);
    }

    private boolean areNear(int a, int b) {
        return Math.abs(positions[3 * a] - positions[3 * b]) <= gap
                && Math.abs(positions[3 * a + 1] - positions[3 * b + 1]) <= gap
                && Math.abs(positions[3 * a + 2] - positions[3 * b + 2]) <= gap;
    }
}
