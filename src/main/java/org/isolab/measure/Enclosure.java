package org.isolab.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.isolab.mesh.Frame;
import org.isolab.mesh.MendedMesh;
import org.isolab.mesh.Mesh;
import org.isolab.mesh.MeshBuilder;
import org.isolab.render.scene.Vec3;
import org.isolab.text.Texts;

/**
 * A surface closed by caps, and its figures.
 *
 * @param solid closed and wound outwards: the surface's triangles, then the caps'
 * @param frame in which the solid is filled with cells
 * @param rim the edge of a region, on the surface; empty for a whole scan
 * @param holes how many openings were capped, besides a region's rim
 */
public record Enclosure(
        Mesh solid, int surfaceTriangles, Shape shape, Frame frame, List<Vec3> rim, int holes, List<String> notices) {
    public enum Shape {
        /** A whole scan. */
        SOLID,
        /** A region that rises over its cap. */
        BUMP,
        /** A region that sinks under it. */
        DENT,
        FLAT;

        /** Its name in commands' output, files and bundles. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private static final Texts TEXTS = Texts.of("measure");

    /** A region whose mean height is less than this share of its width is flat. */
    private static final double FLATNESS = 1e-6;

    /** Of a region's rise and its hollow, the lesser is told of from this share of the greater. */
    private static final double MIXED = 0.1;

    private static final int MIXED_CELLS = 64;

    /** The region of a scan that the curve through some points surrounds. */
    public static Enclosure ofRegion(Scan scan, List<Vec3> points) throws RegionException {
        Curve curve = Curve.through(points);
        PatchFinder finder = new PatchFinder(scan, curve);
        Patch patch = finder.find();
        Mesh solid = capped(patch);
        double volume = solid.volume();
        Shape shape = Math.abs(volume) < FLATNESS * Math.pow(curve.area(), 1.5)
                ? Shape.FLAT
                : volume > 0 ? Shape.BUMP : Shape.DENT;
        List<String> notices = new ArrayList<>(finder.notices);
        int holes = Math.max(0, patch.rims().size() - 1);
        if (holes > 0) {
            notices.add(TEXTS.get("holes.capped", holes));
        }
        if (shape != Shape.FLAT) {
            Cells.Balance balance = Cells.balance(solid, curve.frame, MIXED_CELLS);
            if (Math.min(balance.over(), balance.under()) > MIXED * Math.max(balance.over(), balance.under())) {
                notices.add(
                        TEXTS.get("mixed", Figures.rounded(balance.over(), 2), Figures.rounded(balance.under(), 2)));
            }
        }
        List<Vec3> rim = patch.rims().isEmpty()
                ? List.of()
                : Arrays.stream(patch.rims().get(0).vertices())
                        .mapToObj(patch.mesh()::vertex)
                        .toList();
        return new Enclosure(
                volume < 0 ? solid.flipped() : solid,
                patch.mesh().triangleCount(),
                shape,
                curve.frame,
                rim,
                holes,
                notices);
    }

    static Enclosure ofWhole(MendedMesh scan) {
        Mesh mesh = scan.mesh();
        Frame frame = Frame.around(mesh.bounds().centre(), new Vec3(0, 0, 1));
        if (scan.closed()) {
            return new Enclosure(mesh, mesh.triangleCount(), Shape.SOLID, frame, List.of(), 0, List.of());
        }
        Patch whole = Patch.of(mesh);
        // Only now that the parts are closed can it be told which way each should face.
        MendedMesh closed = MendedMesh.of(capped(whole));
        List<String> notices =
                new ArrayList<>(List.of(TEXTS.get("holes.capped", whole.rims().size())));
        if (closed.overlapping()) {
            notices.add(Texts.of("mesh").get("overlapping"));
        }
        return new Enclosure(
                closed.mesh(),
                mesh.triangleCount(),
                Shape.SOLID,
                frame,
                List.of(),
                whole.rims().size(),
                notices);
    }

    private static Mesh capped(Patch patch) {
        MeshBuilder solid = new MeshBuilder();
        solid.add(patch.mesh());
        patch.rims().forEach(rim -> Membrane.cap(solid, rim.vertices()));
        return solid.build();
    }

    /** Never negative: {@link #shape} tells a dent from a bump. */
    public double volume() {
        return Math.abs(solid.volume());
    }

    /** Negative for a dent. */
    public double signedVolume() {
        return shape == Shape.DENT ? -volume() : volume();
    }

    /** Without the caps. */
    public double area() {
        return IntStream.range(0, surfaceTriangles)
                .mapToDouble(triangle -> solid.areaVector(triangle).length())
                .sum();
    }

    /** The measured surface, facing as it does on the scan. */
    public Mesh surface() {
        return solid.subset(triangle -> triangle < surfaceTriangles).flipped(triangle -> shape == Shape.DENT);
    }

    /** The caps, facing out of the solid. */
    public Mesh cap() {
        return solid.subset(triangle -> triangle >= surfaceTriangles);
    }

    /** By the theorem of Gauss and Ostrogradsky: the flux of the field (x, 0, 0) through the surface. */
    public double volumeByFlux() {
        double middle = solid.bounds().centre().x();
        double flux = 0;
        for (int triangle = 0; triangle < solid.triangleCount(); triangle++) {
            flux += solid.areaVector(triangle).x() * (solid.centroid(triangle).x() - middle);
        }
        return Math.abs(flux);
    }

    /** Filled with so many cells along its longest side. */
    public Cells cells(int resolution) {
        return Cells.of(solid, frame, resolution);
    }
}
