package org.isolab.render.trace;

import java.util.List;
import org.isolab.render.scene.Color;
import org.isolab.render.scene.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * What happened to one ray, for teaching: the marcher's steps along it, and the rays that it gave rise to.
 *
 * @param direction of unit length. A shadow ray starts at its light and ends at the lit point
 * @param length to the surface that it hit or lights; infinite if it met nothing
 * @param solid the index of the solid that it hit, or -1 for a ground or nothing; -1 for a shadow ray
 * @param normal at its hit, on the ray's side; null without a hit, and for a shadow ray
 * @param light what it adds to the pixel, its branches included; black for a blocked shadow ray
 * @param stretches in the order in which they were tried. What they leave out lies in boxes that were proven empty
 */
public record RayReport(
        Kind kind,
        Vec3 origin,
        Vec3 direction,
        double length,
        int solid,
        @Nullable Vec3 normal,
        Color light,
        List<Stretch> stretches,
        List<RayReport> branches) {
    public RayReport {
        stretches = List.copyOf(stretches);
        branches = List.copyOf(branches);
    }

    public enum Kind {
        CAMERA,
        SHADOW,
        REFLECTED,
        REFRACTED
    }

    /**
     * One evaluation of a solid's ranges, by distances along the ray: {@code from <= clearTo <= to}.
     *
     * @param clearTo up to here it is proven that no surface is crossed; equal to {@code to} if it was all skipped
     * @param crossedBy by here it is proven that the surface is crossed; infinite if that is not known
     */
    public record Stretch(int solid, double from, double to, double clearTo, double crossedBy) {}
}
