package org.isolab.ui.insight;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import org.isolab.course.Step;
import org.isolab.course.scene.Opening;
import org.isolab.course.scene.Opening.View;
import org.isolab.course.scene.SceneCheck;
import org.isolab.language.Program;
import org.isolab.language.SceneException;
import org.isolab.preview.Exhibit;
import org.isolab.text.Texts;
import org.isolab.ui.picture.PictureModel;
import org.isolab.ui.shell.Workbench;

/** Chooses what stands beside the picture, and keeps it up to date. A view that is closed does no work. */
public final class Insight implements AutoCloseable {
    static final Texts TEXTS = Texts.of("insight");

    private final PictureModel picture;
    private final ObservableValue<Optional<Shown>> yours;
    private final ReadOnlyObjectWrapper<View> view = new ReadOnlyObjectWrapper<>(View.NONE);
    private final Map<View, BooleanProperty> switches = new EnumMap<>(View.class);
    private final ReadOnlyBooleanWrapper hasTarget = new ReadOnlyBooleanWrapper();
    private final Latest<Shown> target;
    private final ComparisonModel comparison;
    private final SliceModel slice;
    private final RayModel ray;
    private final AloneModel alone;
    private boolean targetKeepsItsCamera;

    /** @param yours the scene in the picture */
    public Insight(Workbench workbench, PictureModel picture, ObservableValue<Optional<Shown>> yours) {
        this.picture = picture;
        this.yours = yours;
        target = new Latest<>(workbench.ui(), "target");
        comparison = new ComparisonModel(workbench, picture);
        slice = new SliceModel(workbench.ui());
        ray = new RayModel(workbench.ui());
        alone = new AloneModel(workbench, picture);
        for (View each : View.values()) {
            var on = new SimpleBooleanProperty(each == view.get());
            on.addListener((property, was, is) -> {
                if (is || view.get() == each) {
                    open(is ? each : View.NONE);
                }
            });
            switches.put(each, on);
        }
        yours.addListener((property, old, now) -> {
            if (now.isEmpty()) {
                ray.forget();
            }
            refresh();
        });
        target.value().addListener((property, old, now) -> {
            picture.frameAlso(now.filter(shown -> !targetKeepsItsCamera)
                    .map(shown -> shown.exhibit().home())
                    .orElse(null));
            refresh();
        });
    }

    /** Takes a step's target and opens its view. Free work and the free scene have neither. */
    public void setStep(Optional<Step> step) {
        Optional<SceneCheck> check = step.filter(opened -> !opened.free())
                .map(Step::check)
                .filter(SceneCheck.class::isInstance)
                .map(SceneCheck.class::cast);
        target.clear();
        ray.forget();
        hasTarget.set(check.isPresent());
        targetKeepsItsCamera = check.map(SceneCheck::judgesCamera).orElse(false);
        Opening opening = check.map(SceneCheck::opening).orElse(new Opening(View.NONE, Opening.USUAL.axis()));
        slice.reset(opening.axis());
        open(opening.view());
        check.map(SceneCheck::target).ifPresent(program -> target.restart(() -> prepared(program)));
    }

    private static Optional<Shown> prepared(Program program) {
        try {
            return Optional.of(new Shown(program, Exhibit.of(program)));
        } catch (SceneException tooLarge) {
            return Optional.empty();
        }
    }

    public ReadOnlyObjectProperty<View> view() {
        return view.getReadOnlyProperty();
    }

    /** On while that view is open; at most one is. */
    BooleanProperty isOpen(View which) {
        return Objects.requireNonNull(switches.get(which));
    }

    ReadOnlyBooleanProperty hasTarget() {
        return hasTarget.getReadOnlyProperty();
    }

    /** Tells where in the text the user has put the caret; a negative offset takes it back. */
    public void pointAt(String text, int caret) {
        alone.pointAt(yours.getValue().filter(shown -> shown.program().text().equals(text)), caret);
    }

    PictureModel picture() {
        return picture;
    }

    ComparisonModel comparison() {
        return comparison;
    }

    SliceModel slice() {
        return slice;
    }

    RayModel ray() {
        return ray;
    }

    AloneModel alone() {
        return alone;
    }

    private void open(View wanted) {
        view.set(wanted);
        switches.forEach((each, on) -> on.set(each == wanted));
        refresh();
    }

    private void refresh() {
        Optional<Shown> made = yours.getValue();
        Optional<Shown> wanted = target.value().get();
        if (view.get() == View.TARGET && wanted.isPresent()) {
            comparison.showTarget(wanted.get(), targetKeepsItsCamera);
        } else if (view.get() == View.DIFFERENCE && wanted.isPresent() && made.isPresent()) {
            comparison.showDifference(made.get(), wanted.get());
        } else {
            comparison.clear();
        }
        slice.show(made.filter(shown -> view.get() == View.SLICE), wanted);
        ray.show(made.filter(shown -> view.get() == View.RAY));
    }

    @Override
    public void close() {
        target.close();
        comparison.close();
        slice.close();
        ray.close();
        alone.close();
    }
}
