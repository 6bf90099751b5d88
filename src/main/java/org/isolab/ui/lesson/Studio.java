package org.isolab.ui.lesson;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import org.isolab.ui.shell.Classroom;
import org.isolab.ui.shell.Columns;
import org.isolab.ui.shell.Dialogs;
import org.isolab.ui.shell.Document;
import org.isolab.ui.shell.DocumentMenu;
import org.isolab.ui.shell.Subject;
import org.isolab.ui.shell.Widgets;
import org.isolab.ui.shell.Workbench;
import org.jspecify.annotations.Nullable;

/** What the tabs share whose free work is a text: the labs laid over it, its file, and the three columns. */
public record Studio(Lesson lesson, Document document, DocumentMenu documentMenu, Columns columns) {
    /** A tab that is built on a studio. */
    public interface Host extends Subject {
        Studio studio();

        /** Starts the document on what a newcomer should see. */
        void welcome();

        @Override
        default ObservableValue<String> workTitle() {
            return studio().documentMenu().title();
        }

        @Override
        default void start(@Nullable Path file) {
            if (!studio().document().resume(file)) {
                welcome();
                studio().document().markAsWelcome();
            }
            if (file == null) {
                studio().lesson().start();
            }
        }

        @Override
        default void open(Path file) {
            studio().document().open(file);
        }

        @Override
        default Optional<Classroom> classroom() {
            return Optional.of(studio().lesson().classroom());
        }

        @Override
        default boolean hasUnsavedWork() {
            return studio().document().modified().get();
        }

        @Override
        default boolean mayClose() {
            return studio().lesson().mayClose() && studio().document().mayClose();
        }
    }

    /** The work and its loader are as for a {@link Lesson}. */
    public static Studio of(
            Workbench workbench,
            String subject,
            Dialogs.FileKind kind,
            ObservableValue<String> work,
            Consumer<String> loader) {
        var lesson = new Lesson(workbench, subject, work, loader);
        var document = new Document(workbench, kind, lesson.freeWork(), lesson::loadFree);
        lesson.cover(document);
        return new Studio(lesson, document, new DocumentMenu(document), new Columns(workbench.settings(), subject));
    }

    /** Lays out the tab. The right column shows its own view during free work, and the checklist during a lab. */
    public Region layOut(Region left, Region work, Node right, String stylesheet) {
        Region content = columns.of(left, work, lesson.checklist(right));
        lesson.presenter(columns);
        Widgets.addStylesheet(content, stylesheet);
        return content;
    }

    public void close() {
        lesson.close();
        document.close();
    }
}
