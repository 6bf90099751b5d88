package org.isolab.compress.gauge;

import java.util.ArrayList;
import java.util.List;
import org.isolab.compress.model.Model;
import org.isolab.compress.model.Term;
import org.isolab.render.scene.Vec3;
import org.jspecify.annotations.Nullable;

/** What is left of a model in one octree cell: it has the same surface there, and far fewer functions. */
final class CellModel {
    /** A value this near zero is on the surface. It is far below {@link Model#HAIR}. */
    static final double ZERO = 5e-5;

    static final int GRID = 4;

    private static final double FAR = 1e6;

    final Cell cell;
    private final List<Piece> pieces;

    record Piece(boolean adds, List<Wall> walls) {}

    /** The model's value at a point, and the gradient of the wall that decides it. */
    record Slope(double value, Vec3 gradient) {}

    private CellModel(Cell cell, List<Piece> pieces) {
        this.cell = cell;
        this.pieces = pieces;
    }

    static CellModel of(Model model, Cell cell) {
        double[][] growth = model.growth();
        List<Piece> pieces = new ArrayList<>();
        for (Term term : model.terms()) {
            List<Wall> walls = new ArrayList<>();
            for (Term.Side side : term.sides()) {
                double grown = growth[pieces.size()][walls.size()];
                walls.add(Wall.of(model.parts().get(side.part()), side.inside() ? 1 : -1, grown, cell));
            }
            pieces.add(new Piece(term.adds(), walls));
        }
        return new CellModel(cell, pieces);
    }

    CellModel octant(int octant) {
        List<Piece> kept = new ArrayList<>();
        for (Piece piece : pieces) {
            List<Wall> walls = changesNothing(kept, piece.adds) ? null : carried(piece.walls, octant);
            if (walls != null && walls.isEmpty()) {
                kept.clear();
            }
            if (walls != null && (piece.adds || !walls.isEmpty())) {
                kept.add(new Piece(piece.adds, walls));
            }
        }
        return new CellModel(cell.octant(octant), kept);
    }

    /** Whether the cell is proven to be all inside or all outside. */
    boolean isDecided() {
        return changesNothing(pieces, true) || changesNothing(pieces, false);
    }

    private static boolean changesNothing(List<Piece> before, boolean adding) {
        return adding ? before.size() == 1 && before.get(0).walls.isEmpty() : before.isEmpty();
    }

    /** The walls that cross an octant, or null if it lies outside one of them. */
    private static @Nullable List<Wall> carried(List<Wall> walls, int octant) {
        List<Wall> crossing = new ArrayList<>(walls.size());
        for (Wall wall : walls) {
            Wall inner = wall.octant(Cell.sign(octant, 0), Cell.sign(octant, 1), Cell.sign(octant, 2));
            int sign = inner.sign();
            if (sign < 0) {
                return null;
            }
            if (sign == 0) {
                crossing.add(inner);
            }
        }
        return crossing;
    }

    /** Null if a wall is too curved for a facet of the given thickness. */
    @Nullable
    List<Facet> facets(double thickest) {
        return Facets.of(cell, pieces, thickest);
    }

    Slope slope(Vec3 point) {
        Vec3 p = cell.local(point);
        double value = -FAR;
        Wall deciding = null;
        int sign = 1;
        for (Piece piece : pieces) {
            double least = FAR;
            Wall nearest = null;
            for (Wall wall : piece.walls) {
                double at = wall.at(p.x(), p.y(), p.z());
                if (at < least) {
                    least = at;
                    nearest = wall;
                }
            }
            if (piece.adds ? least > value : -least < value) {
                sign = piece.adds ? 1 : -1;
                value = sign * least;
                deciding = nearest;
            }
        }
        Vec3 gradient = deciding == null ? Vec3.ORIGIN : deciding.gradient(p.x(), p.y(), p.z());
        return new Slope(value, gradient.times(sign / cell.half()));
    }

    /** Where the lines of a grid cross the surface. Each wall is searched alone, so the thinnest sheet is found. */
    List<Vec3> crossings() {
        List<Vec3> found = new ArrayList<>();
        int walls = 0;
        for (Piece piece : pieces) {
            for (Wall wall : piece.walls) {
                addCrossings(wall, found);
                walls++;
            }
        }
        if (walls > 1) {
            found.removeIf(point -> Math.abs(slope(point).value) > 2 * ZERO);
        }
        return found;
    }

    private void addCrossings(Wall wall, List<Vec3> found) {
        int side = GRID + 1;
        double step = 2.0 / GRID;
        double[] values = new double[side * side * side];
        for (int i = 0; i < values.length; i++) {
            int y = i / side % side;
            int z = i / (side * side);
            values[i] = wall.at(i % side * step - 1, y * step - 1, z * step - 1);
        }
        int[] strides = {1, side, side * side};
        for (int i = 0; i < GRID * GRID * GRID; i++) {
            int x = i % GRID;
            int y = i / GRID % GRID;
            int z = i / (GRID * GRID);
            int at = x + side * (y + side * z);
            for (int axis = 0; axis < 3; axis++) {
                if (values[at] < 0 != values[at + strides[axis]] < 0) {
                    Vec3 start = new Vec3(x * step - 1, y * step - 1, z * step - 1);
                    Vec3 edge = new Vec3(axis == 0 ? step : 0, axis == 1 ? step : 0, axis == 2 ? step : 0);
                    double share = root(wall, start, edge, values[at], values[at + strides[axis]]);
                    found.add(start.plus(edge.times(share)).times(cell.half()).plus(cell.centre()));
                }
            }
        }
    }

    /** False position, in its Illinois form. */
    private static double root(Wall wall, Vec3 start, Vec3 edge, double atStart, double atEnd) {
        double older = 0;
        double newer = 1;
        double atOlder = atStart;
        double atNewer = atEnd;
        for (int round = 0; round < 30 && Math.abs(atNewer) > ZERO; round++) {
            double t = (older * atNewer - newer * atOlder) / (atNewer - atOlder);
            double value = wall.at(start.x() + t * edge.x(), start.y() + t * edge.y(), start.z() + t * edge.z());
            if (value < 0 != atNewer < 0) {
                older = newer;
                atOlder = atNewer;
            } else {
                atOlder /= 2;
            }
            newer = t;
            atNewer = value;
        }
        return newer;
    }
}
