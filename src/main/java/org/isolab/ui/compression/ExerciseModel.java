package org.isolab.ui.compression;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.isolab.compress.fit.NinePoints;
import org.isolab.course.compression.Dial;
import org.isolab.course.compression.Exercise;
import org.isolab.course.compression.Worksheet;
import org.isolab.render.scene.Vec3;

/** The lab's step in hand, and the student's work on it. */
final class ExerciseModel implements AutoCloseable {
    private final Projector projector;
    private final ObjectProperty<Optional<Exercise>> exercise = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Worksheet> work = new SimpleObjectProperty<>(Worksheet.BLANK);
    private final StringProperty text = new SimpleStringProperty("");
    private final BooleanProperty readOnly = new SimpleBooleanProperty();

    ExerciseModel(Executor ui) {
        projector = new Projector(ui);
    }

    Projector projector() {
        return projector;
    }

    /** Set just before its work is loaded. */
    ObjectProperty<Optional<Exercise>> exercise() {
        return exercise;
    }

    ObservableValue<Worksheet> work() {
        return work;
    }

    ObservableValue<String> text() {
        return text;
    }

    BooleanProperty readOnly() {
        return readOnly;
    }

    void load(String loaded) {
        Worksheet read = readable(loaded);
        work.set(read);
        text.set(loaded);
        exercise.get().ifPresent(open -> projector.replace(() -> open.slide(read)));
    }

    /** A text that cannot be read is kept as it is, and the checklist says what is wrong with it. */
    private static Worksheet readable(String text) {
        try {
            return Worksheet.parse(text);
        } catch (Worksheet.Unreadable unreadable) {
            return Worksheet.BLANK;
        }
    }

    void set(Dial dial, double value) {
        double held = Math.max(dial.low(), Math.min(dial.high(), value));
        if (held != dial.in(work.get())) {
            change(work.get().with(dial.name(), held));
        }
    }

    void addPoint(Vec3 clicked) {
        if (work.get().points().size() < NinePoints.COUNT) {
            placed(clicked).ifPresent(point -> changePoints(points -> points.add(point)));
        }
    }

    void movePoint(int index, Vec3 to) {
        if (index < work.get().points().size()) {
            placed(to).ifPresent(point -> changePoints(points -> points.set(index, point)));
        }
    }

    void removePoint(int index) {
        if (index >= 0 && index < work.get().points().size()) {
            changePoints(points -> points.remove(index));
        }
    }

    void removeLastPoint() {
        removePoint(work.get().points().size() - 1);
    }

    /** Whether there are points that the student may remove. */
    ObservableValue<Boolean> hasPoints() {
        return Bindings.createBooleanBinding(
                () -> exercise.get().filter(Exercise::takesPoints).isPresent()
                        && !readOnly.get()
                        && !work.get().points().isEmpty(),
                exercise,
                readOnly,
                work);
    }

    void clearPoints() {
        changePoints(List::clear);
    }

    private Optional<Vec3> placed(Vec3 clicked) {
        return exercise.get().flatMap(open -> open.placed(clicked));
    }

    private void changePoints(Consumer<List<Vec3>> edit) {
        List<Vec3> points = new ArrayList<>(work.get().points());
        edit.accept(points);
        change(work.get().withPoints(points));
    }

    private void change(Worksheet changed) {
        if (!readOnly.get()) {
            work.set(changed);
            text.set(changed.text());
            exercise.get().ifPresent(open -> projector.show(() -> open.slide(changed)));
        }
    }

    @Override
    public void close() {
        projector.close();
    }
}
