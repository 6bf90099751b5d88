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

    // The facet is spelled out, since following its references took half the time of a search.
    private final double originX;
    private final double originY;
    private final double originZ;
    private final double firstX;
    private final double firstY;
    private final double firstZ;
    private final double secondX;
    private final double secondY;
    private final double secondZ;
    private final double normalX;
    private final double normalY;
    private final double normalZ;
    private final double k1;
    private final double k2;

    /** The centre of the ball, in the facet's coordinates. */
    private final double middleU;

    private final double middleV;
    private final Footprint footprint;

    /** The facets that cut this patch off at a crease or a corner, where the surface truly ends. */
    private final List<Facet> cutters;

    /** The patches of the same cell. Set once, before the patch is shared. */
    private List<Patch> family = List.of();

    Patch(Facet facet, Footprint footprint, List<Facet> cutters) {
        originX = facet.origin().x();
        originY = facet.origin().y();
        originZ = facet.origin().z();
        firstX = facet.first().x();
        firstY = facet.first().y();
        firstZ = facet.first().z();
        secondX = facet.second().x();
        secondY = facet.second().y();
        secondZ = facet.second().z();
        normalX = facet.normal().x();
        normalY = facet.normal().y();
        normalZ = facet.normal().z();
        k1 = facet.k1();
        k2 = facet.k2();
        this.footprint = footprint;
        this.cutters = cutters;
        middleU = footprint.middle(0);
        middleV = footprint.middle(1);
        Vec3 centre = facet.point(middleU, middleV);
        double farthest = 0;
        for (int i = 0; i < footprint.size(); i++) {
            farthest = Math.max(
                    farthest,
                    facet.point(footprint.u(i), footprint.v(i)).minus(centre).length());
        }
        x = centre.x();
        y = centre.y();
        z = centre.z();
        radius = 1.01 * farthest;
    }

    static Patch point(Vec3 at) {
        return new Patch(Facet.flat(at, new Vec3(0, 0, 1)), Footprint.POINT, List.of());
    }

    static void relate(List<Patch> patches) {
        List<Patch> family = List.copyOf(patches);
        family.forEach(patch -> patch.family = family);
    }

    Facet facet() {
        return new Facet(
                new Vec3(originX, originY, originZ),
                new Vec3(firstX, firstY, firstZ),
                new Vec3(secondX, secondY, secondZ),
                new Vec3(normalX, normalY, normalZ),
                k1,
                k2);
    }

    int corners() {
        return footprint.size();
    }

    Vec3 corner(int index) {
        return facet().point(footprint.u(index), footprint.v(index));
    }

    boolean isFace() {
        return footprint.size() > 2;
    }

    /** This patch, drawn in towards its facet's origin. */
    Patch shrunk(double factor) {
        return new Patch(facet(), footprint.scaled(factor), cutters);
    }

    /** The distance from a point, or infinity if that is plainly beyond the limit. The foot gets the details. */
    double distance(double fromX, double fromY, double fromZ, double limit, Foot foot) {
        double dx = fromX - originX;
        double dy = fromY - originY;
        double dz = fromZ - originZ;
        double u = dx * firstX + dy * firstY + dz * firstZ;
        double v = dx * secondX + dy * secondY + dz * secondZ;
        double w = dx * normalX + dy * normalY + dz * normalZ;
        double stretchU = Facet.stretch(k1, w);
        double stretchV = Facet.stretch(k2, w);
        double footU = u / stretchU;
        double footV = v / stretchV;
        double least = stretchU < stretchV ? stretchU : stretchV;
        double aside =
                Math.sqrt((footU - middleU) * (footU - middleU) + (footV - middleV) * (footV - middleV)) - radius;
        double squared = w * w + u * (u - footU) + v * (v - footV) + (aside > 0 ? least * aside * aside : 0);
        if (squared >= limit * limit && least > Facet.LEAST_STRETCH) {
            return Double.POSITIVE_INFINITY;
        }
        foot.u = footU;
        foot.v = footV;
        footprint.clamp(foot, stretchU, stretchV);
        u -= foot.u;
        v -= foot.v;
        w += (k1 * foot.u * foot.u + k2 * foot.v * foot.v) / 2;
        foot.x = u * firstX + v * secondX + w * normalX;
        foot.y = u * firstY + v * secondY + w * normalY;
        foot.z = u * firstZ + v * secondZ + w * normalZ;
        foot.leastStretch = least;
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
                best = patch.isFace() ? patch.facet().slope(foot) : point.minus(foot);
            }
        }
        return best == null || !(best.length() > 0) ? null : best.unit();
    }

    private @Nullable Vec3 footOnFace(Vec3 point) {
        Facet facet = facet();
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
        Facet facet = facet();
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
