package org.isolab.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.isolab.files.UserFolder;
import org.isolab.text.Language;
import org.isolab.text.Texts;
import org.isolab.ui.compression.CompressionTab;
import org.isolab.ui.conics.ConicsTab;
import org.isolab.ui.grading.GradingTab;
import org.isolab.ui.isosurfaces.IsosurfacesTab;
import org.isolab.ui.measure.MeasureTab;
import org.isolab.ui.shell.LanguageMenu;
import org.isolab.ui.shell.Settings;
import org.isolab.ui.shell.Shell;
import org.isolab.ui.shell.Subject;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Opens the window. */
public final class Window {
    /** The tabs, from the left. The first opens a file that no other claims. */
    static final List<Subject.Kind> SUBJECTS = List.of(
            new Subject.Kind("isosurfaces", "isosurfaces", Feather.BOX, file -> false, IsosurfacesTab::new),
            new Subject.Kind("conics", "conics", Feather.COMPASS, ConicsTab::isOwn, ConicsTab::new),
            new Subject.Kind("compression", "compression", Feather.MINIMIZE_2, file -> false, CompressionTab::new),
            new Subject.Kind("measure", "measuretab", Feather.PIE_CHART, MeasureTab::isOwn, MeasureTab::new),
            new Subject.Kind("grading", "grading-tab", Feather.USERS, GradingTab::isOwn, GradingTab::new));

    /** Held here, because a logger that nobody holds forgets its filter. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private Window() {}

    /** Returns an exit code once the window is closed. */
    public static int open(@Nullable Path file) {
        // JavaFX warns whenever it is loaded from the class path, where it works just as well.
        JAVAFX_LOG.setFilter(
                entry -> !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX configuration"));
        System.getProperties().putIfAbsent("prism.lcdtext", "false");
        try {
            Application.launch(Launch.class, file == null ? new String[0] : new String[] {file.toString()});
            return 0;
        } catch (RuntimeException | LinkageError failure) {
            if (Boolean.getBoolean("isolab.debug")) {
                throw failure;
            }
            Throwable cause = failure.getCause() == null ? failure : failure.getCause();
            System.err.println("isolab: " + Texts.of("shell").get("no.display", String.valueOf(cause.getMessage())));
            return 1;
        }
    }

    /** Public, because JavaFX makes it by reflection. */
    public static final class Launch extends Application {
        @Override
        public void start(Stage stage) {
            var settings = new Settings(UserFolder.path());
            LanguageMenu.chosen(settings).ifPresent(Language::use);
            var shell = new Shell(stage, settings, SUBJECTS);
            var told = new AtomicBoolean();
            Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> {
                if (Boolean.getBoolean("isolab.debug")) {
                    JAVAFX_LOG.log(Level.SEVERE, thread.getName(), fault);
                }
                // Once only: a fault in drawing comes back with every frame.
                if (!told.getAndSet(true)) {
                    Platform.runLater(() -> shell.reportFault(fault));
                }
            });
            shell.show(
                    getParameters().getRaw().stream().findFirst().map(Path::of).orElse(null));
            if (Boolean.getBoolean("isolab.trial")) {
                Trial.watch(stage);
            }
        }
    }
}
