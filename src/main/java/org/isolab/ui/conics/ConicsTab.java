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
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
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
import org.isolab.ui.lesson.Studio;
import org.isolab.ui.shell.Action;
import org.isolab.ui.shell.Columns;
import org.isolab.ui.shell.Dialogs;
import org.isolab.ui.shell.Document;
import org.isolab.ui.shell.Keys;
import org.isolab.ui.shell.Widgets;
import org.isolab.ui.shell.Workbench;
import org.kordamp.ikonli.feather.Feather;

/** The tab in which conics are constructed, by the solver or by the student. */
public final class ConicsTab implements Studio.Host {
    private static final Texts TEXTS = Texts.of("conics");

    private final Workbench workbench;
    private final BoardModel board = new BoardModel();
    private final ToolModel tools = new ToolModel(board);
    private final PlayerModel player = new PlayerModel(board);
    private final Scenery scenery = new Scenery(board, player);
    private final SurfaceModel surfaces = new SurfaceModel();
    private final BooleanProperty grid;
    private final Studio studio;
    private final Lesson lesson;
    private final Document document;

    private final Columns columns;
    private final BoardView boardView;
    private final BoardPane flat;
    private final SurfaceView space;
    private final Action undo =
            Action.of(TEXTS.get("undo"), board::undo).keys("Shortcut+Z").enabledWhen(board.canUndo());
    private final Action redo = Action.of(TEXTS.get("redo"), board::redo)
            .keys(Keys.OF_THIS_SYSTEM.redo())
            .enabledWhen(board.canRedo());
    private final Action fit =
            Action.of(Texts.of("meshview").get("reset"), this::resetView).keys("Shortcut+R");
    private final ObservableValue<Boolean> free = board.inLab().map(inLab -> !inLab);
    private final ObservableValue<Boolean> onBoard = surfaces.view().map(view -> view == View.BOARD);
    private final Action construction =
            Action.toggle(TEXTS.get("player"), player.open()).keys("Shortcut+K").enabledWhen(free);

    public ConicsTab(Workbench workbench) {
        this.workbench = workbench;
        grid = workbench.settings().flag("conics.grid", true);
        var kind = new Dialogs.FileKind(TEXTS.get("drawings"), SketchText.EXTENSION);
        studio = Studio.of(workbench, "conics", kind, board.text(), this::load);
        lesson = studio.lesson();
        document = studio.document();
        columns = studio.columns();
        boardView = new BoardView(board, tools, scenery, grid);
        flat = new BoardPane(board, tools, player, boardView.node(), workbench.presenting());
        space = new SurfaceView(surfaces, board, boardView.palette(), this::exportSurface);
        tools.tool().subscribe((old, tool) -> {
            if (tool != Tool.MOVE) {
                surfaces.view().set(View.BOARD);
            }
        });
        board.readOnly().bind(lesson.readOnly());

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
    public Node content() {

        Stream.<ObservableValue<?>>of(tools.tool(), player.open())
                .forEach(source ->
                        source.subscribe((old, now) -> boardView.node().requestFocus()));

        var work = Widgets.styled(new BorderPane(), "conics-work");
        work.setTop(bar());
        surfaces.view().subscribe(view -> work.setCenter(view == View.BOARD ? flat.node() : space.node()));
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
        return studio.layOut(lesson.column(note), work, right, "conics");
    }

    private Node bar() {
        var views = Widgets.shownWhen(free, Widgets.styled(new HBox(), "views"));
        for (View view : View.values()) {
            ButtonBase button = choice(view).button(TEXTS.get(view.key()));
            button.setId(view.key().replace('.', '-'));
            button.getTooltip().setText(TEXTS.get(view.key() + ".tip"));
            views.getChildren().add(button);
        }
        Node steps = Widgets.shownWhen(free, construction.button(Feather.PLAY_CIRCLE, TEXTS.get("player.short")));
        steps.setId("player");
        var boardTools = new HBox(
                steps,
                undo.button(Feather.CORNER_UP_LEFT),
                redo.button(Feather.CORNER_UP_RIGHT),
                fit.button(Feather.MAXIMIZE));

        return Widgets.styled(
                Widgets.yielding(new HBox(
                        columns.lessonButton(),
                        views,
                        Widgets.spacer(),
                        Widgets.shownWhen(onBoard, Widgets.styled(boardTools, "views")),
                        columns.checklistButton())),
                "bar");
    }

    @Override
    public Menus menus() {
        List<MenuItem> file = new ArrayList<>(studio.documentMenu().items());
        file.add(2, Examples.menu(document, () -> surfaces.view().set(View.BOARD)));
        var surface = new Menu(TEXTS.get("export.surface"));
        surface.disableProperty()
                .bind(surfaces.view().map(view -> view.transition().isEmpty()));
        surface.getItems().addAll(SurfaceView.exports(this::exportSurface));
        file.addAll(List.of(new SeparatorMenuItem(), export("svg", Svg::of), export("dxf", Dxf::of), surface));
        List<MenuItem> view = new ArrayList<>(
                Stream.of(View.values()).map(each -> choice(each).menuItem()).toList());
        view.addAll(List.of(
                new SeparatorMenuItem(),
                fit.menuItem(),
                zoom("zoom.in", 1.25),
                zoom("zoom.out", 0.8),
                Action.toggle(TEXTS.get("grid"), grid).enabledWhen(onBoard).menuItem(),
                Action.toggle(TEXTS.get("features"), scenery.features())
                        .enabledWhen(free)
                        .menuItem(),
                space.wires().enabledWhen(onBoard.map(shown -> !shown)).menuItem(),
                new SeparatorMenuItem()));
        view.addAll(columns.menuItems());
        List<MenuItem> edit = List.of(
                undo.menuItem(),
                redo.menuItem(),
                new SeparatorMenuItem(),
                ResultsView.copying(board).menuItem());
        return new Menus(file, edit, view, List.of(), List.of(drawingMenu(), lesson.menu()));
    }

    private Menu drawingMenu() {
        Menu menu = Action.menu(
                TEXTS.get("menu.draw"),
                Stream.of(Tool.values())
                        .map(tool -> ToolRow.choice(tool, board, tools))
                        .toList());
        menu.getItems().addAll(new SeparatorMenuItem(), construction.menuItem());
        flat.playerCommands().forEach(command -> menu.getItems().add(command.menuItem()));
        return menu;
    }

    private Action choice(View view) {
        return Action.choice(TEXTS.get(view.key()), surfaces.view(), view).enabledWhen(free);
    }

    private void resetView() {
        if (onBoard.getValue()) {
            board.fit();
        } else {
            space.resetView();
        }
    }

    private MenuItem zoom(String key, double factor) {
        return Action.of(
                        TEXTS.get(key),
                        () -> board.look(board.sheet()
                                .get()
                                .zoomed(factor, board.sheet().get().centre())))
                .enabledWhen(onBoard)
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
    public Studio studio() {
        return studio;
    }

    @Override
    public void welcome() {
        Examples.start(document, Examples.NAMES.get(0));
    }

    @Override
    public void close() {
        player.open().set(false);
        studio.close();
    }

    public static boolean isOwn(Path file) {
        return MeshFiles.ending(file).equals(SketchText.EXTENSION);
    }
}
