package org.isolab.ui.insight;

import java.util.Optional;
import java.util.OptionalDouble;
import javafx.beans.value.ObservableValue;
import org.isolab.course.budget.Budget;
import org.isolab.course.scene.Overlay;
import org.isolab.preview.Exhibit;
import org.isolab.render.field.FieldTooLargeException;
import org.isolab.render.trace.Renderer;
import org.isolab.ui.picture.PictureModel;
import org.isolab.ui.shell.Workbench;
import org.jspecify.annotations.Nullable;

/** The second picture, under the first one's camera: a step's target, or how the work differs from it. */
final class ComparisonModel implements AutoCloseable {
    /** What the difference view says in words. A line that does not apply is empty. */
    record Legend(String missing, String surplus, String note) {
        static final Legend NONE = new Legend("", "", "");
    }

    private record Difference(Optional<Exhibit> exhibit, Legend legend) {}

    private final PictureModel leader;
    private final PictureModel picture;
    private final Latest<Difference> difference;
    private @Nullable Shown target;

    ComparisonModel(Workbench workbench, PictureModel leader) {
        this.leader = leader;
        picture = PictureModel.beside(leader, workbench);
        difference = new Latest<>(workbench.ui(), "difference");
        difference
                .value()
                .addListener((property, old, now) -> now.flatMap(Difference::exhibit)
                        .ifPresentOrElse(exhibit -> picture.show(exhibit, false), picture::clear));
    }

    PictureModel picture() {
        return picture;
    }

    ObservableValue<Legend> legend() {
        return difference.value().map(found -> found.map(Difference::legend).orElse(Legend.NONE));
    }

    ObservableValue<Boolean> isWaiting() {
        return picture.frame()
                .flatMap(frame ->
                        legend().map(said -> frame.isEmpty() && said.note().isEmpty()));
    }

    /** @param ownCamera whether the target is seen through its own camera, because that is what the step asks for */
    void showTarget(Shown wanted, boolean ownCamera) {
        if (!wanted.equals(target)) {
            clear();
            target = wanted;
            picture.follow(ownCamera ? null : leader);
            picture.show(wanted.exhibit(), false);
        }
    }

    void showDifference(Shown made, Shown wanted) {
        if (target != null) {
            clear();
        }
        picture.follow(leader);
        difference.restart(() -> Optional.of(between(made, wanted)));
    }

    void clear() {
        target = null;
        difference.clear();
        picture.clear();
    }

    private static Difference between(Shown made, Shown wanted) {
        try {
            Overlay overlay = Overlay.of(made.program(), wanted.program());
            var exhibit =
                    new Exhibit(Renderer.of(overlay.scene()), wanted.exhibit().home(), false);
            boolean same = overlay.missing().isEmpty() && overlay.surplus().isEmpty();
            return new Difference(
                    Optional.of(exhibit),
                    new Legend(
                            line("missing", overlay.missing()),
                            line("surplus", overlay.surplus()),
                            same ? Insight.TEXTS.get("same") : ""));
        } catch (Budget.Exhausted | FieldTooLargeException heavy) {
            return new Difference(Optional.empty(), new Legend("", "", Insight.TEXTS.get("heavy")));
        }
    }

    private static String line(String key, OptionalDouble share) {
        return share.isEmpty() ? "" : Insight.TEXTS.get(key, Overlay.percent(share.getAsDouble()));
    }

    @Override
    public void close() {
        difference.close();
        picture.close();
    }
}
