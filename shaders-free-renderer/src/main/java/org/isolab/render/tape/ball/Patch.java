package org.isolab.render.tape.ball;

import java.util.List;
import org.isolab.render.scene.Vec3;
import org.jspecify.annotations.Nullable;

/** A piece of a surface: part of a facet, or an arc along a crease, or a point. */
final class Patch {
    /** The centre and radius of a ball that holds the patch. */
    final double x;

    final double y;
    final double z;
    final double radius;

    private final Facet facet;
    private final Footprint footprint;

    /** The facets that cut this patch off at a crease or a corner, where the surface truly ends. */
    private final List<Facet> cutters;

    /** The patches of the same cell. Set once, before the patch is shared. */
    private List<Patch> family = List.of();

    Patch(Facet facet, Footprint footprint, List<Facet> cutters) {
        this.facet = facet;
        this.footprint = footprint;
        this.cutters = cutters;
        double u = 0;
        double v = 0;
        for (int i = 0; i < footprint.size(); i++) {
            u += footprint.u(i) / footprint.size();
            v += footprint.v(i) / footprint.size();
        }
        Vec3 centre = facet.point(u, v);
        double farthest = 0;
        for (int i = 0; i < footprint.size(); i++) {
            farthest = Math.max(farthest, corner(i).minus(centre).length());
        }
        x = centre.x();
        y = centre.y();
        z = centre.z();
        radius = 1.02 * farthest;
    }

    static Patch point(Vec3 at) {
        return new Patch(Facet.flat(at, new Vec3(0, 0, 1)), Footprint.POINT, List.of());
    }

    static void relate(List<Patch> patches) {
        List<Patch> family = List.copyOf(patches);
        family.forEach(patch -> patch.family = family);
    }

    Facet facet() {
        return facet;
    }

    int corners() {
        return footprint.size();
    }

    Vec3 corner(int index) {
        return facet.point(footprint.u(index), footprint.v(index));
    }

    boolean isFace() {
        return footprint.size() > 2;
    }

    /** This patch, drawn in towards its facet's origin. */
    Patch shrunk(double factor) {
        return new Patch(facet, footprint.scaled(factor), cutters);
    }

    /** The distance from a point; the foot gets the way from the nearest point to it. */
    double distance(double fromX, double fromY, double fromZ, Foot foot) {
        Vec3 first = facet.first();
        Vec3 second = facet.second();
        Vec3 normal = facet.normal();
        double dx = fromX - facet.origin().x();
        double dy = fromY - facet.origin().y();
        double dz = fromZ - facet.origin().z();
        double u = dx * first.x() + dy * first.y() + dz * first.z();
        double v = dx * second.x() + dy * second.y() + dz * second.z();
        double w = dx * normal.x() + dy * normal.y() + dz * normal.z();
        double stretchU = Facet.stretch(facet.k1(), w);
        double stretchV = Facet.stretch(facet.k2(), w);
        foot.u = u / stretchU;
        foot.v = v / stretchV;
        footprint.clamp(foot, stretchU, stretchV);
        u -= foot.u;
        v -= foot.v;
        w += facet.drop(foot.u, foot.v);
        foot.x = u * first.x() + v * second.x() + w * normal.x();
        foot.y = u * first.y() + v * second.y() + w * normal.y();
        foot.z = u * first.z() + v * second.z() + w * normal.z();
        foot.leastStretch = stretchU < stretchV ? stretchU : stretchV;
        return Math.sqrt(u * u + v * v + w * w);
    }

    /**
     * The direction in which the distance grows at a point to which this is the nearest patch, or null if the cell's
     * faces and creases do not account for that distance. They are run on past the cell, so that the slight steps
     * between cells do not show in the shading.
     */
    @Nullable
    Vec3 smoothNormal(Vec3 point, double distance, double tolerance) {
        Vec3 best = null;
        double least = distance + tolerance;
        for (Patch patch : family) {
            Vec3 foot = patch.isFace() ? patch.footOnFace(point) : patch.footOnCrease(point);
            double gap = foot == null ? Double.NaN : point.minus(foot).length();
            if (foot != null && gap < least && gap > distance - tolerance) {
                least = gap;
                best = patch.isFace() ? patch.facet.slope(foot) : point.minus(foot);
            }
        }
        return best == null || !(best.length() > 0) ? null : best.unit();
    }

    private @Nullable Vec3 footOnFace(Vec3 point) {
        Vec3 foot = facet.foot(point);
        for (Facet cutter : cutters) {
            if (cutter.height(foot) > 0) {
                return null;
            }
        }
        return facet.height(point) < 0 ? null : foot;
    }

    private Vec3 footOnCrease(Vec3 point) {
        if (corners() == 1) {
            return corner(0);
        }
        double u = facet.foot(point).minus(facet.origin()).dot(facet.first());
        Vec3 foot = facet.point(u, 0);
        for (Facet cutter : cutters) {
            if (cutter.height(foot) > 0) {
                return facet.point(Math.max(footprint.u(0), Math.min(u, footprint.u(1))), 0);
            }
        }
        return foot;
    }
}
