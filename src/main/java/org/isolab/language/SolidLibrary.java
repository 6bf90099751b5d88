package org.isolab.language;

import static org.isolab.language.Role.MODIFIER;
import static org.isolab.language.Role.PLANE_FIGURE;
import static org.isolab.language.Role.SURFACE;
import static org.isolab.language.Role.SWEEP;
import static org.isolab.language.Role.TRIVIAL_SOLID;

import org.isolab.render.field.Figures;
import org.isolab.render.field.Solids;
import org.isolab.render.field.Surfaces;
import org.isolab.render.field.Sweeps;

/** Declares the solids, surfaces and plane figures. */
final class SolidLibrary {
    private SolidLibrary() {}

    static Chapter solids() {
        return new Chapter(Group.SOLIDS)
                .field(TRIVIAL_SOLID, "sphere(r)", "sphere(1)", a -> Solids.sphere(a.get(0)))
                .field(
                        TRIVIAL_SOLID,
                        "box(sx, sy, sz)",
                        "box(2, 1.5, 1)",
                        a -> Solids.box(a.get(0), a.get(1), a.get(2)))
                .field(
                        TRIVIAL_SOLID,
                        "cylinder(r | r, h)",
                        "cylinder(0.6, 2)",
                        a -> a.count() == 1 ? Solids.cylinder(a.get(0)) : Solids.cylinder(a.get(0), a.get(1)))
                .field(TRIVIAL_SOLID, "cone(r, h)", "cone(0.8, 2)", a -> Solids.cone(a.get(0), a.get(1)))
                .field(SURFACE, "torus(major, minor)", "torus(1, 0.3)", a -> Solids.torus(a.get(0), a.get(1)))
                .field(
                        SURFACE,
                        "capsule(r, h | from:vector, to:vector, r)",
                        "capsule(0.5, 1.2)",
                        a -> a.count() == 2
                                ? Solids.capsule(a.get(0), a.get(1))
                                : Solids.rod(a.vector(0), a.vector(1), a.get(2)))
                .field(
                        TRIVIAL_SOLID,
                        "ellipsoid(a, b, c)",
                        "ellipsoid(1.4, 1, 0.6)",
                        a -> Solids.ellipsoid(a.get(0), a.get(1), a.get(2)))
                .field(
                        SURFACE,
                        "superellipsoid(a, b, c, n)",
                        "superellipsoid(1, 1, 0.6, 4)",
                        a -> Solids.superellipsoid(a.get(0), a.get(1), a.get(2), a.get(3)))
                .field(
                        TRIVIAL_SOLID,
                        "quadric(A, B, C, D, E, F, G, H, I, K)",
                        "quadric(-1, -1, 1, 0, 0, 0, 0, 0, 0, 0.2) & box(3, 3, 2)",
                        a -> Solids.quadric(a.all()))
                .field(
                        MODIFIER,
                        "perturb(f:solid, q, k)",
                        "perturb(sphere(1), move(ellipsoid(0.6, 0.6, 0.9), 0, 0, 1), 0.8)",
                        a -> Solids.perturb(a.get(0), a.get(1), a.get(2)));
    }

