package org.isolab.course.effect;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isolab.course.budget.Budget;
import org.isolab.course.surface.Probe;
import org.isolab.language.Term;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Camera;
import org.isolab.render.scene.Color;
import org.isolab.render.scene.Ground;
import org.isolab.render.scene.Light;
import org.isolab.render.scene.Material;
import org.isolab.render.scene.Paint;
import org.isolab.render.scene.Scene;
import org.isolab.render.scene.Solid;
import org.isolab.render.scene.Vec3;
import org.isolab.render.trace.Notice;
import org.isolab.render.trace.Renderer;

/** Tells whether an alteration changes the picture, in views that are framed once, on the unaltered scene. */
final class Studio {
    private static final int PEEK_ROWS = 12;
    private static final int GLANCE_ROWS = 30;
    private static final int LOOK_ROWS = 64;
    private static final int SEARCH_ROWS = 128;

    /** Less light than this through a solid hides what is behind it. */
    private static final double SEE_THROUGH = 0.05;

    private static final List<Light> DARK = List.of(new Light(Vec3.ORIGIN, new Color(0, 0, 0)));

    private final Stage stage;
    private final List<Term> roots;
    private final Graph graph;
    private final Readings readings;
    private final Budget budget;
    private final List<View> views = new ArrayList<>();
    private final Map<List<Term>, Boolean> verdicts = new HashMap<>();
    private final Map<Integer, Stage> alone = new HashMap<>();
    private final Stage clay;
    private final Stage opaque;

    Studio(Scene scene, List<Term> roots, Graph graph, Readings readings, Budget budget) {
        this.stage = new Stage(scene, budget);
        this.roots = roots;
        this.graph = graph;
        this.readings = readings;
        this.budget = budget;
        this.clay = stage.with(inClay(scene));
        this.opaque = scene.solids().stream().anyMatch(Studio::isGlass) ? clay.with(withoutGlass(clay.scene())) : clay;
        Renderer renderer = stage.renderer();
        addView(renderer.camera());
        readings.views().forEach(towards -> addView(aboveGround(renderer.framing(towards))));
        verdicts.put(roots, false);
    }

    private void addView(Camera camera) {
        views.add(new View(camera, GLANCE_ROWS * 4 / 3, GLANCE_ROWS, camera.fov() / readings.pictureHeight()));
    }

    /** From under the ground nothing of what stands on it is seen, so such an eye comes up to just above it. */
    private Camera aboveGround(Camera camera) {
        Vec3 from = camera.from();
        for (Ground ground : scene().grounds()) {
            double lowest = ground.z() + 0.01 * bounds().diagonal();
            if (stage.renderer().camera().from().z() > ground.z() && from.z() < lowest) {
                from = new Vec3(from.x(), from.y(), lowest);
            }
        }
        return new Camera(from, camera.to(), camera.fov());
    }

    Scene scene() {
        return stage.scene();
    }

    Box bounds() {
        return stage.renderer().bounds();
    }

    /** How far from the origin the solids extend. */
    double reach() {
        return bounds().centre().length() + bounds().diagonal() / 2;
    }

    /** Whether the picture changes when these solids are shown in place of the scene's own. */
    boolean changes(List<Term> shown) {
        return verdicts.computeIfAbsent(shown, this::compare);
    }

    /** Whether the picture changes with other lights or materials, which bear mostly on the given solids. */
    boolean changes(Scene restyled, List<Integer> solids) {
        var difference = new Difference(stage, stage.with(restyled), false, readings.colourChange());
        return showsAtOnce(difference, solids) || solids.stream().anyMatch(i -> showsOn(i, difference));
    }

    /** Most changes show in a peek at the altered solid, which costs a tenth of a glance at the whole scene. */
    private boolean showsAtOnce(Difference difference, List<Integer> solids) {
        View peek = solids.isEmpty()
                ? views.get(0).whole(PEEK_ROWS)
                : viewsOf(solids.get(0), PEEK_ROWS).get(0);
        return difference.showsIn(peek) || views.stream().anyMatch(difference::showsIn);
    }

    private boolean compare(List<Term> shown) {
        List<Integer> altered = IntStream.range(0, roots.size())
                .filter(i -> !shown.get(i).equals(roots.get(i)))
                .boxed()
                .toList();
        List<Solid> solids = new ArrayList<>(clay.scene().solids());
        for (int i : altered) {
            solids.set(i, new Solid(graph.field(shown.get(i)), solids.get(i).material(), room(i)));
        }
        Stage after = clay.with(clay.scene().withSolids(solids));
        boolean byDepth = altered.stream().map(solids::get).noneMatch(Studio::isInvisible);
        var difference = new Difference(clay, after, byDepth, readings.colourChange());
        if (showsAtOnce(difference, altered)) {
            return true;
        }
        // Glass hides nothing, but a depth picture ends at it.
        Stage opaqueAfter = opaque.equals(clay) ? after : after.with(withoutGlass(after.scene()));
        var bare = new Difference(opaque, opaqueAfter, true, readings.colourChange());
        return altered.stream()
                .anyMatch(i -> isGlass(solids.get(i)) ? showsOn(i, difference) : movesSurface(i, solids.get(i), bare));
    }

