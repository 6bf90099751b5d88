package org.isolab.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isolab.mesh.Edges;
import org.isolab.mesh.Mesh;
import org.isolab.mesh.TriangleTree;
import org.isolab.mesh.draw.ColorMap;
import org.isolab.mesh.draw.ColorScale;
import org.isolab.mesh.draw.Eye;
import org.isolab.mesh.draw.Marker;
import org.isolab.mesh.draw.Model;
import org.isolab.mesh.draw.Stroke;
import org.isolab.render.scene.Vec3;
import org.jspecify.annotations.Nullable;

/** A measurement as things for a mesh view to show. The legend is null unless colours stand for values. */
public record Drawing(
        List<Model> models, List<Stroke> strokes, @Nullable ColorScale legend) {
    public enum Look {
        /** The region, tinted on the scan. */
        SURFACE,
        /** The scan as a ghost, so that the cap shows under the region. */
        CAP,
        CELLS,
        /** How far the surface stands out beyond its mirror image. */
        ASYMMETRY;

        /** Whether there is anything to be seen in this way. */
        public boolean suits(Measurement found) {
            return switch (this) {
                case SURFACE -> true;
                case CAP ->
                    found.solid()
                            .filter(solid ->
                                    solid.surfaceTriangles() < solid.solid().triangleCount())
                            .isPresent();
                case CELLS -> found.solid().isPresent();
                case ASYMMETRY -> found.twin().isPresent();
            };
        }
    }

    private static final int REGION = 0x7db7f7;
    private static final int TWIN = 0x6fd3ab;
    private static final int CAP = 0xffb84d;

    private static final int REGION_LINE = 0x1554a8;
    private static final int TWIN_LINE = 0x0f7350;
    private static final int MIRROR = 0x9a5fd0;
    private static final int GUIDE = 0xe0a800;
    private static final int FAULT = 0xd1242f;
    private static final int MOST_CELLS_DRAWN = 128;

    public static Drawing of(Measurement found, Look look) {
        Scan scan = found.scan();
        Look shown = look.suits(found) ? look : Look.SURFACE;
        List<Model> models = new ArrayList<>();
        List<Stroke> strokes = new ArrayList<>();
        ColorScale legend = null;
        if (shown == Look.ASYMMETRY) {
            legend = addAsymmetry(found, models);
        } else {
            found.solid()
                    .ifPresent(solid -> add(solid, REGION, shown, found.study().cells(), models));
            found.twin().ifPresent(twin -> add(twin, TWIN, shown, found.study().cells(), models));
        }
        if (shown == Look.SURFACE || shown == Look.ASYMMETRY) {
            models.add(0, scan.model());
        } else if (found.isOfRegion() || shown == Look.CAP) {
            models.add(scan.ghost());
        }
        if (found.isOfRegion()) {
            strokes.add(new Stroke(found.solid().orElseThrow().rim(), REGION_LINE, 2, true));
        } else if (!found.study().whole() && found.study().points().size() >= Curve.LEAST_POINTS) {
            strokes.add(new Stroke(found.study().points(), FAULT, 2, true));
        }
        found.twin().ifPresent(twin -> strokes.add(new Stroke(twin.rim(), TWIN_LINE, 2, true)));
        found.study().mirror().ifPresent(plane -> strokes.addAll(section(scan.mesh(), plane)));
        models.forEach(Model::prepared);
        return new Drawing(models, strokes, legend);
    }

    /** With a line, under all others, for a student to follow. */
    public Drawing withGuide(List<Vec3> line) {
        return new Drawing(
                models,
                Stream.concat(Stream.of(new Stroke(line, GUIDE, 3, true)), strokes.stream())
                        .toList(),
                legend);
    }

    /** The points, numbered. */
    public static List<Marker> markers(List<Vec3> points) {
        return IntStream.range(0, points.size())
                .mapToObj(index -> new Marker(
                        points.get(index), REGION_LINE, points.size() <= 40 ? Integer.toString(index + 1) : ""))
                .toList();
    }

    /** An open scan from the side that it faces; a closed one from the front, a little aside. */
    public static Eye eye(Scan scan, boolean zIsUp) {
        Mesh mesh = scan.mesh();
        Vec3 facing = IntStream.range(0, mesh.triangleCount())
                .mapToObj(mesh::areaVector)
                .reduce(Vec3.ORIGIN, Vec3::plus);
        if (facing.length() > 0.15 * mesh.area()) {
            return Eye.framing(
                    mesh.bounds(), facing, new Plane(facing, 0).axis() == 2 ? new Vec3(0, 1, 0) : new Vec3(0, 0, 1));
        }
        return zIsUp
                ? Eye.framing(mesh.bounds(), new Vec3(0.5, -0.74, 0.45), new Vec3(0, 0, 1))
                : Eye.framing(mesh.bounds(), new Vec3(0.3, 0.2, 1), new Vec3(0, 1, 0));
    }

    private static void add(Enclosure solid, int color, Look look, int cells, List<Model> models) {
        boolean region = solid.shape() != Enclosure.Shape.SOLID;
        if (look == Look.CELLS) {
            models.add(Model.of(solid.cells(Math.min(cells, MOST_CELLS_DRAWN)).mesh(), color)
                    .unpickable());
            return;
        }
        Model cap = Model.of(solid.cap(), CAP).unpickable();
        if (!region) {
            models.add(cap);
            return;
        }
        Model surface = Model.of(solid.surface(), color).lifted().unpickable();
        // Whichever of the two lies on top is seen through.
        if (solid.shape() == Enclosure.Shape.BUMP && look == Look.CAP) {
            models.add(Model.of(solid.cap().flipped(), CAP).unpickable());
            models.add(surface.withOpacity(0.15));
        } else {
            models.add(surface);
            models.add(cap.withOpacity(look == Look.CAP ? 0.75 : 0.35));
        }
    }

    private static ColorScale addAsymmetry(Measurement found, List<Model> models) {
        Scan scan = found.scan();
        Plane plane = found.study().mirror().orElseThrow();
        List<Mesh> patches = List.of(
                found.solid().orElseThrow().surface(),
                found.twin().orElseThrow().surface());
        List<double[]> heights = patches.stream()
                .map(patch -> IntStream.range(0, patch.vertexCount())
                        .mapToDouble(vertex -> heightOver(scan, plane.reflect(patch.vertex(vertex))))
                        .toArray())
                .toList();
        double most = Math.max(
                1e-4 * scan.mesh().bounds().diagonal(),
                heights.stream()
                        .flatMapToDouble(Arrays::stream)
                        .map(Math::abs)
                        .max()
                        .orElse(0));
        ColorScale scale = new ColorScale(ColorMap.DIVERGING, -most, most);
        for (int side = 0; side < 2; side++) {
            models.add(Model.of(patches.get(side), scan.model().rgb())
                    .withValues(heights.get(side), scale)
                    .lifted()
                    .unpickable());
        }
        return scale;
    }

    private static double heightOver(Scan scan, Vec3 point) {
        TriangleTree.Hit hit = scan.nearest(point);
        return Math.copySign(
                hit.distance(), point.minus(hit.point()).dot(scan.mesh().areaVector(hit.triangle())));
    }

    /** The line in which the mirror meets the scan, as a midline is drawn on a face. */
    private static List<Stroke> section(Mesh mesh, Plane plane) {
        double[] heights = new double[mesh.vertexCount()];
        Arrays.setAll(heights, vertex -> plane.height(mesh.vertex(vertex)));
        int[] corners = mesh.corners();
        List<Stroke> pieces = new ArrayList<>();
        List<Vec3> ends = new ArrayList<>();
        for (int side = 0; side < corners.length; side++) {
            int from = corners[side];
            int to = corners[Edges.next(side)];
            if ((heights[from] > 0) != (heights[to] > 0)) {
                ends.add(Outlines.between(
                        mesh.vertex(from), mesh.vertex(to), heights[from] / (heights[from] - heights[to])));
            }
            if (ends.size() == 2) {
                pieces.add(new Stroke(List.copyOf(ends), MIRROR, 2, false));
                ends.clear();
            }
        }
        return pieces;
    }
}
