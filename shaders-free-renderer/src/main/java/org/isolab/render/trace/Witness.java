package org.isolab.render.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Vec3;
import org.isolab.render.tape.BoxRanges;
import org.isolab.render.tape.Tape;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a point inside a solid. It keeps halving the most promising cells that are not proven empty, so ranges lead
 * it to a thin wire, and values lead it where ranges say nothing.
 */
final class Witness {
    private static final int BEAM = 16;

    private record Cell(Box box, Tape tape, double promise) {}

    private Witness() {}

    /** Null if none is found in cells down to the given size. */
    static @Nullable Vec3 find(Tape signs, Box box, double finest) {
        List<Cell> cells = List.of(new Cell(box, signs, 0));
        while (!cells.isEmpty()) {
            List<Cell> next = new ArrayList<>();
            for (Cell cell : cells) {
                BoxRanges ranges = cell.tape.over(cell.box);
                if (ranges.isOutside()) {
                    continue;
                }
                Tape tape = cell.tape.size() > Hull.WORTH_SHORTENING ? ranges.shortened() : cell.tape;
                // Off centre, to miss the planes of symmetry on which formulas tend to divide by zero.
                Vec3 size = cell.box.size();
                Vec3 point = cell.box.low().plus(new Vec3(size.x() * 0.507, size.y() * 0.489, size.z() * 0.513));
                double value = valueAt(tape, point);
                if (value >= 0) {
                    return point;
                }
                if (Boxes.longestSide(cell.box) > finest) {
                    next.add(new Cell(cell.box, tape, value));
                }
            }
            cells = halves(next);
        }
        return null;
    }

    static double valueAt(Tape tape, Vec3 point) {
        return tape.over(new Box(point, point)).result().low();
    }

    private static List<Cell> halves(List<Cell> cells) {
        cells.sort(Comparator.comparingDouble(cell -> -cell.promise));
        List<Cell> halves = new ArrayList<>();
        for (Cell cell : cells.subList(0, Math.min(BEAM, cells.size()))) {
            int axis = Boxes.longestAxis(cell.box);
            Box lower = Boxes.half(cell.box, axis, false);
            if (!lower.equals(cell.box) && lower.size().get(axis) > 0) {
                halves.add(new Cell(lower, cell.tape, 0));
                halves.add(new Cell(Boxes.half(cell.box, axis, true), cell.tape, 0));
            }
        }
        return halves;
    }
}