    /** Where an altered solid is cut. A box found tight round the old solid would cut the new one to look like it. */
    private Box room(int solid) {
        Renderer renderer = stage.renderer();
        boolean cut = scene().solids().get(solid).cut() != null
                || renderer.notices().stream()
                        .anyMatch(notice -> notice.solid() == solid
                                && (notice.kind() == Notice.Kind.ENDLESS || notice.kind() == Notice.Kind.INSIDE_OUT));
        return cut ? renderer.cut(solid) : bounds().grown(0.25 * bounds().diagonal());
    }

    private boolean showsOn(int solid, Difference difference) {
        return viewsOf(solid, LOOK_ROWS).stream().anyMatch(difference::showsIn);
    }

    /**
     * Finds a small change without a large picture of each alteration: one set of large pictures of the unaltered
     * scene gives points of its visible surface, and the two fields are compared just before and behind each.
     */
    private boolean movesSurface(int solid, Solid altered, Difference difference) {
        var before = new Probe(scene().solids().get(solid).field(), budget);
        var after = new Probe(altered.field(), budget);
        Box room = room(solid);
        for (View view : viewsOf(solid, SEARCH_ROWS)) {
            float[] depths = opaque.picture(view).depth();
            List<Integer> pixels = new ArrayList<>();
            List<Vec3> points = new ArrayList<>();
            for (int pixel = 0; pixel < depths.length; pixel++) {
                if (Float.isFinite(depths[pixel])) {
                    Vec3 ray = view.ray(pixel);
                    double step = view.leastMove(depths[pixel]);
                    for (double along : new double[] {-step, step / 8, step}) {
                        Vec3 point = view.camera().from().plus(ray.times(depths[pixel] + along));
                        if (room.contains(point)) {
                            pixels.add(pixel);
                            points.add(point);
                        }
                    }
                }
            }
            double[] was = before.values(points);
            double[] is = after.values(points);
            List<Integer> suspects = IntStream.range(0, was.length)
                    .filter(i -> (was[i] >= 0) != (is[i] >= 0))
                    .mapToObj(pixels::get)
                    .distinct()
                    .toList();
            if (difference.showsAt(view, suspects)) {
                return true;
            }
        }
        return false;
    }

    /** Some point of a solid's outer surface. */
    Optional<Vec3> pointOn(int solid) {
        for (View view : viewsOf(solid, GLANCE_ROWS)) {
            float[] depths = alone(solid).picture(view).depth();
            int[] hits = IntStream.range(0, depths.length)
                    .filter(pixel -> Float.isFinite(depths[pixel]))
                    .toArray();
            if (hits.length > 0) {
                int pixel = hits[hits.length / 2];
                return Optional.of(view.camera().from().plus(view.ray(pixel).times(depths[pixel])));
            }
        }
        return Optional.empty();
    }

    private List<View> viewsOf(int solid, int rows) {
        Box box = alone(solid).renderer().bounds();
        return views.stream().map(view -> view.aimedAt(box, rows)).toList();
    }

    private Stage alone(int solid) {
        return alone.computeIfAbsent(
                solid,
                i -> clay.with(Scene.of(List.of(clay.scene().solids().get(i))).withLights(DARK)));
    }

    /**
     * The scene in which shapes are compared: matte, in ambient light, with glass that does not bend. Mirrors and lenses
     * would magnify the rounding in a hit into a visible change, and shadows double the work.
     */
    private static Scene inClay(Scene scene) {
        List<Solid> solids = new ArrayList<>();
        for (Solid solid : scene.solids()) {
            Material material = solid.material().paint().isUniform() && !isGlass(solid)
                    ? Material.of(solid.material().paint())
                    : Material.of(Paint.of(Color.WHITE));
            double transparency = isInvisible(solid) ? 1 : isGlass(solid) ? 0.7 : 0;
            solids.add(new Solid(
                    solid.field(),
                    material.withTransparency(transparency).withIor(1).withShine(0),
                    solid.cut()));
        }
        return scene.withSolids(solids).withLights(DARK).withBackground(null);
    }

    private static boolean isInvisible(Solid solid) {
        Material material = solid.material();
        return material.transparency() == 1 && material.ior() == 1 && material.reflect() == 0 && material.shine() == 0;
    }

    private static Scene withoutGlass(Scene scene) {
        return scene.withSolids(
                scene.solids().stream().filter(solid -> !isGlass(solid)).toList());
    }

    private static boolean isGlass(Solid solid) {
        Material material = solid.material();
        return material.transparency() * (1 - material.reflect()) >= SEE_THROUGH;
    }
}
