package org.isolab.course.compression;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.isolab.compress.Figures;
import org.isolab.compress.Slide;
import org.isolab.compress.Slide.Panel;
import org.isolab.compress.fit.NinePoints;
import org.isolab.compress.model.Quadric;
import org.isolab.course.LabException;
import org.isolab.course.Verdict.Line;
import org.isolab.course.Yaml;
import org.isolab.mesh.draw.Model;
import org.isolab.mesh.draw.Stroke;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Vec3;
import org.isolab.text.Texts;
import org.jspecify.annotations.Nullable;

/** Pick nine points on a surface, so that they give its base quadric, or so that they fail to give any one quadric. */
final class PointsExercise implements Exercise {
    private static final Texts TEXTS = Texts.of("exercises");
    private static final double ON_SURFACE = 0.02;
    private static final double APART = 0.08;
    /** A point this near the ring's plane goes onto the ring. */
    private static final double MAGNET = 0.08;

    private static final double WITHIN = 0.02;
    private static final int RING_POINTS = 72;

    private final Bumpy surface;
    private final Optional<Double> ring;
    private volatile @Nullable Model model;

    private PointsExercise(Bumpy surface, Optional<Double> ring) {
        this.surface = surface;
        this.ring = ring;
    }

    static Exercise readFitting(Yaml yaml) throws LabException {
        return new PointsExercise(Bumpy.read(yaml.allowing(List.of("kind", "ellipsoid", "bump"))), Optional.empty());
    }

    /** The ring is the section at a height, on which points may be put exactly. */
    static Exercise readFailing(Yaml yaml) throws LabException {
        Bumpy surface = Bumpy.read(yaml.allowing(List.of("kind", "ellipsoid", "ring")));
        double highest = 0.8 * surface.semiAxes().z();
        return new PointsExercise(surface, Optional.of(yaml.get("ring").number(-highest, highest)));
    }

    @Override
    public boolean takesPoints() {
        return true;
    }

    @Override
    public Optional<Vec3> placed(Vec3 clicked) {
        return Optional.of(exact(clicked));
    }

    /** A click lands on a facet, and a stored point is rounded; the equations need the surface itself. */
    private Vec3 exact(Vec3 near) {
        Vec3 axes = surface.semiAxes();
        return ring.filter(height -> Math.abs(near.z() - height) < MAGNET)
                .map(height -> onRing(height, Math.atan2(near.y() / axes.y(), near.x() / axes.x())))
                .orElseGet(() -> surface.onSurface(near));
    }

    private Vec3 onRing(double height, double angle) {
        Vec3 axes = surface.semiAxes();
        double scale = Math.sqrt(1 - height * height / (axes.z() * axes.z()));
        return new Vec3(scale * axes.x() * Math.cos(angle), scale * axes.y() * Math.sin(angle), height);
    }

    @Override
    public List<Line> lines(Worksheet work, BooleanSupplier cancelled) {
        List<Vec3> points = work.points().stream().map(this::exact).toList();
        Optional<String> fault = faultOf(work.points(), points);
        NinePoints solved = NinePoints.through(points);
        List<Line> lines = new ArrayList<>(List.of(CompressionExaminer.line("points", fault)));
        if (ring.isPresent()) {
            Optional<String> unique = solved.quadric().map(quadric -> TEXTS.get("dependent.not"));
            lines.add(CompressionExaminer.line(
                    "dependent", fault.isPresent() ? Optional.of(TEXTS.get("points.first")) : unique));
            return lines;
        }
        Optional<String> loose = Optional.of(TEXTS.get("unique.not", solved.rank()))
                .filter(why -> solved.quadric().isEmpty());
        lines.add(CompressionExaminer.line("unique", loose));
        lines.add(CompressionExaminer.line(
                "base", solved.quadric().map(this::faultOf).orElse(Optional.of(TEXTS.get("points.first")))));
        return lines;
    }

    private static Optional<String> faultOf(List<Vec3> given, List<Vec3> points) {
        for (int i = 0; i < points.size(); i++) {
            if (!(given.get(i).minus(points.get(i)).length() < ON_SURFACE)) {
                return Optional.of(TEXTS.get("points.off", i + 1));
            }
            for (int j = 0; j < i; j++) {
                if (points.get(j).minus(points.get(i)).length() < APART) {
                    return Optional.of(TEXTS.get("points.close", j + 1, i + 1));
                }
            }
        }
        return points.size() < NinePoints.COUNT
                ? Optional.of(TEXTS.get("points.few", points.size()))
                : Optional.empty();
    }

    private Optional<String> faultOf(Quadric found) {
        double off = distanceFromBase(found);
        return off <= WITHIN
                ? Optional.empty()
                : Optional.of(TEXTS.get("base.off", Figures.kind(found, surface.subject()), round(off), WITHIN));
    }

    /** To first order, the farthest that a point of the true base is from a quadric. */
    private double distanceFromBase(Quadric quadric) {
        return IntStream.range(0, 19 * 24)
                .mapToObj(i -> onRing(surface.semiAxes().z() * (i % 19 - 9) / 9.01, i * Math.PI / 12))
                .mapToDouble(point ->
                        Math.abs(quadric.at(point)) / (quadric.gradient(point).length() + 1e-12))
                .max()
                .orElseThrow();
    }

    @Override
    public Slide slide(Worksheet work) {
        List<Vec3> points =
                work.points().stream().map(this::exact).filter(Vec3::isFinite).toList();
        NinePoints solved = NinePoints.through(points);
        Box subject = surface.subject();
        List<Stroke> strokes = ring.stream()
                .map(height -> IntStream.range(0, RING_POINTS)
                        .mapToObj(i -> onRing(height, 2 * Math.PI * i / RING_POINTS))
                        .toList())
                .map(line -> new Stroke(line, Slide.ACCENT, 3, true))
                .toList();
        // Of many solutions, the one least like the surface makes the point best.
        Optional<Quadric> shown = solved.solutions().stream()
                .filter(solution -> points.size() == NinePoints.COUNT)
                .max(Comparator.comparingDouble(this::distanceFromBase));
        List<Model> found = shown.stream()
                .map(quadric -> Model.of(Figures.sheet(quadric, subject.grown(0.25)), Slide.RESULT))
                .toList();
        String title = TEXTS.get(
                shown.isEmpty() ? "panel.waiting" : solved.quadric().isEmpty() ? "panel.another" : "panel.quadric");
        String caption = solved.quadric()
                .map(quadric -> TEXTS.get("caption.solved", Figures.kind(quadric, subject)))
                .orElseGet(() ->
                        TEXTS.get("caption.rank", points.size(), solved.rank(), NinePoints.COUNT - solved.rank()));
        return new Slide(
                Panel.of(TEXTS.get("panel.click"), List.of(model()))
                        .withStrokes(strokes)
                        .withMarkers(Figures.numbered(points)),
                Panel.of(title, found).withMarkers(Figures.numbered(points)).withQuadric(shown),
                subject,
                caption);
    }

    private Model model() {
        Model known = model;
        if (known == null) {
            known = Model.of(surface.mesh(), Slide.PLAIN);
            model = known;
        }
        return known;
    }

    static double round(double length) {
        return Math.ceil(1000 * length) / 1000;
    }
}
