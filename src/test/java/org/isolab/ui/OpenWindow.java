package org.isolab.ui;

import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.robot.Robot;
import javafx.stage.Stage;
import org.isolab.ui.shell.Dialogs;
import org.isolab.ui.shell.Settings;
import org.isolab.ui.shell.Shell;
import org.isolab.ui.shell.Subject;
import org.isolab.ui.shell.Workbench;
import org.jspecify.annotations.Nullable;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/**
 * The whole window, for a class named {@code *WindowTest}. It is headless, unless the system property {@code
 * isolab.test.display} is true.
 */
final class OpenWindow extends FxRobot implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 60;

    static {
        if (!Boolean.getBoolean("isolab.test.display")) {
            System.setProperty("glass.platform", "Monocle");
            System.setProperty("monocle.platform", "Headless");
            System.setProperty("headless.geometry", "1366x768-32");
        }
        System.setProperty("testfx.robot", "glass");
        System.setProperty("testfx.robot.write_sleep", "2");
        System.setProperty("prism.order", Boolean.getBoolean("prism.forceGPU") ? "es2" : "sw");
    }

    private final Stage stage;
    private @Nullable Shell shell;
    private volatile @Nullable Path savedAs;

    /** Opens on the file, or with null as a start with no arguments does. */
    OpenWindow(Path userFolder, @Nullable Path file) throws TimeoutException {
        var settings = new Settings(userFolder);
        // It would keep the cores busy for the whole test.
        settings.put("soft.light", false);
        FxToolkit.registerPrimaryStage();
        stage = FxToolkit.registerStage(Stage::new);
        List<Subject.Kind> subjects = Window.SUBJECTS.stream()
                .map(kind -> new Subject.Kind(
                        kind.subject(),
                        kind.bundle(),
                        kind.icon(),
                        kind.opens(),
                        kind.maker().compose(this::scripted)))
                .toList();
        Shell opened = read(() -> new Shell(stage, settings, subjects));
        shell = opened;
        interact(() -> opened.show(file));
        targetWindow(stage);
    }

    private OpenWindow(Supplier<Scene> scene) throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        stage = FxToolkit.registerStage(Stage::new);
        interact(() -> {
            stage.setScene(scene.get());
            stage.show();
        });
        targetWindow(stage);
    }

    /** Opens on one view alone. */
    static OpenWindow on(Supplier<Scene> scene) throws TimeoutException {
        return new OpenWindow(scene);
    }

    /** Answers for the system's file chooser, which no robot can reach. */
    OpenWindow willSaveAs(Path file) {
        savedAs = file;
        return this;
    }

    private Workbench scripted(Workbench real) {
        var dialogs = (Dialogs) Proxy.newProxyInstance(
                Dialogs.class.getClassLoader(),
                new Class<?>[] {Dialogs.class},
                (proxy, method, arguments) -> method.getName().equals("fileToSave")
                        ? Optional.ofNullable(savedAs)
                        : method.invoke(real.dialogs(), arguments));
        return new Workbench(
                real.settings(),
                dialogs,
                real.ui(),
                real.campus(),
                real.courier(),
                real.keepsakes(),
                real.presenting());
    }

    /** No robot can drag from another program. */
    void dropFiles(Path... files) {
        interact(() -> shell.open(List.of(files)));
    }

    /** Those of the tab in front, from every menu and submenu. Asked on the window's thread. */
    Stream<MenuItem> menuItems() {
        return ((MenuBar) stage.getScene().lookup(".menu-bar"))
                .getMenus().stream().flatMap(OpenWindow::within);
    }

    private static Stream<MenuItem> within(MenuItem item) {
        return item instanceof Menu menu ? menu.getItems().stream().flatMap(OpenWindow::within) : Stream.of(item);
    }

    void choose(String menuItem) {
        interact(() -> menuItems()
                .filter(item -> menuItem.equals(item.getText()))
                .findFirst()
                .orElseThrow()
                .fire());
    }

    /** Lets go at once. TestFX holds a key until the window is idle, and on a busy machine the key then repeats. */
    @Override
    public FxRobot push(KeyCode... keys) {
        KeyCode shortcut = System.getProperty("os.name").startsWith("Mac") ? KeyCode.COMMAND : KeyCode.CONTROL;
        List<KeyCode> real = Stream.of(keys)
                .map(key -> key == KeyCode.SHORTCUT ? shortcut : key)
                .toList();
        interact(() -> {
            var robot = new Robot();
            real.forEach(robot::keyPress);
            for (int index = real.size() - 1; index >= 0; index--) {
                robot.keyRelease(real.get(index));
            }
        });
        WaitForAsyncUtils.waitForFxEvents();
        return this;
    }

    Stage stage() {
        return stage;
    }

    /** Asks on the window's thread. */
    static <T> T read(Callable<T> question) {
        return WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(question));
    }

    void waitUntil(Callable<Boolean> condition) throws TimeoutException {
        WaitForAsyncUtils.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS, () -> read(condition));
        // What has just appeared has no place to click before the next layout.
        interactNoWait(() -> {
            stage.getScene().getRoot().applyCss();
            stage.getScene().getRoot().layout();
        });
    }

    @Override
    public void close() throws TimeoutException {
        FxToolkit.cleanupStages();
        try {
            WaitForAsyncUtils.checkException();
        } catch (Throwable thrownInTheWindow) {
            throw new AssertionError(thrownInTheWindow);
        }
    }
}
