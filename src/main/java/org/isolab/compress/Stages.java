package org.isolab.compress;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isolab.compress.Slide.Panel;
import org.isolab.compress.fit.NinePoints;
import org.isolab.compress.fit.Segment;
import org.isolab.compress.gauge.Cell;
import org.isolab.compress.model.Compressed;
import org.isolab.compress.model.Frame;
import org.isolab.compress.model.Perturbation;
import org.isolab.compress.model.Quadric;
import org.isolab.compress.model.Shape;
import org.isolab.mesh.Mesh;
import org.isolab.mesh.Probe;
import org.isolab.mesh.draw.ColorMap;
import org.isolab.mesh.draw.ColorScale;
import org.isolab.mesh.draw.Marker;
import org.isolab.mesh.draw.Model;
import org.isolab.mesh.draw.Stroke;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Vec3;
import org.isolab.text.Texts;
import org.jspecify.annotations.Nullable;

/** The slides that show how one compression came about. They are slow to make, and one thread at a time makes them. */
public final class Stages {
    public enum Stage {
        SEGMENTS,
        BASES,
        OCTREE,
        PERTURBATIONS,
        JOINING,
        RESULT,
        DEVIATION;

        public String title() {
            return TEXTS.get("stage." + name().toLowerCase(Locale.ROOT));
        }
    }

    private static final Texts TEXTS = Texts.of("compress");
    private static final int PARTIAL_RESOLUTION = 72;
    private static final int LEVELS = 4;
    private static final double VEIL = 0.45;

    private final Compression compression;
    private final Compressed result;
    private final Frame frame;
    private final List<Segment> segments;
    private final Model original;
    private final Box box;
    private @Nullable Model finished;

    public Stages(Compression compression) {
        this.compression = compression;
        result = compression.result();
        frame = result.frame();
        segments = compression.fit.segments();
        original = Model.of(compression.target.mesh().plain().mapped(frame::toMesh), Slide.PLAIN);
        box = compression.original().bounds();
    }

    /** A stage's steps are numbered from 0 to this. */
    public int lastStep(Stage stage) {
        return switch (stage) {
            case BASES -> segments.size() - 1;
            case OCTREE ->
                Math.max(
                        LEVELS,
                        compression.fit.cells().stream()
                                .mapToInt(Cell::level)
                                .max()
                                .orElse(0));
            case PERTURBATIONS -> result.model().perturbations();
            case JOINING -> result.model().terms().size() - 1;
            case SEGMENTS, RESULT, DEVIATION -> 0;
        };
    }

    public Slide slide(Stage stage, int step) {
        return switch (stage) {
            case SEGMENTS -> segments();
            case BASES -> base(step);
            case OCTREE -> octree(step);
            case PERTURBATIONS -> perturbations(step);
            case JOINING -> joining(step);
            case RESULT -> beside(panel("result", finished(), compression.functions()), TEXTS.get("caption.result"));
            case DEVIATION -> deviation();
        };
    }

    private Slide segments() {
        int[] colors = new int[original.mesh().triangleCount()];
        Arrays.fill(colors, Slide.PLAIN);
        for (int index = 0; index < segments.size(); index++) {
            for (int triangle : segments.get(index).triangles()) {
                colors[triangle] = ColorMap.category(index);
            }
        }
        String caption = TEXTS.get(segments.size() == 1 ? "caption.segment" : "caption.segments", segments.size());
        return beside(panel("segments", original.withFaceColors(colors), segments.size()), caption);
    }

    private Slide base(int index) {
        Segment segment = segments.get(index);
        var own = new BitSet();
        segment.triangles().forEach(own::set);
        List<Model> marked = List.of(
                Model.of(original.mesh().subset(own::get), Slide.PLAIN),
                Model.of(Figures.backToFront(original.mesh().subset(triangle -> !own.get(triangle))), Slide.PLAIN)
                        .withOpacity(0.2)
                        .unpickable());
        List<Vec3> nine = segment.nine().stream().map(frame::toMesh).toList();
        List<Marker> markers = Figures.numbered(nine);
        Box near = nine.stream()
                .map(point -> new Box(point, point))
                .reduce(Box::hull)
                .orElseThrow();
        Box cut = near.grown(0.12 * near.diagonal() + frame.unit());
        NinePoints through = NinePoints.through(nine);
        Quadric fitted = frame.toMesh(segment.part().baseQuadric());
        String caption = TEXTS.get("caption.base", index + 1, segments.size()) + " "
                + through.quadric()
                        .map(quadric -> TEXTS.get("caption.nine", Figures.kind(quadric, cut)))
                        .orElseGet(() -> TEXTS.get("caption.nine.fail", through.rank()));
        return new Slide(
                veiled("nine", marked, through.quadric(), cut).withMarkers(markers),
                veiled("all", marked, Optional.of(fitted), cut),
                box,
                caption);
    }

    private static Panel veiled(String title, List<Model> under, Optional<Quadric> quadric, Box cut) {
        List<Model> models = new ArrayList<>(under);
        quadric.ifPresent(shown -> models.add(veil(shown, cut)));
        return Panel.of(TEXTS.get("panel." + title), models).withQuadric(quadric);
    }

