package org.isolab.ui.shell;

import atlantafx.base.theme.Styles;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Alert;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.image.Image;
import javafx.scene.input.DragEvent;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.isolab.text.Language;
import org.isolab.text.Texts;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The window's frame: one row of menus and tabs over the subject that is in front. */
public final class Shell {
    private static final Texts TEXTS = Texts.of("shell");
    private static final double USUAL_WIDTH = 1440;
    private static final double USUAL_HEIGHT = 860;

    private record Page(Node content, List<Menu> menus) {}

    private final Stage stage;
    private final Settings settings;
    private final WindowDialogs dialogs;
    private final Appearance appearance;
    private final Workbench workbench;
    private final BooleanProperty fullScreen = new SimpleBooleanProperty();
    private final Map<Subject, ToggleButton> tabs = new LinkedHashMap<>();
    private final Map<Subject, Page> pages = new LinkedHashMap<>();
    private final MenuBar menuBar = new MenuBar();
    private final BorderPane root = new BorderPane();

    public Shell(Stage stage, Path userFolder, List<Function<Workbench, Subject>> subjects) {
        this.stage = stage;
        settings = new Settings(userFolder);
        LanguageMenu.chosen(settings).ifPresent(Language::use);
        dialogs = new WindowDialogs(stage, settings);
        appearance = new Appearance(settings);
        workbench = new Workbench(settings, dialogs, Platform::runLater);
        for (Function<Workbench, Subject> factory : subjects) {
            Subject subject = factory.apply(workbench);
            tabs.put(subject, tab(subject));
            subject.classroom().ifPresent(classroom -> workbench.campus().add(classroom, () -> select(subject)));
        }
        Subject editor = tabs.keySet().iterator().next();
        workbench.courier().deliverTo((title, text) -> {
            select(editor);
            editor.openScene(title, text);
        });
    }

    /** Shows the window, on a file if one is given. */
    public void show(@Nullable Path file) {
        root.setTop(Widgets.shownWhen(workbench.presenting().not(), topRow()));
        place();
        // Without a size, the first layout would be as wide as the longest paragraph, and the columns would keep its
        // shares.
        var scene = new Scene(root, stage.getWidth(), stage.getHeight());
        appearance.applyTo(scene);
        for (String keys : List.of("Shortcut+Add", "Shortcut+Plus", "Shortcut+Shift+Equals")) {
            scene.getAccelerators().put(KeyCombination.valueOf(keys), appearance::enlarge);
        }
        scene.getAccelerators().put(KeyCombination.valueOf("Shortcut+Subtract"), appearance::reduce);
        scene.addEventFilter(DragEvent.ANY, this::takeDrop);
        fullScreen.addListener((property, old, full) -> stage.setFullScreen(full));
        stage.fullScreenProperty().addListener((property, old, full) -> fullScreen.set(full));
        workbench.presenting().subscribe((old, presenting) -> {
            appearance.present(presenting);
            fullScreen.set(presenting);
        });
        stage.fullScreenExitHintProperty()
                .bind(workbench.presenting().map(shown -> shown ? "" : TEXTS.get("full.screen.hint")));
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        stage.getIcons().add(new Image("/assets/icons/isolab.png"));
        stage.setScene(scene);
        stage.setOnCloseRequest(this::askToClose);
        stage.setOnHidden(event -> close());
        Subject first = subjectFor(file);
        bringToFront(first);
        stage.show();
        if (file != null && Campus.opens(file)) {
            first.start(null);
            workbench.campus().open(file);
        } else {
            first.start(file);
        }
    }

    /** Tells of a fault of the program's own, after which the user can go on and save. */
    public void reportFault(Throwable fault) {
        dialogs.tellError(TEXTS.get("fault"), TEXTS.get("fault.detail", fault));
    }

    private Node topRow() {
        menuBar.setUseSystemMenuBar(true);
        var tabRow = Widgets.styled(new HBox(), "subjects");
        tabRow.getChildren().addAll(tabs.values());
        return Widgets.styled(
                new HBox(
                        Widgets.rigid(menuBar),
                        tabRow,
                        Widgets.spacer(),
                        smallerType().button(TEXTS.get("type.smaller.short")),
                        largerType().button(TEXTS.get("type.larger.short")),
                        darkTheme().button(Feather.MOON)),
                "top-row");
    }

    private ToggleButton tab(Subject subject) {
        var tab = new ToggleButton(subject.title(), new FontIcon(subject.icon()));
        tab.setFocusTraversable(false);
        tab.setOnAction(event -> select(subject));
        return Widgets.styled(tab, Styles.FLAT, "subject");
    }

    private void select(Subject subject) {
        if (bringToFront(subject)) {
            subject.start(null);
        }
    }

    /** Returns whether the subject is shown for the first time. */
    private boolean bringToFront(Subject subject) {
        boolean isNew = !pages.containsKey(subject);
        Page page = pages.computeIfAbsent(subject, shown -> new Page(shown.content(), menus(shown.menus())));
        tabs.forEach((other, tab) -> tab.setSelected(other.equals(subject)));
        if (subject.classroom().isEmpty()) {
            workbench.presenting().set(false);
        }
        root.setCenter(page.content());
        menuBar.getMenus().setAll(page.menus());
        stage.titleProperty().bind(subject.workTitle().map(work -> TEXTS.get("title", work)));
        return isNew;
    }

