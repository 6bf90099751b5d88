package org.isolab.ui.insight;

import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.isolab.ui.shell.Worker;

/** A value that is worked out in the background. The last one stays until the next is ready. */
final class Latest<T> implements AutoCloseable {
    private final Executor ui;
    private final Worker worker;
    private final ReadOnlyObjectWrapper<Optional<T>> value = new ReadOnlyObjectWrapper<>(Optional.empty());
    private int era;

    Latest(Executor ui, String name) {
        this.ui = ui;
        worker = new Worker(name);
    }

    ReadOnlyObjectProperty<Optional<T>> value() {
        return value.getReadOnlyProperty();
    }

    /** Lets a running job end first, so that an unbroken drag still gets results. */
    void queue(Supplier<Optional<T>> job) {
        queueStages(post -> post.accept(job.get()));
    }

    /** As {@link #queue}, for a job that has a rough result before the fine one. */
    void queueStages(Consumer<Consumer<Optional<T>>> job) {
        int askedIn = era;
        worker.submit(() -> job.accept(result -> ui.execute(() -> {
            if (askedIn == era) {
                value.set(result);
            }
        })));
    }

    /** Abandons earlier jobs. */
    void restart(Supplier<Optional<T>> job) {
        abandon();
        queue(job);
    }

    void clear() {
        abandon();
        value.set(Optional.empty());
    }

    void abandon() {
        era++;
        worker.cancel();
    }

    @Override
    public void close() {
        era++;
        worker.close();
    }
}
