package org.isolab.ui.compression;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.isolab.compress.model.Isoq;
import org.isolab.course.Step;
import org.isolab.course.compression.CompressionExaminer;
import org.isolab.course.compression.Exercise;
import org.isolab.mesh.format.MeshFiles;
import org.isolab.text.Texts;
import org.isolab.ui.compression.CompressionModel.Source;
import org.isolab.ui.lesson.Lesson;
import org.isolab.ui.lesson.Prose;
import org.isolab.ui.mesh.MeshPane;
import org.isolab.ui.shell.Action;
import org.isolab.ui.shell.Classroom;
import org.isolab.ui.shell.Columns;
import org.isolab.ui.shell.Subject;
import org.isolab.ui.shell.Widgets;
import org.isolab.ui.shell.Workbench;
import org.jspecify.annotations.Nullable;

/** The tab in which a mesh becomes quadrics with perturbations. */
public final class CompressionTab implements Subject {
    private static final Texts TEXTS = Texts.of("compression");

    private final CompressionModel model;
    private final StageModel stages;
    private final ExerciseModel exercises;
    private final Lesson lesson;
    private final Columns columns;
    private final Controls controls;
    private final BorderPane work = new BorderPane();
    private final Action open;
    private final Action yUp;
    private final ObservableValue<Boolean> free;

    public CompressionTab(Workbench workbench) {
        model = new CompressionModel(workbench);
        stages = new StageModel(model, workbench.ui());
        exercises = new ExerciseModel(workbench.ui());
        lesson = new Lesson(workbench, CompressionExaminer.SUBJECT, exercises.text(), exercises::load);
        lesson.step()
                .subscribe(
                        step -> exercises.exercise().set(step.map(Step::check).map(Exercise.class::cast)));
        exercises.readOnly().bind(lesson.readOnly());
        free = lesson.step().map(Optional::isEmpty);
        model.source().addListener((property, old, now) -> leaveLab());
        columns = new Columns(workbench.settings(), "compression");
        controls = new Controls(model, stages);
        open = Action.of(TEXTS.get("open"), model::chooseAndOpen).keys("Shortcut+O");
        yUp = Action.toggle(TEXTS.get("y.up"), model.yUp()).enabledWhen(free);
    }

    private void leaveLab() {
        if (!free.getValue()) {
            lesson.loadFree("");
        }
    }

    @Override
    public ObservableValue<String> workTitle() {
        return Bindings.createStringBinding(
                () -> lesson.step()
                        .getValue()
                        .map(Step::title)
                        .or(() -> model.source().getValue().map(Source::name))
                        .orElse(TEXTS.get("title")),
                lesson.step(),
                model.source());
    }

    @Override
    public Node content() {
        Region own = controls.node(open, yUp);
        Region lab = new ExerciseView(exercises).node();
        work.centerProperty().bind(free.map(alone -> alone ? own : lab));
        work.setMinWidth(0);
        var note =
                new VBox(Widgets.styled(new Label(TEXTS.get("note.heading")), "heading"), Prose.of(TEXTS.get("note")));
        Region content = columns.of(
                lesson.column(Widgets.styled(note, "page")), work, lesson.checklist(new ResultColumn(model).node()));
        lesson.presenter(columns);
        Widgets.addStylesheet(content, "compression");
        return Widgets.styled(content, "compression");
    }

    @Override
    public Menus menus() {
        ObservableValue<Boolean> ready = whileFree(model.outcome());
        var samples = new Menu(TEXTS.get("samples"));
        samples.getItems().setAll(controls.samples());
        List<MenuItem> file = List.of(
                open.menuItem(),
                samples,
                new SeparatorMenuItem(),
                Action.of(TEXTS.get("save.isoq"), () -> model.save(Isoq.EXTENSION))
                        .keys("Shortcut+S")
                        .enabledWhen(ready)
                        .menuItem(),
                Action.of(TEXTS.get("save.iso"), () -> model.save("iso"))
                        .enabledWhen(ready)
                        .menuItem(),
                Action.of(TEXTS.get("to.editor"), model::openInEditor)
                        .enabledWhen(ready)
                        .menuItem());
        var own = new Menu(TEXTS.get("menu"));
        own.getItems()
                .addAll(
                        Action.of(TEXTS.get("compress"), model::compress)
                                .keys("Shortcut+Enter")
                                .enabledWhen(whileFree(model.source()))
                                .menuItem(),
                        Action.of(TEXTS.get("cancel"), model::cancel)
                                .enabledWhen(whileFree(model.activity()))
                                .menuItem(),
                        new SeparatorMenuItem(),
                        Action.of(TEXTS.get("stage.next"), () -> stages.selectNext(1))
                                .keys("Alt+Right")
                                .enabledWhen(ready)
                                .menuItem(),
                        Action.of(TEXTS.get("stage.previous"), () -> stages.selectNext(-1))
                                .keys("Alt+Left")
                                .enabledWhen(ready)
                                .menuItem());
        own.getItems().addAll(controls.stageItems(ready));
        own.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        Action.of(TEXTS.get("points.undo"), exercises::removeLastPoint)
                                .enabledWhen(exercises.hasPoints())
                                .menuItem(),
                        Action.of(TEXTS.get("points.clear"), exercises::clearPoints)
                                .enabledWhen(exercises.hasPoints())
                                .menuItem());
        List<MenuItem> view = new ArrayList<>(MeshPane.menuItems(work));
        view.addAll(List.of(yUp.menuItem(), new SeparatorMenuItem()));
        view.addAll(columns.menuItems());
        return new Menus(file, List.of(), view, List.of(), List.of(own, lesson.menu()));
    }

    private <T> ObservableValue<Boolean> whileFree(ObservableValue<Optional<T>> needed) {
        return Bindings.createBooleanBinding(
                () -> free.getValue() && needed.getValue().isPresent(), free, needed);
    }

    /** A mesh belongs to the Measure tab, unless this one is in front. */
    @Override
    public boolean opens(Path file) {
        return MeshFiles.READABLE.contains(MeshFiles.ending(file));
    }

    @Override
    public void start(@Nullable Path file) {
        if (file != null) {
            model.open(file);
            return;
        }
        lesson.start();
        // The first sample waits until it would be seen: its arrival would end the lab.
        free.subscribe(alone -> {
            if (!alone) {
                model.cancel();
            } else if (model.source().getValue().isEmpty()
                    && model.activity().getValue().isEmpty()) {
                model.openFirst();
            }
        });
    }

    @Override
    public void open(Path file) {
        model.open(file);
    }

    @Override
    public Optional<Classroom> classroom() {
        return Optional.of(lesson.classroom());
    }

    /** A result can be made again from its mesh, and the lab saves itself. */
    @Override
    public boolean mayClose() {
        return lesson.mayClose();
    }

    @Override
    public void close() {
        lesson.close();
        model.close();
        stages.close();
        exercises.close();
    }
}