    private static Model veil(Quadric quadric, Box cut) {
        return Model.of(Figures.sheet(quadric, cut), Slide.ACCENT)
                .withOpacity(VEIL)
                .lifted()
                .unpickable();
    }

    private Slide octree(int level) {
        List<Cell> kept = compression.fit.cells();
        Cell root = kept.isEmpty() ? new Cell(Vec3.ORIGIN, box.diagonal() / frame.unit() / 2.5, 0) : kept.get(0);
        List<Cell> crossed = compression.target.samples().stream()
                .map(sample -> root.pathTo(sample.point(), level).get(level))
                .distinct()
                .toList();
        List<Cell> left = (kept.isEmpty() ? List.of(root) : kept)
                .stream().filter(cell -> cell.level() == level).toList();
        return new Slide(
                panel("crossed", original, crossed.size()).withStrokes(outlines(crossed)),
                panel("merged", finished(), left.size()).withStrokes(outlines(left)),
                box,
                TEXTS.get(kept.isEmpty() ? "caption.octree.root" : "caption.octree", level));
    }

    /** Past a few thousand, cells are only a haze. */
    private List<Stroke> outlines(List<Cell> cells) {
        return cells.stream()
                .limit(6_000)
                .map(cell -> new Box(frame.toMesh(cell.centre()), frame.toMesh(cell.centre()))
                        .grown(cell.half() * frame.unit()))
                .flatMap(cube -> Stroke.box(cube, Slide.ACCENT).stream())
                .toList();
    }

    private Slide perturbations(int count) {
        List<Perturbation> all = result.model().parts().stream()
                .flatMap(part -> part.perturbations().stream())
                .toList();
        Model sofar = count == all.size()
                ? finished()
                : partial(new Compressed(frame, result.model().withPerturbations(count)));
        Panel right = panel("perturbations", sofar, count);
        if (count == 0) {
            return beside(
                    right, TEXTS.get(all.isEmpty() ? "caption.no.perturbations" : "caption.bases.alone", all.size()));
        }
        Perturbation newest = all.get(count - 1);
        Shape reach = newest.shape();
        Vec3 centre = frame.toMesh(reach.centre());
        Model ball = veil(
                frame.toMesh(reach.quadric()), new Box(centre, centre).grown(1.05 * reach.radius() * frame.unit()));
        String caption = TEXTS.get(newest.k() > 0 ? "caption.swells" : "caption.dents", count, all.size(), newest.k());
        return new Slide(Panel.of(TEXTS.get("panel.reach"), List.of(original, ball)), right, box, caption);
    }

    private Slide joining(int last) {
        var terms = result.model().terms();
        Model sofar = last == terms.size() - 1
                ? finished()
                : partial(new Compressed(frame, result.model().withTerms(last + 1)));
        String key = terms.get(last).adds() ? "caption.adds" : "caption.cuts";
        return beside(
                panel("joining", sofar, last + 1),
                TEXTS.get(key, last + 1, terms.size(), terms.get(last).sides().size()));
    }

    private Slide deviation() {
        Probe probe = compression.target.probe();
        double percent = 100 * compression.unit();
        // A scale as long as the tolerance would leave a close fit all one colour.
        double top = Math.max(compression.tolerance() / 4, compression.maxDeviation());
        var scale = new ColorScale(ColorMap.HEAT, 0, Summary.percent(top));
        Mesh mesh = original.mesh();
        double[] fromMesh = IntStream.range(0, mesh.vertexCount())
                .mapToDouble(v -> percent * compression.fit.deviation().fromVertex(v))
                .toArray();
        Mesh drawn = finished().mesh();
        double[] fromResult = IntStream.range(0, drawn.vertexCount())
                .mapToDouble(v -> percent * probe.distance(frame.toModel(drawn.vertex(v))))
                .toArray();
        return new Slide(
                panel("from.mesh", original.withValues(fromMesh, scale), 0),
                panel("from.result", finished().withValues(fromResult, scale), 0)
                        .withLegend(scale),
                box,
                TEXTS.get(
                        "caption.deviation",
                        Summary.percent(
                                compression.unit() * compression.fit.deviation().fromMesh()),
                        Summary.percent(
                                compression.unit() * compression.fit.deviation().fromModel())));
    }

    private Slide beside(Panel right, String caption) {
        return new Slide(panel("original", original, original.mesh().triangleCount()), right, box, caption);
    }

    private static Panel panel(String key, Model model, int count) {
        return Panel.of(TEXTS.get("panel." + key, count), List.of(model));
    }

    private static Model partial(Compressed sofar) {
        return Model.of(Figures.mesh(sofar, PARTIAL_RESOLUTION), Slide.RESULT);
    }

    private Model finished() {
        if (finished == null) {
            int resolution = (int) Math.max(100, Math.min(1.4 / compression.unit(), 160));
            finished = Model.of(Figures.mesh(result, resolution), Slide.RESULT);
        }
        return finished;
    }
}
