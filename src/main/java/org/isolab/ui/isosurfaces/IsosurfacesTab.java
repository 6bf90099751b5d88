package org.isolab.ui.isosurfaces;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.isolab.compress.model.Isoq;
import org.isolab.course.Lab;
import org.isolab.language.Builtin;
import org.isolab.mesh.format.MeshFiles;
import org.isolab.render.scene.Vec3;
import org.isolab.text.Texts;
import org.isolab.ui.checklist.ChecklistView;
import org.isolab.ui.editor.SceneEditor;
import org.isolab.ui.insight.Insight;
import org.isolab.ui.insight.InsightView;
import org.isolab.ui.lesson.Lesson;
import org.isolab.ui.lesson.Studio;
import org.isolab.ui.picture.PictureModel;
import org.isolab.ui.picture.PictureView;
import org.isolab.ui.shell.Action;
import org.isolab.ui.shell.Columns;
import org.isolab.ui.shell.Dialogs;
import org.isolab.ui.shell.Document;
import org.isolab.ui.shell.FirstFrame;
import org.isolab.ui.shell.Widgets;
import org.isolab.ui.shell.Workbench;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The tab in which a student types a scene, sees it and has it scored. */
public final class IsosurfacesTab implements Studio.Host {
    private static final Texts TEXTS = Texts.of("isosurfaces");
    private static final double TOOL_MARGIN = 6;
    private static final double SLOW_READING_MILLIS = 600;

    private final CompletableFuture<Lab> lab = FirstFrame.thenMake(() -> Lab.builtIn("lab3"));
    private final Executor ui;
    private final SceneEditor editor;
    private final SceneModel scene;
    private final PictureModel picture;
    private final Insight insight;
    private final InsightView views;
    private final GalleryModel gallery;
    private final Studio studio;
    private final Lesson lesson;
    private final ObservableValue<Boolean> presenting;
    private final Document document;

    private final Columns columns;
    private final SideColumn side;
    private final WorkPane middle;
    private final Action axes;
    private final Action resetView;
    private final Action useView;
    private final Action savePicture;
    private final Action measure;

    public IsosurfacesTab(Workbench workbench) {
        ui = workbench.ui();
        editor = new SceneEditor(ui);
        scene = new SceneModel(workbench, editor, lab::join);
        scene.findings().addListener((property, old, findings) -> editor.setFindings(findings));
        picture = scene.picture();
        insight = new Insight(workbench, picture, scene.shown());
        views = new InsightView(insight);
        editor.onPointing(caret -> insight.pointAt(editor.text().getValue(), caret));
        gallery = new GalleryModel(workbench.ui());
        presenting = workbench.presenting();
        var kind = new Dialogs.FileKind(TEXTS.get("scenes"), "iso", List.of(Isoq.EXTENSION));
        studio = Studio.of(workbench, "isosurfaces", kind, editor.text(), scene::load);
        lesson = studio.lesson();
        document = studio.document();
        columns = studio.columns();
        lesson.onReveal(span -> editor.reveal(span.start(), span.end()));
        lesson.readOnly().subscribe(readOnly -> editor.setEditable(!readOnly));

        middle = new WorkPane(editor, scene.sliders(), studio.documentMenu(), lesson, presenting);
        side = new SideColumn(lesson, fromLab(SideColumn::freeNote), gallery, document);
        lesson.step().subscribe(step -> {
            scene.setScoring(step.isEmpty());
            insight.setStep(step);
            step.ifPresent(opened -> side.showLesson());
        });

        ObservableValue<Boolean> hasPicture = picture.frame().map(Optional::isPresent);
        axes = Action.toggle(TEXTS.get("axes"), picture.axes()).keys("Shortcut+Shift+A");
        resetView = Action.of(TEXTS.get("reset.view"), picture::resetView)
                .keys("Shortcut+R")
                .enabledWhen(hasPicture);
        useView = Action.of(TEXTS.get("use.view"), scene::useViewAsCamera)
                .keys("Shortcut+K")
                .enabledWhen(hasPicture.flatMap(shown -> editor.findings().map(found -> shown && !found.hasError())));
        measure = Action.of(TEXTS.get("measure"), () -> scene.solids().ifPresent(SolidMesh::measure))
                .keys("Shortcut+Shift+M")
                .enabledWhen(hasPicture);
        savePicture = Action.of(TEXTS.get("save.picture"), () -> picture.savePicture(document.suggestedName("png")))
                .keys("Shortcut+E")
                .enabledWhen(hasPicture);
    }

    @Override
    public Node content() {
        Region work = middle.under(picturePane());
        Node checklist = fromLab(read -> new ChecklistView(
                        scene.checklist(), read.cap(), span -> editor.reveal(span.start(), span.end()))
                .node());

        presenting.subscribe(side::present);
        return studio.layOut(side.node(), work, checklist, "isosurfaces");
    }

    /** A view that appears once the lab of free work has been read. */
    private Node fromLab(Function<Lab, Node> view) {
        var place = new StackPane();
        lab.thenAcceptAsync(read -> place.getChildren().add(view.apply(read)), ui)
                .exceptionally(fault -> {
                    Thread.currentThread()
                            .getUncaughtExceptionHandler()
                            .uncaughtException(Thread.currentThread(), fault);
                    return null;
                });
        return place;
    }

