package org.isolab.ui.shell;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.isolab.render.trace.Progress;

/** The questions that a view-model may put to the user. An empty answer is "Cancel". */
public interface Dialogs {
    /** A kind of file, with its extension and those of other files that open as it, without dots. */
    record FileKind(String name, String extension, List<String> alsoOpened) {
        public FileKind(String name, String extension) {
            this(name, extension, List.of());
        }
    }

    /** Long work, which reports its progress and stops when that says so. */
    @FunctionalInterface
    interface Job {
        void run(Progress progress) throws IOException;
    }

    /** Returns the index of the answer chosen. The first is the default. */
    OptionalInt ask(String question, String detail, List<String> answers);

    void tellError(String what, String cause);

    /** Tells of something that is no failure. */
    void tellNotice(String what, String detail);

    Optional<Path> fileToOpen(FileKind kind);

    Optional<Path> folderToOpen();

    Optional<Path> fileToSave(FileKind kind, String suggestedName);

    /** Runs a job on another thread behind a progress bar with "Cancel", and tells of its failure. */
    void run(String title, Job job);
}