    static Chapter gallery() {
        return new Chapter(Group.GALLERY)
                .field(
                        SURFACE,
                        "gyroid(size=1, cells=2, thickness=0.06)",
                        "gyroid(1)",
                        a -> Surfaces.gyroid(a.get(0), a.get(1), a.get(2)))
                .field(
                        SURFACE,
                        "schwarz_p(size=1, cells=2, thickness=0.06)",
                        "schwarz_p(1)",
                        a -> Surfaces.schwarzP(a.get(0), a.get(1), a.get(2)))
                .field(
                        SURFACE,
                        "schwarz_d(size=1, cells=2, thickness=0.06)",
                        "schwarz_d(1)",
                        a -> Surfaces.schwarzD(a.get(0), a.get(1), a.get(2)))
                .field(SURFACE, "heart(size=1)", "heart(1)", a -> Surfaces.heart(a.get(0)))
                .field(SURFACE, "tanglecube(size=1)", "tanglecube(1)", a -> Surfaces.tanglecube(a.get(0)))
                .field(SURFACE, "goursat(size=1)", "goursat(1)", a -> Surfaces.goursat(a.get(0)))
                .field(SURFACE, "chmutov(size=1)", "chmutov(1)", a -> Surfaces.chmutov(a.get(0)))
                .field(SURFACE, "barth_sextic(size=1)", "barth_sextic(1)", a -> Surfaces.barthSextic(a.get(0)))
                .field(SURFACE, "kummer(size=1)", "kummer(1)", a -> Surfaces.kummer(a.get(0)))
                .field(SURFACE, "cayley(size=1)", "cayley(1)", a -> Surfaces.cayley(a.get(0)))
                .field(SURFACE, "roman(size=1)", "roman(1)", a -> Surfaces.roman(a.get(0)))
                .field(SURFACE, "double_torus(size=1)", "double_torus(1)", a -> Surfaces.doubleTorus(a.get(0)))
                .field(SURFACE, "orthocircles(size=1)", "orthocircles(1)", a -> Surfaces.orthocircles(a.get(0)))
                .field(SURFACE, "cassini(size=1, pinch=0.95)", "cassini(1)", a -> Surfaces.cassini(a.get(0), a.get(1)))
                .field(SURFACE, "teardrop(size=1)", "teardrop(1)", a -> Surfaces.teardrop(a.get(0)))
                .field(SURFACE, "octahedron(size=1)", "octahedron(1)", a -> Surfaces.octahedron(a.get(0)))
                .field(
                        SURFACE,
                        "mobius(size=1, width=0.5, thickness=0.08)",
                        "mobius(1)",
                        a -> Surfaces.mobius(a.get(0), a.get(1), a.get(2)))
                .field(SURFACE, "trefoil(size=1, r=0.16)", "trefoil(1)", a -> Surfaces.trefoil(a.get(0), a.get(1)))
                .field(
                        SURFACE,
                        "metaballs(points:points3, r)",
                        "metaballs([(-0.6, 0, 0), (0.6, 0, 0), (0, 0.3, 0.9)], 0.5)",
                        a -> Surfaces.metaballs(a.points(0, 1), a.get(1)));
    }

    static Chapter figures() {
        return new Chapter(Group.FIGURES)
                .field(PLANE_FIGURE, "circle(r)", "product(circle(1), 0, 0.4)", a -> Figures.circle(a.get(0)))
                .field(PLANE_FIGURE, "rect(w, h)", "product(rect(2, 1), 0, 0.4)", a -> Figures.rect(a.get(0), a.get(1)))
                .field(
                        PLANE_FIGURE,
                        "polygon(points:points2)",
                        "product(polygon([(-1, -1), (1, -1), (0, 0), (1, 1), (-1, 1)]), 0, 0.4)",
                        a -> Figures.polygon(a.points(0, 3)));
    }

    static Chapter sweeps() {
        return new Chapter(Group.SWEEPS)
                .field(
                        SWEEP,
                        "revolve(f:solid)",
                        "revolve(move(rect(0.4, 0.8), 1, 0, 0))",
                        a -> Sweeps.revolve(a.get(0)))
                .field(
                        SWEEP,
                        "lathe(points:points2)",
                        "lathe([(0.4, -1), (0.8, -0.4), (0.3, 0.5), (0.45, 1)])",
                        a -> Sweeps.lathe(a.points(0, 2)))
                .field(
                        SWEEP,
                        "tube(points:points3, r)",
                        "tube([(-1, 0, 0), (-0.4, 0, 1), (0.4, 0.3, 0), (1, 0.6, 1)], 0.2)",
                        a -> Sweeps.tube(a.points(0, 2), a.get(1)));
    }
}
