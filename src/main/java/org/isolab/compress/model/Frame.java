package org.isolab.compress.model;

import org.isolab.render.scene.Box;
import org.isolab.render.scene.Vec3;

/**
 * Where a model stands in the mesh's coordinates.
 *
 * @param unit the tolerance, as a length of the mesh
 * @param centre of the mesh's box, in whole units
 * @param half the half sides, in whole units, of a box round that centre that holds the model
 */
public record Frame(float unit, Vec3 centre, Vec3 half) {
    private static final double MARGIN = 2;

    public static Frame around(Box mesh, double tolerance) {
        float unit = Math.nextDown((float) (tolerance * mesh.diagonal()));
        Vec3 half = mesh.size().times(0.5 / unit).plus(new Vec3(1, 1, 1).times(MARGIN + 0.5));
        return new Frame(unit, rounded(mesh.centre().times(1.0 / unit)), rounded(half));
    }

    public Vec3 toModel(Vec3 point) {
        return point.times(1.0 / unit).minus(centre);
    }

    public Vec3 toMesh(Vec3 point) {
        return point.plus(centre).times(unit);
    }

    public Quadric toMesh(Quadric quadric) {
        return quadric.outOfCell(centre.times(unit), unit);
    }

    /** In the mesh's coordinates. */
    public Box bounds() {
        return new Box(toMesh(half.times(-1)), toMesh(half));
    }

    private static Vec3 rounded(Vec3 v) {
        return new Vec3(Math.rint(v.x()) + 0.0, Math.rint(v.y()) + 0.0, Math.rint(v.z()) + 0.0);
    }
}
