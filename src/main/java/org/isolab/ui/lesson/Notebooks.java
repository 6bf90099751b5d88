package org.isolab.ui.lesson;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.isolab.course.Lab;
import org.isolab.course.Notebook;
import org.isolab.files.FileException;

/** The notebooks that could not be written. They stay in memory, so that leaving a lab loses nothing. */
final class Notebooks {
    private final Path userFolder;
    private final Map<String, Notebook> unsaved = new ConcurrentHashMap<>();

    Notebooks(Path userFolder) {
        this.userFolder = userFolder;
    }

    Notebook open(Lab lab) {
        Notebook kept = unsaved.get(lab.id());
        return kept == null ? Notebook.open(userFolder, lab.id()) : kept;
    }

    synchronized void save(String lab, Notebook notebook) throws FileException {
        try {
            notebook.save();
            unsaved.remove(lab, notebook);
        } catch (FileException failure) {
            unsaved.put(lab, notebook);
            throw failure;
        }
    }

    /** Tries them all once more, and tells why work is still not on disk. */
    Optional<String> trouble() {
        for (var entry : unsaved.entrySet()) {
            try {
                save(entry.getKey(), entry.getValue());
            } catch (FileException failure) {
                if (!entry.getValue().work().isEmpty()) {
                    return Optional.of(failure.getMessage());
                }
            }
        }
        return Optional.empty();
    }
}
