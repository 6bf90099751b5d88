package org.isolab.ui.shell;

import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;

/** Hands values from any thread to the window's, merging those that come faster than it takes them. */
public final class Mailbox<T> {
    private final AtomicReference<T> waiting = new AtomicReference<>();
    private final Executor ui;
    private final Consumer<T> receiver;

    public Mailbox(Executor ui, Consumer<T> receiver) {
        this.ui = ui;
        this.receiver = receiver;
    }

    public void post(T value) {
        if (waiting.getAndSet(value) == null) {
            ui.execute(() -> receiver.accept(waiting.getAndSet(null)));
        }
    }
}
