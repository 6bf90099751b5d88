package org.isolab.measure;

import java.util.Arrays;
import org.isolab.mesh.Frame;
import org.isolab.mesh.Mesh;
import org.isolab.mesh.MeshBuilder;
import org.isolab.render.scene.Vec3;

/** A closed mesh filled with cubic cells: those whose centres it holds. */
public final class Cells {
    public static final int COARSEST = 2;
    public static final int FINEST = 256;

    /** In cells. It keeps the centres off the edges of a drawn solid. */
    private static final double NUDGE = 1.37e-7;

    /** The volumes of the columns in which a region lies over its cap, and under it. */
    record Balance(double over, double under) {}

    /** Hears that a triangle passes a column at a height, in cells; the sign is 1 if it faces up, else -1. */
    private interface Passage {
        void at(int column, double height, int sign);
    }

    private final Frame frame;
    private final Mesh local;
    private final double side;
    private final int[] counts = new int[3];
    private final Vec3 low;
    private long filled;

    private Cells(Mesh solid, Frame frame, int resolution) {
        this.frame = frame;
        local = solid.mapped(frame::local);
        Vec3 size = local.bounds().size();
        side = Math.max(size.x(), Math.max(size.y(), size.z())) / resolution;
        Arrays.setAll(counts, axis -> Math.max(1, (int) Math.ceil(size.get(axis) / side - 1e-9)));
        low = local.bounds()
                .centre()
                .minus(new Vec3(counts[0] + NUDGE, counts[1] + Math.E * NUDGE, counts[2]).times(side / 2));
    }

    static Cells of(Mesh solid, Frame frame, int resolution) {
        Cells cells = new Cells(solid, frame, resolution);
        // The centres under each top, less those under each bottom, are those inside.
        cells.forEachPassage((column, height, sign) -> cells.filled += sign * Math.round(height));
        return cells;
    }

    static Balance balance(Mesh solid, Frame frame, int resolution) {
        Cells cells = new Cells(solid, frame, resolution);
        double[] columns = new double[cells.counts[0] * cells.counts[1]];
        cells.forEachPassage((column, height, sign) -> columns[column] += sign * height);
        double cube = Math.pow(cells.side, 3);
        return new Balance(
                cube * Arrays.stream(columns).filter(height -> height > 0).sum(),
                -cube * Arrays.stream(columns).filter(height -> height < 0).sum());
    }

    public long count() {
        return Math.abs(filled);
    }

    public double side() {
        return side;
    }

    public double volume() {
        return count() * side * side * side;
    }

    /** The faces that filled cells turn to empty ones. */
    public Mesh mesh() {
        int layer = counts[0] * counts[1];
        byte[] windings = new byte[layer * (counts[2] + 1)];
        forEachPassage((column, height, sign) -> {
            int index = column + layer * (int) Math.max(0, Math.min(counts[2], Math.round(height)));
            windings[index] = (byte) (windings[index] - sign);
        });
        for (int index = layer; index < windings.length; index++) {
            windings[index] = (byte) (windings[index] + windings[index - layer]);
        }
        MeshBuilder faces = new MeshBuilder();
        int[] steps = {1, counts[0], layer};
        for (int index = 0; index < layer * counts[2]; index++) {
            for (int face = 0; face < 6 && windings[index] != 0; face++) {
                int axis = face / 2;
                int way = face % 2 == 0 ? -1 : 1;
                int beyond = index / steps[axis] % counts[axis] + way;
                if (beyond < 0 || beyond == counts[axis] || windings[index + way * steps[axis]] == 0) {
                    addFace(
                            faces,
                            new int[] {index % counts[0], index / counts[0] % counts[1], index / layer},
                            axis,
                            way);
                }
            }
        }
        return faces.build();
    }

    private void addFace(MeshBuilder faces, int[] cell, int axis, int way) {
        int first = faces.vertexCount();
        for (int corner = 0; corner < 4; corner++) {
            int[] at = cell.clone();
            at[axis] += way > 0 ? 1 : 0;
            at[(axis + (way > 0 ? 1 : 2)) % 3] += corner == 1 || corner == 2 ? 1 : 0;
            at[(axis + (way > 0 ? 2 : 1)) % 3] += corner / 2;
            faces.vertex(frame.world(low.plus(new Vec3(at[0], at[1], at[2]).times(side))));
        }
        faces.triangle(first, first + 1, first + 2);
        faces.triangle(first, first + 2, first + 3);
    }

    private void forEachPassage(Passage passage) {
        for (int triangle = 0; triangle < local.triangleCount(); triangle++) {
            Vec3 a = local.corner(triangle, 0).minus(low).times(1 / side);
            Vec3 b = local.corner(triangle, 1).minus(low).times(1 / side);
            Vec3 c = local.corner(triangle, 2).minus(low).times(1 / side);
            long left = Math.max(0, Math.round(Math.min(a.x(), Math.min(b.x(), c.x()))));
            long right = Math.min(counts[0], Math.round(Math.max(a.x(), Math.max(b.x(), c.x()))));
            long top = Math.min(counts[1], Math.round(Math.max(a.y(), Math.max(b.y(), c.y()))));
            for (long row = Math.max(0, Math.round(Math.min(a.y(), Math.min(b.y(), c.y())))); row < top; row++) {
                for (long column = left; column < right; column++) {
                    Vec3 centre = new Vec3(column + 0.5, row + 0.5, 0);
                    double weightA = Outlines.turn(centre, b, c);
                    double weightB = Outlines.turn(centre, c, a);
                    double weightC = Outlines.turn(centre, a, b);
                    if (weightA * weightB > 0 && weightB * weightC > 0) {
                        double height =
                                (weightA * a.z() + weightB * b.z() + weightC * c.z()) / (weightA + weightB + weightC);
                        passage.at((int) (row * counts[0] + column), height, weightA > 0 ? 1 : -1);
                    }
                }
            }
        }
    }
}
