package org.isolab.ui.compression;

import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.isolab.compress.Slide;
import org.isolab.ui.shell.Worker;

/** Makes slides off the window's thread. The last one stays until the next is ready. */
final class Projector implements AutoCloseable {
    private final Executor ui;
    private final Worker worker = new Worker("slides");
    private final ObjectProperty<Optional<Slide>> slide = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty busy = new SimpleBooleanProperty();
    private int asked;
    private int oldestWanted;

    Projector(Executor ui) {
        this.ui = ui;
    }

    ObservableValue<Optional<Slide>> slide() {
        return slide;
    }

    ObservableValue<Boolean> busy() {
        return busy;
    }

    /** For a new subject: what is being made is of no use. */
    void replace(Supplier<Slide> maker) {
        worker.cancel();
        oldestWanted = asked + 1;
        show(maker);
    }

    /** Lets the slide in hand be finished, so that a drag shows pictures on its way. */
    void show(Supplier<Slide> maker) {
        int number = ++asked;
        busy.set(true);
        worker.submit(() -> {
            Slide made = maker.get();
            ui.execute(() -> {
                if (number >= oldestWanted) {
                    slide.set(Optional.of(made));
                    busy.set(number < asked);
                }
            });
        });
    }

    @Override
    public void close() {
        worker.close();
    }
}
