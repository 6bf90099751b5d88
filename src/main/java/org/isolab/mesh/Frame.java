package org.isolab.mesh;

import org.isolab.render.scene.Vec3;

/** Right-handed unit axes at a point. The third is the normal of the plane that the first two span. */
public record Frame(Vec3 origin, Vec3 across, Vec3 along, Vec3 normal) {
    /** A frame with the given normal, of any length; for a normal of none, with z. */
    public static Frame around(Vec3 origin, Vec3 direction) {
        Vec3 normal = direction.unit().isFinite() ? direction.unit() : new Vec3(0, 0, 1);
        Vec3 other = Math.abs(normal.y()) < 0.8 ? new Vec3(0, 1, 0) : new Vec3(0, 0, 1);
        Vec3 across = other.cross(normal).unit();
        return new Frame(origin, across, normal.cross(across), normal);
    }

    /** The frame at an outline's mean point in which the outline runs counter-clockwise round the most area. */
    public static Frame of(Vec3[] outline) {
        Vec3 offset = Vec3.ORIGIN;
        for (Vec3 corner : outline) {
            offset = offset.plus(corner.minus(outline[0]));
        }
        return around(outline[0].plus(offset.times(1.0 / outline.length)), Polygons.areaVector(outline));
    }

    public Vec3 local(Vec3 point) {
        Vec3 offset = point.minus(origin);
        return new Vec3(offset.dot(across), offset.dot(along), offset.dot(normal));
    }

    public Vec3 world(Vec3 local) {
        return origin.plus(direction(local));
    }

    /** As {@link #world}, for a direction. */
    public Vec3 direction(Vec3 local) {
        return across.times(local.x()).plus(along.times(local.y())).plus(normal.times(local.z()));
    }
}
