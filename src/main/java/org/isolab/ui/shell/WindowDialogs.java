package org.isolab.ui.shell;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.concurrent.Task;
import javafx.scene.Node;
import javafx.scene.control.Alert;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.DialogPane;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.Region;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.isolab.text.Texts;
import org.jspecify.annotations.Nullable;

/** Dialogs over the real window. */
public final class WindowDialogs implements Dialogs {
    private static final Texts TEXTS = Texts.of("shell");
    private static final String LAST_FOLDER = "folder";

    private final Stage owner;
    private final Settings settings;

    public WindowDialogs(Stage owner, Settings settings) {
        this.owner = owner;
        this.settings = settings;
    }

    @Override
    public OptionalInt ask(String question, String detail, List<String> answers) {
        Alert alert = alert(Alert.AlertType.CONFIRMATION, question, detail);
        // All of one kind, or the system's order of "Yes" and "No" would shuffle them.
        List<ButtonType> buttons = answers.stream()
                .map(answer -> new ButtonType(answer, ButtonData.YES))
                .toList();
        alert.getButtonTypes().setAll(buttons);
        alert.getButtonTypes().add(cancel());
        for (ButtonType type : alert.getButtonTypes()) {
            if (alert.getDialogPane().lookupButton(type) instanceof Button button) {
                button.setDefaultButton(type.equals(buttons.get(0)));
                ButtonBar.setButtonUniformSize(Widgets.rigid(button), false);
            }
        }
        int chosen = alert.showAndWait().map(buttons::indexOf).orElse(-1);
        return chosen < 0 ? OptionalInt.empty() : OptionalInt.of(chosen);
    }

    @Override
    public void tellError(String what, String cause) {
        showWithClose(alert(Alert.AlertType.ERROR, what, cause));
    }

    @Override
    public void tellNotice(String what, String detail) {
        showWithClose(alert(Alert.AlertType.INFORMATION, what, detail));
    }

    /** Shows a view over a "Close" button. */
    void show(String heading, @Nullable Node graphic, Node content) {
        Alert alert = alert(Alert.AlertType.NONE, heading, "");
        alert.setGraphic(graphic);
        alert.getDialogPane().setContent(content);
        showWithClose(alert);
    }

    private static void showWithClose(Alert alert) {
        alert.getButtonTypes().setAll(new ButtonType(TEXTS.get("close"), ButtonData.OK_DONE));
        alert.show();
    }

