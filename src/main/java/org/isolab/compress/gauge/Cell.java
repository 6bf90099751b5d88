package org.isolab.compress.gauge;

import java.util.List;
import java.util.stream.Stream;
import org.isolab.render.scene.Vec3;

/** A cube of an octree. Its octants are numbered by three bits: x, y and z above the centre. */
public record Cell(Vec3 centre, double half, int level) {
    public static final List<Vec3> AXES = List.of(new Vec3(1, 0, 0), new Vec3(0, 1, 0), new Vec3(0, 0, 1));

    public static int sign(int octant, int axis) {
        return (octant >> axis & 1) == 0 ? -1 : 1;
    }

    public Cell octant(int octant) {
        Vec3 corner = new Vec3(sign(octant, 0), sign(octant, 1), sign(octant, 2));
        return new Cell(centre.plus(corner.times(half / 2)), half / 2, level + 1);
    }

    public int octantOf(Vec3 p) {
        return (p.x() < centre.x() ? 0 : 1) | (p.y() < centre.y() ? 0 : 2) | (p.z() < centre.z() ? 0 : 4);
    }

    /** This cell and those within it that hold a point, down to a level. */
    public List<Cell> pathTo(Vec3 point, int lastLevel) {
        return Stream.iterate(this, cell -> cell.level <= lastLevel, cell -> cell.octant(cell.octantOf(point)))
                .toList();
    }

    /** A point in the coordinates that make this cell the cube [-1, 1]³. */
    public Vec3 local(Vec3 point) {
        double scale = 1 / half;
        return new Vec3(
                (point.x() - centre.x()) * scale, (point.y() - centre.y()) * scale, (point.z() - centre.z()) * scale);
    }

    double squaredDistance(Vec3 point) {
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            double gap = Math.abs(point.get(axis) - centre.get(axis)) - half;
            sum += gap > 0 ? gap * gap : 0;
        }
        return sum;
    }
}
