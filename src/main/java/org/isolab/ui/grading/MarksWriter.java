package org.isolab.ui.grading;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.isolab.files.FileException;
import org.isolab.grading.MarksFile;
import org.isolab.grading.StoredMarks;
import org.isolab.ui.shell.Worker;

/** Stores each of the instructor's changes at once, off the window's thread. One that fails waits for the next try. */
final class MarksWriter implements AutoCloseable {
    record Change(MarksFile file, UnaryOperator<StoredMarks> step) {}

    private final Queue<Change> waiting = new ConcurrentLinkedQueue<>();
    private final Worker worker = new Worker("marks");
    private final Consumer<String> outcome;

    /** After each try, on any thread, it is told why that failed, or an empty text. */
    MarksWriter(Consumer<String> outcome) {
        this.outcome = outcome;
    }

    void store(MarksFile file, UnaryOperator<StoredMarks> step) {
        waiting.add(new Change(file, step));
        worker.submit(this::flush);
    }

    List<Change> waiting() {
        return List.copyOf(waiting);
    }

    /** Returns whether everything is on disk. */
    synchronized boolean flush() {
        try {
            while (!waiting.isEmpty()) {
                MarksFile file = waiting.element().file();
                List<Change> changes = waiting.stream()
                        .takeWhile(change -> change.file().equals(file))
                        .toList();
                file.update(stored -> applied(changes, stored));
                changes.forEach(done -> waiting.remove());
            }
            outcome.accept("");
            return true;
        } catch (FileException failure) {
            outcome.accept(failure.getMessage());
            return false;
        }
    }

    private static StoredMarks applied(List<Change> changes, StoredMarks stored) {
        StoredMarks changed = stored;
        for (Change change : changes) {
            changed = change.step().apply(changed);
        }
        return changed;
    }

    @Override
    public void close() {
        worker.finish();
    }
}
