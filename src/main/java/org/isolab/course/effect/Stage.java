package org.isolab.course.effect;

import java.util.HashMap;
import java.util.Map;
import org.isolab.course.budget.Budget;
import org.isolab.render.scene.Scene;
import org.isolab.render.trace.Picture;
import org.isolab.render.trace.Renderer;
import org.isolab.render.trace.Shot;
import org.isolab.render.trace.WorkLimitException;

/** A scene ready to be looked at, which remembers the pictures taken of it. */
final class Stage {
    private final Scene scene;
    private final Renderer renderer;
    private final Budget budget;
    private final Map<View, Picture> pictures = new HashMap<>();

    Stage(Scene scene, Budget budget) {
        this(scene, Renderer.of(scene), budget);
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
        return new Stage(altered, Renderer.of(altered), budget);
    }

    Picture picture(View view) {
        return pictures.computeIfAbsent(view, this::render);
    }

    private Picture render(View view) {
        Shot shot = Shot.of(view.camera(), view.width(), view.height())
                .withDepth(true)
                .withWorkLimit(Math.max(1, budget.left()))
                .withProgress(share -> !budget.isCancelled());
        try {
            Picture picture = renderer.render(shot);
            budget.spend(picture.work());
            return picture;
        } catch (WorkLimitException tooMuch) {
            throw new Budget.Exhausted();
        }
    }
}
