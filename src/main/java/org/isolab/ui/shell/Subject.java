package org.isolab.ui.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import org.isolab.text.Texts;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;

/** One tab of the window. Its menus and their shortcuts are in force while it is in front. */
public interface Subject {
    /**
     * What is known of a tab before it is built, which happens when it is first opened.
     *
     * @param subject what its labs call their subject
     * @param bundle the texts that hold its title
     * @param opens whether a file that is dropped on the window or named on the command line is its own
     */
    record Kind(String subject, String bundle, Ikon icon, Predicate<Path> opens, Function<Workbench, Subject> maker) {
        public String title() {
            return Texts.of(bundle).get("title");
        }
    }

    /** A tab's items for the common menus, and the menus that are its own. */
    record Menus(List<MenuItem> file, List<MenuItem> edit, List<MenuItem> view, List<MenuItem> help, List<Menu> own) {}

    /** The name of the work in hand, for the window's title. */
    ObservableValue<String> workTitle();

    /** Asked for once, when the tab first comes to the front. */
    Node content();

    /** Asked for once, after {@link #content}. */
    Menus menus();

    /** Whether it takes a file that is dropped while it is in front, though the file is not of its {@link Kind}. */
    default boolean opens(Path file) {
        return false;
    }

    /** Called once, after {@link #content}: opens the file, or with none what the user should see first. */
    void start(@Nullable Path file);

    void open(Path file);

    /** Takes a scene that another tab has made. Only the first tab is asked, after {@link #start}. */
    default void openScene(String title, String text) {}

    /** Where this tab's labs are done, if it has any.  */
    default Optional<Classroom> classroom() {
        return Optional.empty();
    }

    default boolean hasUnsavedWork() {
        return false;
    }

    /** Saves or asks about unsaved work. False keeps the window open. */
    boolean mayClose();

    /** Stops the tab's threads. Work in hand goes to the {@link Keepsakes}, since the tab may be built anew. */
    void close();
}