    @Override
    public Optional<Path> fileToOpen(FileKind kind) {
        FileChooser chooser = chooser(kind, "open");
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(TEXTS.get("all.files"), "*"));
        return chosen(() -> chooser.showOpenDialog(owner));
    }

    @Override
    public Optional<Path> folderToOpen() {
        var chooser = new DirectoryChooser();
        chooser.setTitle(TEXTS.get("open"));
        lastFolder().ifPresent(chooser::setInitialDirectory);
        return chosen(() -> chooser.showDialog(owner));
    }

    @Override
    public Optional<Path> fileToSave(FileKind kind, String suggestedName) {
        FileChooser chooser = chooser(kind, "save");
        chooser.setInitialFileName(suggestedName);
        return chosen(() -> chooser.showSaveDialog(owner)).flatMap(file -> withExtension(file, kind));
    }

    /** GTK's dialog adds no extension, and so has not asked about replacing the file that has one. */
    private Optional<Path> withExtension(Path file, FileKind kind) {
        String name = String.valueOf(file.getFileName());
        if (name.toLowerCase(Locale.ROOT).endsWith("." + kind.extension())) {
            return Optional.of(file);
        }
        Path named = file.resolveSibling(name + "." + kind.extension());
        boolean free = !Files.exists(named)
                || ask(
                                TEXTS.get("replace.question", named.getFileName()),
                                TEXTS.get("replace.detail"),
                                List.of(TEXTS.get("replace")))
                        .isPresent();
        return free ? Optional.of(named) : Optional.empty();
    }

    @Override
    public void run(String title, Job job) {
        Task<Boolean> task = new Task<>() {
            @Override
            protected Boolean call() throws IOException {
                job.run(share -> {
                    updateProgress(share, 1);
                    return !isCancelled();
                });
                return true;
            }
        };
        var bar = new ProgressBar();
        bar.progressProperty().bind(task.progressProperty());
        bar.setMaxWidth(Double.MAX_VALUE);
        Alert alert = alert(Alert.AlertType.NONE, title, "");
        alert.getDialogPane().setContent(bar);
        alert.getButtonTypes().setAll(cancel());
        alert.setOnHidden(event -> task.cancel(false));
        task.setOnSucceeded(event -> alert.close());
        task.setOnFailed(event -> {
            alert.close();
            Throwable failure = task.getException();
            tellError(TEXTS.get("job.failed"), Objects.requireNonNullElse(failure.getMessage(), failure.toString()));
        });
        alert.show();
        var thread = new Thread(task, title);
        thread.setDaemon(true);
        thread.start();
    }

    private Alert alert(Alert.AlertType type, String heading, String text) {
        var alert = new Alert(type, text);
        alert.initOwner(owner);
        alert.setTitle(TEXTS.get("application"));
        alert.setHeaderText(heading);
        alert.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
        steady(alert);
        return alert;
    }

    /** Under GTK a dialog may open shrunk or in the screen's corner, and takes its owner out of the maximized state. */
    private void steady(Alert alert) {
        boolean wasMaximized = owner.isMaximized();
        DialogPane pane = alert.getDialogPane();
        alert.setResizable(true);
        alert.xProperty().addListener((property, old, x) -> Platform.runLater(() -> leaveCorner(alert)));
        alert.showingProperty().addListener((property, old, showing) -> {
            if (showing && pane.getScene().getWindow() instanceof Stage stage) {
                stage.setMinWidth(pane.prefWidth(-1));
                double height = pane.prefHeight(pane.prefWidth(-1));
                stage.setMinHeight(height);
                // The least height includes the title bar, whose size is known only once it is there.
                stage.getScene()
                        .heightProperty()
                        .subscribe(() -> Platform.runLater(() -> {
                            double inside = stage.getScene() == null
                                    ? height
                                    : stage.getScene().getHeight();
                            if (inside < height - 1) {
                                stage.setMinHeight(height + Math.max(0, stage.getHeight() - inside));
                            }
                        }));
            } else if (wasMaximized) {
                Platform.runLater(() -> owner.setMaximized(true));
            }
        });
    }

    private void leaveCorner(Alert alert) {
        if (Math.abs(alert.getX()) <= 1 && alert.getY() <= 1) {
            alert.setX(Math.max(2, owner.getX() + (owner.getWidth() - alert.getWidth()) / 2));
            alert.setY(owner.getY() + (owner.getHeight() - alert.getHeight()) / 2);
        }
    }

    private static ButtonType cancel() {
        return new ButtonType(TEXTS.get("cancel"), ButtonData.CANCEL_CLOSE);
    }

    private FileChooser chooser(FileKind kind, String titleKey) {
        var chooser = new FileChooser();
        chooser.setTitle(TEXTS.get(titleKey));
        Stream<String> others = titleKey.equals("open") ? kind.alsoOpened().stream() : Stream.empty();
        List<String> patterns = Stream.concat(Stream.of(kind.extension()), others)
                .flatMap(extension -> Stream.of("*." + extension, "*." + extension.toUpperCase(Locale.ROOT)))
                .toList();
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(kind.name(), patterns));
        lastFolder().ifPresent(chooser::setInitialDirectory);
        return chooser;
    }

    private Optional<File> lastFolder() {
        return Optional.of(new File(settings.get(LAST_FOLDER, System.getProperty("user.home"))))
                .filter(File::isDirectory);
    }

    /** Remembers the folder. Under GTK a file chooser, too, takes its owner out of the maximized state. */
    private Optional<Path> chosen(Supplier<@Nullable File> chooser) {
        boolean wasMaximized = owner.isMaximized();
        File chosen = chooser.get();
        if (wasMaximized) {
            Platform.runLater(() -> owner.setMaximized(true));
        }
        if (chosen != null && chosen.getParent() != null) {
            settings.put(LAST_FOLDER, chosen.getParent());
        }
        return Optional.ofNullable(chosen).map(File::toPath);
    }
}
