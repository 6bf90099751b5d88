package org.isolab.language;

import static org.isolab.language.Role.BLEND_INTERSECTION;
import static org.isolab.language.Role.BLEND_SUBTRACTION;
import static org.isolab.language.Role.BLEND_UNION;
import static org.isolab.language.Role.INTERSECTION;
import static org.isolab.language.Role.MODIFIER;
import static org.isolab.language.Role.OFFSET_CONSTANT;
import static org.isolab.language.Role.OFFSET_NORMAL;
import static org.isolab.language.Role.OFFSET_RADIUS;
import static org.isolab.language.Role.PRODUCT;
import static org.isolab.language.Role.SUBTRACTION;
import static org.isolab.language.Role.TRANSFORM;
import static org.isolab.language.Role.UNION;

import org.isolab.language.Term.Kind;
import org.isolab.render.field.Blends;
import org.isolab.render.field.Offsets;
import org.isolab.render.field.Sets;
import org.isolab.render.field.Transforms;

/** Declares the operations on solids and the transforms. */
final class OperationLibrary {
    private OperationLibrary() {}

    static Chapter sets() {
        return new Chapter(Group.OPERATIONS)
                .spelling(
                        UNION,
                        "union(a:solid, b:solid, ..., alpha:alpha?)",
                        "union(box(1.6, 1.6, 0.6), cylinder(0.4, 1.8))",
                        Kind.UNION)
                .spelling(
                        INTERSECTION,
                        "intersect(a:solid, b:solid, ..., alpha:alpha?)",
                        "intersect(box(1.5, 1.5, 1.5), sphere(0.95), alpha = 1)",
                        Kind.INTERSECTION)
                .spelling(
                        SUBTRACTION,
                        "subtract(a:solid, b:solid, ..., alpha:alpha?)",
                        "subtract(box(1.5, 1.5, 1.5), sphere(0.95))",
                        Kind.DIFFERENCE)
                .field(
                        UNION,
                        "union_cm(a:solid, b:solid, m)",
                        "union_cm(box(1.6, 1.6, 0.6), cylinder(0.4, 1.8), 2)",
                        a -> Sets.unionCm(a.get(0), a.get(1), a.get(2)))
                .field(
                        INTERSECTION,
                        "intersect_cm(a:solid, b:solid, m)",
                        "intersect_cm(box(1.5, 1.5, 1.5), sphere(0.95), 2)",
                        a -> Sets.intersectCm(a.get(0), a.get(1), a.get(2)))
                .field(
                        SUBTRACTION,
                        "subtract_cm(a:solid, b:solid, m)",
                        "subtract_cm(box(1.5, 1.5, 1.5), sphere(0.95), 2)",
                        a -> Sets.subtractCm(a.get(0), a.get(1), a.get(2)));
    }

    static Chapter blends() {
        return new Chapter(Group.OPERATIONS)
                .field(
                        BLEND_UNION,
                        "blend_union(a:solid, b:solid, a0, a1, a2)",
                        "blend_union(box(1.6, 1.6, 0.6), cylinder(0.4, 1.8), 0.2, 0.2, 0.2)",
                        a -> Blends.blendUnion(a.get(0), a.get(1), a.get(2), a.get(3), a.get(4)))
                .field(
                        BLEND_INTERSECTION,
                        "blend_intersect(a:solid, b:solid, a0, a1, a2)",
                        "blend_intersect(box(1.5, 1.5, 1.5), sphere(0.95), -0.05, 0.1, 0.1)",
                        a -> Blends.blendIntersect(a.get(0), a.get(1), a.get(2), a.get(3), a.get(4)))
                .field(
                        BLEND_SUBTRACTION,
                        "blend_subtract(a:solid, b:solid, a0, a1, a2)",
                        "blend_subtract(box(1.6, 1.6, 0.6), cylinder(0.4, 1.8), -0.1, 0.2, 0.2)",
                        a -> Blends.blendSubtract(a.get(0), a.get(1), a.get(2), a.get(3), a.get(4)))
                .field(
                        BLEND_UNION,
                        "smooth_union(a:solid, b:solid, k)",
                        "smooth_union(box(1.6, 1.6, 0.6), cylinder(0.4, 1.8), 0.25)",
                        a -> Blends.smoothUnion(a.get(0), a.get(1), a.get(2)))
                .field(
                        BLEND_INTERSECTION,
                        "smooth_intersect(a:solid, b:solid, k)",
                        "smooth_intersect(box(1.5, 1.5, 1.5), sphere(0.95), 0.25)",
                        a -> Blends.smoothIntersect(a.get(0), a.get(1), a.get(2)))
                .field(
                        BLEND_SUBTRACTION,
                        "smooth_subtract(a:solid, b:solid, k)",
                        "smooth_subtract(box(1.6, 1.6, 0.6), cylinder(0.4, 1.8), 0.25)",
                        a -> Blends.smoothSubtract(a.get(0), a.get(1), a.get(2)))
                .field(
                        BLEND_UNION,
                        "chamfer_union(a:solid, b:solid, k)",
                        "chamfer_union(box(1.6, 1.6, 0.6), cylinder(0.4, 1.8), 0.15)",
                        a -> Blends.chamferUnion(a.get(0), a.get(1), a.get(2)))
                .field(
                        BLEND_INTERSECTION,
                        "chamfer_intersect(a:solid, b:solid, k)",
                        "chamfer_intersect(box(1.5, 1.5, 1.5), sphere(0.95), 0.15)",
                        a -> Blends.chamferIntersect(a.get(0), a.get(1), a.get(2)))
                .field(
                        BLEND_SUBTRACTION,
                        "chamfer_subtract(a:solid, b:solid, k)",
                        "chamfer_subtract(box(1.6, 1.6, 0.6), cylinder(0.4, 1.8), 0.15)",
                        a -> Blends.chamferSubtract(a.get(0), a.get(1), a.get(2)))
                .field(
                        MODIFIER,
                        "morph(a:solid, b:solid, t)",
                        "morph(box(1.4, 1.4, 1.4), torus(1, 0.4), 0.5)",
                        a -> Blends.morph(a.get(0), a.get(1), a.get(2)));
    }

