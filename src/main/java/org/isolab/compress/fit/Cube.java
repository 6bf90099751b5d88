package org.isolab.compress.fit;

import java.util.List;
import java.util.stream.IntStream;
import org.isolab.compress.gauge.Cell;
import org.isolab.render.scene.Vec3;

/** A cube of an endless grid, by which to look up what is near a point. */
record Cube(long x, long y, long z) {
    static Cube of(Vec3 p, double side) {
        return new Cube(Math.round(p.x() / side), Math.round(p.y() / side), Math.round(p.z() / side));
    }

    /** The eight that hold all within half a side of a point. */
    static List<Cube> around(Vec3 point, double side) {
        var cell = new Cell(point, side, 0);
        return IntStream.range(0, 8)
                .mapToObj(corner -> of(cell.octant(corner).centre(), side))
                .toList();
    }
}
