package org.isolab.ui.shell;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.input.DragEvent;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.isolab.text.Language;
import org.isolab.text.Texts;
import org.jspecify.annotations.Nullable;

/** The window's frame: one row of menus and tabs over the subject that is in front. */
public final class Shell {
    static final String ICON = "/assets/icons/isolab.png";

    private static final Texts TEXTS = Texts.of("shell");
    private static final double USUAL_WIDTH = 1440;
    private static final double USUAL_HEIGHT = 860;

    private final Stage stage;
    private final Settings settings;
    private final WindowDialogs dialogs;
    private final Appearance appearance;
    private final BooleanProperty fullScreen = new SimpleBooleanProperty();
    private final BorderPane root = new BorderPane();
    private Pages pages;
    private @Nullable TopRow topRow;

    public Shell(Stage stage, Settings settings, List<Subject.Kind> subjects) {
        this.stage = stage;
        this.settings = settings;
        dialogs = new WindowDialogs(stage, settings);
        appearance = new Appearance(settings);
        pages = new Pages(new Workbench(settings, dialogs, Platform::runLater), subjects);
    }

    /** Shows the window, on a file if one is given. */
    public void show(@Nullable Path file) {
        FirstFrame.expect();
        place();
        // Without a size, the first layout would be as wide as the longest paragraph, and the columns would keep its
        // shares.
        var scene = new Scene(root, stage.getWidth(), stage.getHeight());
        appearance.applyTo(scene);
        Keys.addSynonyms(scene);
        scene.addEventFilter(DragEvent.ANY, this::takeDrop);
        fullScreen.addListener((property, old, full) -> stage.setFullScreen(full));
        stage.fullScreenProperty().addListener((property, old, full) -> fullScreen.set(full));
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        stage.getIcons().add(new Image(ICON));
        stage.setScene(scene);
        stage.setOnCloseRequest(this::askToClose);
        stage.setOnHidden(event -> close());
        furnish();
        if (file == null) {
            pages.select(pages.kinds().get(0));
            stage.show();
            return;
        }
        // A message about the file needs a window to stand over.
        stage.show();
        open(List.of(file));
        if (pages.front().getValue().isEmpty()) {
            pages.select(pages.kinds().get(0));
        }
    }

    /** Opens each file in the tab whose kind it is, as when they are dropped on the window. */
    public void open(List<Path> files) {
        pages.open(files);
    }

    /** Tells of a fault of the program's own, after which the user can go on and save. */
    public void reportFault(Throwable fault) {
        dialogs.tellError(TEXTS.get("fault"), TEXTS.get("fault.detail", fault));
    }

    private void furnish() {
        BooleanProperty presenting = pages.workbench().presenting();
        topRow = new TopRow(
                pages,
                new TopRow.Common(
                        appearance,
                        fullScreen,
                        () -> LanguageMenu.of(settings, this::speak),
                        () -> About.show(dialogs, settings.folder()),
                        () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST))));
        root.setTop(Widgets.shownWhen(presenting.not(), topRow.node()));
        pages.front()
                .subscribe(front -> front.ifPresent(page -> {
                    root.setCenter(page.content());
                    stage.titleProperty().bind(page.subject().workTitle().map(work -> TEXTS.get("title", work)));
                }));
        presenting.subscribe((old, on) -> {
            appearance.present(on);
            fullScreen.set(on);
        });
        String hint = TEXTS.get("full.screen.hint", Keys.shown(Keys.OF_THIS_SYSTEM.fullScreen()));
        stage.fullScreenExitHintProperty().bind(presenting.map(on -> on ? "" : hint));
    }

    /** Builds the tabs anew in another language, on the work that they had. */
    private void speak(Language language) {
        if (language == Language.current()) {
            return;
        }
        Pages old = pages;
        old.workbench().presenting().set(false);
        old.close();
        Objects.requireNonNull(topRow).close();
        language.use();
        pages = new Pages(old.workbench().next(), old.kinds());
        furnish();
        pages.takeOver(old);
    }

    private void takeDrop(DragEvent event) {
        if (event.getEventType().equals(DragEvent.DRAG_OVER)
                && event.getDragboard().hasFiles()) {
            event.acceptTransferModes(TransferMode.COPY);
            event.consume();
        } else if (event.getEventType().equals(DragEvent.DRAG_DROPPED)
                && event.getDragboard().hasFiles()) {
            List<Path> files =
                    event.getDragboard().getFiles().stream().map(File::toPath).toList();
            event.setDropCompleted(true);
            event.consume();
            // Later, because opening may ask a question, and the program that gave the file waits for this handler.
            Platform.runLater(() -> open(files));
        }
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
        if (!pages.mayClose()) {
            request.consume();
            return;
        }
        settings.put("window.maximized", stage.isMaximized());
        if (!stage.isMaximized() && !stage.isFullScreen()) {
            settings.put("window.width", stage.getWidth());
            settings.put("window.height", stage.getHeight());
        }
    }

    private void close() {
        pages.close();
        settings.close();
    }
}
