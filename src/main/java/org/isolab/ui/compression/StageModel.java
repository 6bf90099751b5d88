package org.isolab.ui.compression;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.isolab.compress.Slide;
import org.isolab.compress.Slide.Panel;
import org.isolab.compress.Stages;
import org.isolab.compress.Stages.Stage;
import org.isolab.mesh.Mesh;
import org.isolab.mesh.draw.Model;
import org.isolab.text.Texts;
import org.isolab.ui.compression.CompressionModel.Outcome;

/** Which stage of a compression is on show, and which of its steps. */
final class StageModel implements AutoCloseable {
    private static final Texts TEXTS = Texts.of("compression");
    /** Playing goes one at a time up to here, and then ever faster. */
    private static final int SINGLE_STEPS = 20;

    private final CompressionModel model;
    private final Projector projector;
    private final ObjectProperty<Stage> stage = new SimpleObjectProperty<>(Stage.RESULT);
    private final IntegerProperty step = new SimpleIntegerProperty();
    private final IntegerProperty lastStep = new SimpleIntegerProperty();
    private final BooleanProperty playing = new SimpleBooleanProperty();

    StageModel(CompressionModel model, Executor ui) {
        this.model = model;
        projector = new Projector(ui);
        model.source()
                .addListener((property, old, now) -> now.ifPresent(source -> {
                    Mesh mesh = source.mesh().mesh();
                    projector.replace(() -> bare(mesh));
                }));
        model.outcome().addListener((property, old, now) -> select(stage.get()));
        playing.addListener((property, old, started) -> {
            if (started && step.get() == lastStep.get()) {
                moveTo(0);
            }
        });
    }

    private static Slide bare(Mesh mesh) {
        String title = Texts.of("compress").get("panel.original", mesh.triangleCount());
        return new Slide(
                Panel.of(title, List.of(Model.of(mesh, Slide.PLAIN))),
                Panel.of(TEXTS.get("no.result"), List.of()),
                mesh.bounds(),
                "");
    }

    Projector projector() {
        return projector;
    }

    ObservableValue<Stage> stage() {
        return stage;
    }

    ObservableValue<Number> step() {
        return step;
    }

    ObservableValue<Number> lastStep() {
        return lastStep;
    }

    BooleanProperty playing() {
        return playing;
    }

    void select(Stage chosen) {
        playing.set(false);
        stage.set(chosen);
        int last = stages().map(all -> all.lastStep(chosen)).orElse(0);
        int first = chosen == Stage.OCTREE ? Math.min(3, last) : 0;
        lastStep.set(last);
        step.set(first);
        stages().ifPresent(all -> projector.replace(() -> all.slide(chosen, first)));
    }

    void selectNext(int by) {
        List<Stage> all = List.of(Stage.values());
        select(all.get(Math.floorMod(all.indexOf(stage.get()) + by, all.size())));
    }

    void moveTo(int wanted) {
        int next = Math.max(0, Math.min(wanted, lastStep.get()));
        Stage shown = stage.get();
        if (next != step.get()) {
            step.set(next);
            stages().ifPresent(all -> projector.show(() -> all.slide(shown, next)));
        }
    }

    /** A beat of the clock, at which playing goes on if the last slide is up. */
    void tick() {
        if (playing.get() && !projector.busy().getValue()) {
            moveTo(step.get() + (step.get() < SINGLE_STEPS ? 1 : step.get() / 8));
            playing.set(step.get() < lastStep.get());
        }
    }

    private Optional<Stages> stages() {
        return model.outcome().getValue().map(Outcome::stages);
    }

    @Override
    public void close() {
        projector.close();
    }
}
