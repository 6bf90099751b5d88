package org.isolab.ui.conics;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.isolab.conic.drawing.Drawing;
import org.isolab.conic.drawing.Dxf;
import org.isolab.conic.drawing.Sheet;
import org.isolab.conic.drawing.Svg;
import org.isolab.conic.sketch.SketchText;
import org.isolab.course.conics.ConstructionCheck;
import org.isolab.files.AtomicFiles;
import org.isolab.mesh.format.MeshFiles;
import org.isolab.text.Texts;
import org.isolab.ui.lesson.Lesson;
import org.isolab.ui.shell.Action;
import org.isolab.ui.shell.Classroom;
import org.isolab.ui.shell.Columns;
import org.isolab.ui.shell.Dialogs;
import org.isolab.ui.shell.Document;
import org.isolab.ui.shell.DocumentMenu;
import org.isolab.ui.shell.Subject;
import org.isolab.ui.shell.Widgets;
import org.isolab.ui.shell.Workbench;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** The tab in which conics are constructed, by the solver or by the student. */
public final class ConicsTab implements Subject {
    private static final Texts TEXTS = Texts.of("conics");

    private final Workbench workbench;
    private final BoardModel board = new BoardModel();
    private final ToolModel tools = new ToolModel(board);
    private final PlayerModel player = new PlayerModel(board);
    private final Scenery scenery = new Scenery(board, player);
    private final SurfaceModel surfaces = new SurfaceModel();
    private final BooleanProperty grid;
    private final Lesson lesson;
    private final Document document;
    private final DocumentMenu documentMenu;
    private final Columns columns;
    private final Action undo =
            Action.of(TEXTS.get("undo"), board::undo).keys("Shortcut+Z").enabledWhen(board.canUndo());
    private final Action redo =
            Action.of(TEXTS.get("redo"), board::redo).keys("Shortcut+Shift+Z").enabledWhen(board.canRedo());
    private final Action fit = Action.of(TEXTS.get("fit"), board::fit).keys("Shortcut+R");
    private final ObservableValue<Boolean> free = board.inLab().map(inLab -> !inLab);
    private final ObservableValue<Boolean> onBoard = surfaces.view().map(view -> view == View.BOARD);
    private final Action construction =
            Action.toggle(TEXTS.get("player"), player.open()).keys("Shortcut+K").enabledWhen(free);

    public ConicsTab(Workbench workbench) {
        this.workbench = workbench;
        grid = workbench.settings().flag("conics.grid", true);
        lesson = new Lesson(workbench, "conics", board.text(), this::load);
        board.readOnly().bind(lesson.readOnly());
        document = new Document(
                workbench,
                new Dialogs.FileKind(TEXTS.get("drawings"), SketchText.EXTENSION),
                lesson.freeWork(),
                lesson::loadFree);
        lesson.cover(document);
        documentMenu = new DocumentMenu(document);
        columns = new Columns(workbench.settings(), "conics");
        player.open().subscribe((old, open) -> {
            tools.tool().set(Tool.MOVE);
            if (open) {
                surfaces.view().set(View.BOARD);
            }
        });
    }

    private void load(String text) {
        Optional<ConstructionCheck> check = lesson.step().getValue().map(step -> (ConstructionCheck) step.check());
        player.open().set(false);
        tools.tool().set(Tool.MOVE);
        if (check.isPresent()) {
            surfaces.view().set(View.BOARD);
        }
        board.load(text, check.map(ConstructionCheck::start));
        if (board.isEditable() && board.state().get().sketch().items().isEmpty()) {
            tools.tool().set(Tool.GIVEN_POINT);
        }
    }

    @Override
    public String title() {
        return TEXTS.get("title");
    }

    @Override
    public Ikon icon() {
        return Feather.COMPASS;
    }

    @Override
    public ObservableValue<String> workTitle() {
        return documentMenu.title();
    }

    @Override
    public Node content() {
        var boardView = new BoardView(board, tools, scenery, grid);
        Region flat = new BoardPane(board, tools, player, boardView.node(), workbench.presenting()).node();
        Stream.<ObservableValue<?>>of(tools.tool(), player.open())
                .forEach(source ->
                        source.subscribe((old, now) -> boardView.node().requestFocus()));
        var space = new SurfaceView(surfaces, board, boardView.palette(), this::exportSurface);
        var work = Widgets.styled(new BorderPane(), "conics-work");
        work.setTop(bar());
        surfaces.view().subscribe(view -> work.setCenter(view == View.BOARD ? flat : space.node()));
        Node figures = Widgets.scrolling(Widgets.styled(
                new VBox(
                        Widgets.paragraph(TEXTS.get("givens"), "heading"),
                        new GivensView(board).node(),
                        new ResultsView(board, boardView.palette()).node()),
                "page"));
        var right = new BorderPane();
        right.centerProperty()
                .bind(surfaces.view().map(view -> view.transition().isPresent() ? space.arcs() : figures));
        Node note = Examples.note(document, () -> surfaces.view().set(View.BOARD));
        Region content = columns.of(lesson.column(note), work, lesson.checklist(right));
        lesson.presenter(columns);
        Widgets.addStylesheet(content, "conics");
        return content;
    }