    private Node picturePane() {
        StackPane pane = new PictureView(picture).node();
        var stale = Widgets.styled(new Label(TEXTS.get("last.good"), new FontIcon(Feather.PAUSE_CIRCLE)), "badge");
        stale.visibleProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> picture.frame().get().isPresent()
                                && editor.findings().getValue().hasError(),
                        picture.frame(),
                        editor.findings()));
        lay(pane, Pos.TOP_RIGHT, stale);
        Label empty = Widgets.paragraph(TEXTS.get("no.picture"), "muted", "empty-picture");
        empty.visibleProperty().bind(scene.hasNothingToDraw());
        lay(pane, Pos.CENTER, empty);
        lay(pane, Pos.TOP_CENTER, slowReadingNote());
        var tools = new HBox(
                axes.button(Feather.CROSSHAIR),
                resetView.button(Feather.HOME),
                useView.button(Feather.VIDEO),
                savePicture.button(Feather.IMAGE),
                measure.button(Feather.PIE_CHART),
                columns.checklistButton());
        ObservableValue<Boolean> atDesk = presenting.map(shown -> !shown);

        return views.around(pane, columns.lessonButton(), Widgets.shownWhen(atDesk, tools));
    }

    /** Shown only once a reading has proved slow, so that it does not blink at each keystroke. */
    private Node slowReadingNote() {
        var note = Widgets.styled(new Label(TEXTS.get("reading"), new FontIcon(Feather.LOADER)), "badge");
        var delay = new PauseTransition(Duration.millis(SLOW_READING_MILLIS));
        delay.setOnFinished(event -> note.setVisible(true));
        scene.isReading().subscribe(reading -> {
            note.setVisible(false);
            delay.stop();
            if (reading) {
                delay.play();
            }
        });
        return note;
    }

    private static void lay(StackPane pane, Pos corner, Node node) {
        StackPane.setAlignment(node, corner);
        StackPane.setMargin(node, new Insets(TOOL_MARGIN));
        pane.getChildren().add(node);
    }

    @Override
    public Menus menus() {
        List<MenuItem> file = new ArrayList<>(studio.documentMenu().items());
        file.add(new SeparatorMenuItem());
        file.add(savePicture.menuItem());
        file.add(Action.of(TEXTS.get("pov.export"), () -> scene.exportForPovRay(document.suggestedName("pov")))
                .enabledWhen(picture.frame().map(Optional::isPresent))
                .menuItem());
        file.add(meshMenu());
        var pictureMenu = new Menu(TEXTS.get("menu.picture"));
        pictureMenu
                .getItems()
                .addAll(
                        resetView.menuItem(),
                        look("front", new Vec3(0, -1, 0)),
                        look("side", new Vec3(1, 0, 0)),
                        look("top", new Vec3(0, 0, 1)),
                        Action.of(TEXTS.get("zoom.in"), () -> picture.zoom(1.25))
                                .menuItem(),
                        Action.of(TEXTS.get("zoom.out"), () -> picture.zoom(0.8))
                                .menuItem(),
                        new SeparatorMenuItem(),
                        useView.menuItem(),
                        measure.menuItem(),
                        middle.sweeping().menuItem(),
                        new SeparatorMenuItem(),
                        axes.menuItem(),
                        Action.toggle(TEXTS.get("soft.light"), picture.softLight())
                                .menuItem());
        pictureMenu.getItems().add(new SeparatorMenuItem());
        pictureMenu.getItems().addAll(views.menuItems());

        List<MenuItem> help = List.of(
                inLeftColumn("lesson", side::showLesson).menuItem(),
                inLeftColumn("gallery", side::showGallery).keys("Shortcut+G").menuItem(),
                inLeftColumn("reference", this::lookUp).keys("F1").menuItem());
        return new Menus(file, editor.menuItems(), columns.menuItems(), help, List.of(pictureMenu, lesson.menu()));
    }

    private Menu meshMenu() {
        var menu = new Menu(TEXTS.get("mesh.export"));
        menu.disableProperty().bind(picture.frame().map(Optional::isEmpty));
        for (String ending : MeshFiles.WRITABLE) {
            Runnable export =
                    () -> scene.solids().ifPresent(solids -> solids.export(ending, document.suggestedName(ending)));
            menu.getItems()
                    .add(Action.of(ending.toUpperCase(Locale.ROOT) + "…", export)
                            .menuItem());
        }
        return menu;
    }

    private MenuItem look(String key, Vec3 from) {
        return Action.of(TEXTS.get("look." + key), () -> picture.lookFrom(from)).menuItem();
    }

    private Action inLeftColumn(String key, Runnable show) {
        return Action.of(TEXTS.get(key), () -> {
            columns.unfoldLesson();
            show.run();
        });
    }

    private void lookUp() {
        side.showReference(editor.builtinAtCaret().map(Builtin::name).orElse(""));
    }

    @Override
    public void openScene(String title, String text) {
        document.startFrom(title, text);
    }

    @Override
    public Studio studio() {
        return studio;
    }

    @Override
    public void welcome() {
        GalleryModel.Example first = gallery.examples().get(0);
        document.startFrom(first.title(), first.text());
    }

    @Override
    public void close() {
        middle.close();
        studio.close();
        insight.close();
        scene.close();
        editor.close();
        gallery.close();
    }
}
