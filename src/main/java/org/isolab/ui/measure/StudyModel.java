package org.isolab.ui.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.isolab.files.FileException;
import org.isolab.measure.Curve;
import org.isolab.measure.Study;
import org.isolab.measure.Units;
import org.isolab.render.scene.Vec3;

/** The study in hand, as text and as a value, with its history. */
final class StudyModel {
    private static final int MOST_UNDOS = 200;

    private final ReadOnlyStringWrapper text = new ReadOnlyStringWrapper("");
    private final ReadOnlyObjectWrapper<Study> study = new ReadOnlyObjectWrapper<>(Study.of("", Units.UNKNOWN));
    private final ReadOnlyStringWrapper fault = new ReadOnlyStringWrapper("");
    private final BooleanProperty readOnly = new SimpleBooleanProperty();
    private final ObservableList<String> past = FXCollections.observableArrayList();
    private final ObservableList<String> future = FXCollections.observableArrayList();
    private String gesture = "";

    ObservableValue<String> text() {
        return text.getReadOnlyProperty();
    }

    ObservableValue<Study> study() {
        return study.getReadOnlyProperty();
    }

    /** Why the text that was loaded is no study; else empty. */
    ObservableValue<String> fault() {
        return fault.getReadOnlyProperty();
    }

    BooleanProperty readOnly() {
        return readOnly;
    }

    ObservableValue<Boolean> canUndo() {
        return Bindings.isNotEmpty(past);
    }

    ObservableValue<Boolean> canRedo() {
        return Bindings.isNotEmpty(future);
    }

    void load(String work) {
        past.clear();
        future.clear();
        show(work);
    }

    private void show(String work) {
        gesture = "";
        try {
            study.set(Study.parse("", work));
            fault.set("");
        } catch (FileException unreadable) {
            study.set(Study.of("", Units.UNKNOWN));
            fault.set(unreadable.reason());
        }
        text.set(work);
    }

    void edit(UnaryOperator<Study> change) {
        adjust("", change);
    }

    /** Changes that follow each other under one name, as those of a drag do, are undone together. */
    void adjust(String name, UnaryOperator<Study> change) {
        Study next = change.apply(study.get());
        if (readOnly.get() || next.equals(study.get())) {
            return;
        }
        if (name.isEmpty() || !name.equals(gesture)) {
            past.add(text.get());
            past.remove(0, Math.max(0, past.size() - MOST_UNDOS));
        }
        gesture = name;
        future.clear();
        fault.set("");
        study.set(next);
        text.set(next.toJson());
    }

    void endGesture() {
        gesture = "";
    }

    void undo() {
        travel(past, future);
    }

    void redo() {
        travel(future, past);
    }

    private void travel(List<String> from, List<String> to) {
        if (!from.isEmpty()) {
            to.add(text.get());
            show(from.remove(from.size() - 1));
        }
    }

    /** The point joins the curve where it is nearest, so points may be set in any order. */
    void addPoint(Vec3 point) {
        if (study.get().points().size() < Curve.MOST_POINTS) {
            edit(old -> changed(old, points -> points.add(Curve.placeFor(point, points), point))
                    .withWhole(false));
        }
    }

    void movePoint(int index, Vec3 place) {
        if (index < study.get().points().size()) {
            adjust("point " + index, old -> changed(old, points -> points.set(index, place)));
        }
    }

    void removePoint(int index) {
        if (index < study.get().points().size()) {
            edit(old -> changed(old, points -> points.remove(index)));
        }
    }

    private static Study changed(Study study, Consumer<List<Vec3>> change) {
        List<Vec3> points = new ArrayList<>(study.points());
        change.accept(points);
        return study.withPoints(points);
    }
}
