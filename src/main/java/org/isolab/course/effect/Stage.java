package org.isolab.course.effect;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.isolab.course.budget.Budget;
import org.isolab.render.field.Field;
import org.isolab.render.scene.Scene;
import org.isolab.render.scene.Solid;
import org.isolab.render.trace.Picture;
import org.isolab.render.trace.Renderer;
import org.isolab.render.trace.Sampler;
import org.isolab.render.trace.Shot;
import org.isolab.render.trace.WorkLimitException;

/** A scene ready to be looked at, which remembers the pictures taken of it. */
final class Stage {
    private static final int KEPT_PICTURES = 150;

    /** What a ray takes besides its field's operations, which are all that the renderer counts. */
    private static final int RAY_COST = 300;

    private static final int SOLID_COST = 100_000;
    private static final int OPERATION_COST = 10_000;

    private final Scene scene;
    private final Renderer renderer;
    private final Budget budget;
    private final Map<View, Picture> pictures = new LinkedHashMap<>(16, 0.75f, true);

    Stage(Scene scene, Budget budget) {
        this(scene, Renderer.of(charged(scene, List.of(), budget)), budget);
    }

    private Stage(Scene scene, Renderer renderer, Budget budget) {
        this.scene = scene;
        this.renderer = renderer;
        this.budget = budget;
    }

    Scene scene() {
        return scene;
    }

    Renderer renderer() {
        return renderer;
    }

    /** A stage for a scene that has most of its solids in common with this one. */
    Stage with(Scene altered) {
        return new Stage(altered, renderer.with(charged(altered, scene.solids(), budget)), budget);
    }

    /** Pays for making a scene ready before that starts, because the renderer does not count it. */
    private static Scene charged(Scene scene, List<Solid> ready, Budget budget) {
        Set<Field> known = ready.stream().map(Solid::field).collect(Collectors.toSet());
        for (Solid solid : scene.solids()) {
            budget.spend(SOLID_COST);
            if (!known.contains(solid.field())) {
                budget.spend((long) OPERATION_COST * Sampler.of(solid.field()).size());
            }
        }
        return scene;
    }

    Picture picture(View view) {
        Picture picture = pictures.computeIfAbsent(view, this::render);
        if (pictures.size() > KEPT_PICTURES) {
            pictures.remove(pictures.keySet().iterator().next());
        }
        return picture;
    }

    private Picture render(View view) {
        Shot shot = Shot.of(view.camera(), view.width(), view.height())
                .withDepth(true)
                .withWorkLimit(Math.max(1, budget.left()))
                .withProgress(share -> !budget.isCancelled());
        try {
            Picture picture = renderer.render(shot);
            budget.spend(picture.work() + (long) RAY_COST * view.width() * view.height());
            return picture;
        } catch (WorkLimitException tooMuch) {
            throw new Budget.Exhausted();
        }
    }
}