    static Chapter offsets() {
        return new Chapter(Group.OPERATIONS)
                .field(
                        OFFSET_CONSTANT,
                        "offset(f:solid, c)",
                        "offset(box(1, 1, 1), 0.3)",
                        a -> Offsets.constant(a.get(0), a.get(1)))
                .field(
                        OFFSET_NORMAL,
                        "offset_normal(f:solid, d)",
                        "offset_normal(ellipsoid(1, 0.7, 0.5), 0.2)",
                        a -> Offsets.normal(a.get(0), a.get(1)))
                .field(
                        OFFSET_RADIUS,
                        "offset_radius(f:solid, r)",
                        "offset_radius(box(1, 1, 1), 0.3)",
                        a -> Offsets.radius(a.get(0), a.get(1)))
                .field(
                        MODIFIER,
                        "shell(f:solid, thickness)",
                        "shell(sphere(1), 0.1) & -z",
                        a -> Offsets.shell(a.get(0), a.get(1)))
                .field(
                        PRODUCT,
                        "product(f:solid, z1, z2)",
                        "product(circle(1) \\ rect(0.8, 0.8), -0.3, 0.3)",
                        a -> Sets.product(a.get(0), a.get(1), a.get(2), a.alpha()));
    }

    static Chapter transforms() {
        return new Chapter(Group.TRANSFORMS)
                .field(
                        TRANSFORM,
                        "move(f:solid, dx, dy, dz)",
                        "sphere(0.6) | move(torus(1, 0.2), 0, 0, 0.5)",
                        a -> Transforms.move(a.get(0), a.get(1), a.get(2), a.get(3)))
                .field(
                        TRANSFORM,
                        "rotate_x(f:solid, deg)",
                        "rotate_x(box(2, 1, 0.5), 30)",
                        a -> Transforms.rotateX(a.get(0), a.get(1)))
                .field(
                        TRANSFORM,
                        "rotate_y(f:solid, deg)",
                        "rotate_y(box(2, 1, 0.5), 30)",
                        a -> Transforms.rotateY(a.get(0), a.get(1)))
                .field(
                        TRANSFORM,
                        "rotate_z(f:solid, deg)",
                        "rotate_z(box(2, 1, 0.5), 30)",
                        a -> Transforms.rotateZ(a.get(0), a.get(1)))
                .field(
                        TRANSFORM,
                        "scale(f:solid, s | f:solid, sx, sy, sz)",
                        "scale(torus(1, 0.3), 1, 0.6, 2)",
                        a -> a.count() == 2
                                ? Transforms.scale(a.get(0), a.get(1))
                                : Transforms.scale(a.get(0), a.get(1), a.get(2), a.get(3)))
                .field(
                        TRANSFORM,
                        "twist(f:solid, deg)",
                        "twist(box(0.6, 0.6, 2), 90)",
                        a -> Transforms.twist(a.get(0), a.get(1)))
                .field(
                        TRANSFORM,
                        "bend(f:solid, deg)",
                        "bend(box(0.6, 0.6, 2), 50)",
                        a -> Transforms.bend(a.get(0), a.get(1)))
                .field(
                        TRANSFORM,
                        "taper(f:solid, rate)",
                        "taper(box(0.6, 0.6, 2), -0.6)",
                        a -> Transforms.taper(a.get(0), a.get(1)))
                .field(
                        TRANSFORM,
                        "shear(f:solid, kx, ky=0)",
                        "shear(box(0.6, 0.6, 2), 0.5, 0)",
                        a -> Transforms.shear(a.get(0), a.get(1), a.get(2)))
                .field(
                        TRANSFORM,
                        "mirror(f:solid, nx, ny, nz)",
                        "mirror(cone(0.8, 2), 0, 0, 1)",
                        a -> Transforms.mirror(a.get(0), a.pointFrom(1)))
                .field(
                        TRANSFORM,
                        "repeat(f:solid, dx, dy, dz | f:solid, dx, dy, dz, nx, ny, nz)",
                        "repeat(sphere(0.3), 0.8, 0.8, 0.8, 3, 3, 2)",
                        a -> a.count() == 4
                                ? Transforms.repeat(a.get(0), a.pointFrom(1))
                                : Transforms.repeat(a.get(0), a.pointFrom(1), a.pointFrom(4)))
                .field(
                        TRANSFORM,
                        "repeat_radial(f:solid, n)",
                        "repeat_radial(move(sphere(0.3), 1, 0, 0), 8)",
                        a -> Transforms.repeatRadial(a.get(0), a.get(1)));
    }
}