    private Subject subjectFor(@Nullable Path file) {
        return tabs.keySet().stream()
                .filter(subject -> file != null && subject.opens(file))
                .findFirst()
                .orElse(tabs.keySet().iterator().next());
    }

    private void takeDrop(DragEvent event) {
        if (event.getEventType().equals(DragEvent.DRAG_OVER)
                && event.getDragboard().hasFiles()) {
            event.acceptTransferModes(TransferMode.COPY);
            event.consume();
        } else if (event.getEventType().equals(DragEvent.DRAG_DROPPED)
                && event.getDragboard().hasFiles()) {
            List<File> files = event.getDragboard().getFiles();
            event.setDropCompleted(true);
            event.consume();
            // Later, because opening may ask a question, and the program that gave the file waits for this handler.
            files.stream().findFirst().ifPresent(file -> Platform.runLater(() -> open(file.toPath())));
        }
    }

    /** Opens a file in the tab whose kind it is. */
    private void open(Path file) {
        if (Campus.opens(file)) {
            workbench.campus().open(file);
            return;
        }
        Subject subject = subjectFor(file);
        if (bringToFront(subject)) {
            subject.start(file);
        } else {
            subject.open(file);
        }
    }

    private List<Menu> menus(Subject.Menus given) {
        Runnable quit = () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST));
        List<Menu> menus = new ArrayList<>();
        menus.add(menu("file", given.file(), Action.of(TEXTS.get("quit"), quit).keys("Shortcut+Q")));
        if (!given.edit().isEmpty()) {
            menus.add(menu("edit", given.edit()));
        }
        Menu view = menu(
                "view",
                given.view(),
                largerType(),
                smallerType(),
                Action.of(TEXTS.get("type.usual"), appearance::resetSize).keys("Shortcut+0"),
                darkTheme(),
                Action.toggle(TEXTS.get("full.screen"), fullScreen).keys("F11"));
        view.getItems().add(LanguageMenu.of(settings, dialogs));
        if (tabs.size() > 1) {
            view.getItems().add(new SeparatorMenuItem());
            int number = 1;
            for (Subject subject : tabs.keySet()) {
                Action choose = Action.of(subject.title(), () -> select(subject));
                view.getItems().add(choose.keys("Shortcut+" + number++).menuItem());
            }
        }
        menus.add(view);
        menus.addAll(given.own());
        menus.add(menu("help", given.help(), Action.of(TEXTS.get("about"), this::tellAbout)));
        return menus;
    }

    private static Menu menu(String key, List<MenuItem> given, Action... common) {
        var menu = new Menu(TEXTS.get("menu." + key));
        menu.getItems().addAll(given);
        if (!given.isEmpty() && common.length > 0) {
            menu.getItems().add(new SeparatorMenuItem());
        }
        for (Action action : common) {
            menu.getItems().add(action.menuItem());
        }
        return menu;
    }

    private Action largerType() {
        return Action.of(TEXTS.get("type.larger"), appearance::enlarge).keys("Shortcut+Equals");
    }

    private Action smallerType() {
        return Action.of(TEXTS.get("type.smaller"), appearance::reduce).keys("Shortcut+Minus");
    }

    private Action darkTheme() {
        return Action.toggle(TEXTS.get("dark"), appearance.dark());
    }

    private void tellAbout() {
        String version = Objects.requireNonNullElse(Shell.class.getPackage().getImplementationVersion(), "");
        dialogs.tell(
                Alert.AlertType.INFORMATION,
                TEXTS.get("application") + " " + version,
                TEXTS.get("about.text", settings.folder(), Runtime.version().feature()));
    }

    private void place() {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setMinWidth(Math.min(800, screen.getWidth()));
        stage.setMinHeight(Math.min(520, screen.getHeight()));
        stage.setWidth(Math.min(screen.getWidth(), settings.number("window.width", USUAL_WIDTH)));
        stage.setHeight(Math.min(screen.getHeight(), settings.number("window.height", USUAL_HEIGHT)));
        boolean smallScreen = screen.getWidth() <= USUAL_WIDTH || screen.getHeight() <= USUAL_HEIGHT;
        stage.setMaximized(Boolean.parseBoolean(settings.get("window.maximized", String.valueOf(smallScreen))));
    }

    private void askToClose(WindowEvent request) {
        for (Subject subject : pages.keySet()) {
            if (!subject.mayClose()) {
                request.consume();
                return;
            }
        }
        settings.put("window.maximized", stage.isMaximized());
        if (!stage.isMaximized() && !stage.isFullScreen()) {
            settings.put("window.width", stage.getWidth());
            settings.put("window.height", stage.getHeight());
        }
    }

    private void close() {
        tabs.keySet().forEach(Subject::close);
        settings.close();
    }
}