    private Node bar() {
        var views = Widgets.shownWhen(free, Widgets.styled(new HBox(), "views"));
        for (View view : View.values()) {
            var button = Widgets.styled(new ToggleButton(TEXTS.get(view.key())), "tool");
            button.setId(view.key().replace('.', '-'));
            button.setFocusTraversable(false);
            button.setTooltip(new Tooltip(TEXTS.get(view.key() + ".tip")));
            button.setOnAction(event -> {
                surfaces.view().set(view);
                button.setSelected(true);
            });
            surfaces.view().subscribe(shown -> button.setSelected(shown == view));
            views.getChildren().add(button);
        }
        Node steps = Widgets.shownWhen(free, construction.button(Feather.PLAY_CIRCLE, TEXTS.get("player.short")));
        steps.setId("player");
        var boardTools = new HBox(
                steps,
                undo.button(Feather.CORNER_UP_LEFT),
                redo.button(Feather.CORNER_UP_RIGHT),
                fit.button(Feather.MAXIMIZE));
        ObservableValue<Boolean> atDesk = workbench.presenting().not();
        return Widgets.styled(
                new HBox(
                        Widgets.shownWhen(atDesk, columns.lessonSwitch().button(Feather.SIDEBAR)),
                        views,
                        Widgets.spacer(),
                        Widgets.shownWhen(onBoard, Widgets.styled(boardTools, "views")),
                        Widgets.shownWhen(atDesk, columns.checklistSwitch().button(Feather.CHECK_SQUARE))),
                "bar");
    }

    @Override
    public Menus menus() {
        List<MenuItem> file = new ArrayList<>(documentMenu.items());
        var surface = new Menu(TEXTS.get("export.surface"));
        surface.disableProperty()
                .bind(surfaces.view().map(view -> view.transition().isEmpty()));
        surface.getItems().addAll(SurfaceView.exports(this::exportSurface));
        file.addAll(List.of(new SeparatorMenuItem(), export("svg", Svg::of), export("dxf", Dxf::of), surface));
        List<MenuItem> view = List.of(
                fit.menuItem(),
                zoom("zoom.in", 1.25),
                zoom("zoom.out", 0.8),
                Action.toggle(TEXTS.get("grid"), grid).menuItem(),
                Action.toggle(TEXTS.get("features"), scenery.features())
                        .enabledWhen(free)
                        .menuItem(),
                construction.menuItem(),
                new SeparatorMenuItem(),
                columns.lessonSwitch().menuItem(),
                columns.checklistSwitch().menuItem());
        return new Menus(file, List.of(undo.menuItem(), redo.menuItem()), view, List.of(), List.of(lesson.menu()));
    }

    private MenuItem zoom(String key, double factor) {
        return Action.of(
                        TEXTS.get(key),
                        () -> board.look(board.sheet()
                                .get()
                                .zoomed(factor, board.sheet().get().centre())))
                .menuItem();
    }

    private MenuItem export(String extension, BiFunction<Drawing, Sheet, String> writer) {
        return Action.of(TEXTS.get("export." + extension), () -> {
                    String text = writer.apply(scenery.drawing(), board.sheet().get());
                    save(extension, document.suggestedName(extension), file -> AtomicFiles.write(file, text));
                })
                .menuItem();
    }

    private void exportSurface(String extension) {
        surfaces.view()
                .get()
                .transition()
                .ifPresent(transition -> save(
                        extension,
                        transition.key().replace('.', '-') + "." + extension,
                        file -> MeshFiles.write(
                                file, transition.mesh(surfaces.fullness().get(), true))));
    }

    private interface Saving {
        void to(Path file) throws IOException;
    }

    private void save(String extension, String name, Saving saving) {
        Dialogs dialogs = workbench.dialogs();
        dialogs.fileToSave(new Dialogs.FileKind(extension.toUpperCase(Locale.ROOT), extension), name)
                .ifPresent(file -> {
                    try {
                        saving.to(file);
                    } catch (IOException failure) {
                        dialogs.tellError(TEXTS.get("export.failed"), String.valueOf(failure.getMessage()));
                    }
                });
    }

    @Override
    public boolean opens(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith("." + SketchText.EXTENSION);
    }

    @Override
    public void start(@Nullable Path file) {
        if (!document.resume(file)) {
            Examples.start(document, Examples.NAMES.get(0));
        }
        if (file == null) {
            lesson.start();
        }
    }

    @Override
    public Optional<Classroom> classroom() {
        return Optional.of(lesson.classroom());
    }

    @Override
    public void open(Path file) {
        document.open(file);
    }

    @Override
    public boolean mayClose() {
        return document.mayClose();
    }

    @Override
    public void close() {
        player.open().set(false);
        document.close();
        lesson.close();
    }
}
