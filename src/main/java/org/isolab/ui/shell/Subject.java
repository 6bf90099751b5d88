package org.isolab.ui.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;

/** One tab of the window. Its menus and their shortcuts are in force while it is in front. */
public interface Subject {
    /** A tab's items for the common menus, and the menus that are its own. */
    record Menus(List<MenuItem> file, List<MenuItem> edit, List<MenuItem> view, List<MenuItem> help, List<Menu> own) {}

    String title();

    Ikon icon();

    /** The name of the work in hand, for the window's title. */
    ObservableValue<String> workTitle();

    /** Asked for once, when the tab first comes to the front. */
    Node content();

    /** Asked for once, after {@link #content}. */
    Menus menus();

    /** Whether a file that is dropped on the window or named on the command line is this tab's kind. */
    boolean opens(Path file);

    /** Called once, after {@link #content}: opens the file, or with none what the user should see first. */
    void start(@Nullable Path file);

    void open(Path file);

    /** Takes a scene that another tab has made. Only the first tab is asked, after {@link #start}. */
    default void openScene(String title, String text) {}

    /** Where this tab's labs are done, if it has any. It is asked for before {@link #content}. */
    default Optional<Classroom> classroom() {
        return Optional.empty();
    }

    /** Saves or asks about unsaved work. False keeps the window open. */
    boolean mayClose();

    /** Stops the tab's threads. */
    void close();
}
