package org.isolab.ui.conics;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.isolab.conic.Conic;
import org.isolab.conic.ConicException;
import org.isolab.conic.Figure;
import org.isolab.conic.Figure.Point;
import org.isolab.conic.drawing.Sheet;
import org.isolab.conic.sketch.Sketch;
import org.isolab.conic.sketch.SketchText;
import org.isolab.text.Texts;

/** The work on the board, its history, and the part of the plane that is in sight. */
final class BoardModel {
    private static final Texts TEXTS = Texts.of("conics");
    private static final int HISTORY = 500;
    private static final double ROOM_TO_CONSTRUCT = 0.86;

    private final ColourSlots colours = new ColourSlots();
    private final ReadOnlyStringWrapper text = new ReadOnlyStringWrapper("");
    private final ReadOnlyObjectWrapper<BoardState> state =
            new ReadOnlyObjectWrapper<>(BoardState.of(Sketch.EMPTY, colours));
    private final ReadOnlyObjectWrapper<Optional<Sketch>> supplied = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ObjectProperty<Sheet> sheet = new SimpleObjectProperty<>(new Sheet(Point.at(0, 0), 40, 720, 560));
    private final IntegerProperty chosenSlot = new SimpleIntegerProperty();
    private final BooleanProperty readOnly = new SimpleBooleanProperty();
    private final ObservableList<Sketch> past = FXCollections.observableArrayList();
    private final ObservableList<Sketch> future = FXCollections.observableArrayList();
    private Sketch kept = Sketch.EMPTY;
    private boolean unreadable;
    private boolean fitted;

    /** The work as its file holds it. It does not change in the middle of a drag. */
    ReadOnlyStringProperty text() {
        return text.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<BoardState> state() {
        return state.getReadOnlyProperty();
    }

    ObjectProperty<Sheet> sheet() {
        return sheet;
    }

    /** The colour of the conic whose elements and construction are shown. */
    IntegerProperty chosenSlot() {
        return chosenSlot;
    }

    int chosenIndex() {
        return state.get().indexOf(chosenSlot.get());
    }

    Optional<Conic> chosenConic() {
        return chosenIndex() < 0
                ? Optional.empty()
                : Optional.of(state.get().conics().get(chosenIndex()));
    }

    BooleanProperty readOnly() {
        return readOnly;
    }

    ObservableValue<Boolean> inLab() {
        return supplied.map(Optional::isPresent);
    }

    /** Whether a lab's step supplied the thing, so that it stays as it is. */
    boolean isFixed(String name) {
        return !isEditable()
                || supplied.get().flatMap(start -> start.item(name)).isPresent();
    }

    /** An unreadable file is left alone, so that saving cannot wipe it. */
    boolean isEditable() {
        return !readOnly.get() && !unreadable;
    }

    /** Starts afresh on a text, with what a lab's step supplies if it is one's work. */
    void load(String work, Optional<Sketch> start) {
        past.clear();
        future.clear();
        supplied.set(start);
        chosenSlot.set(0);
        try {
            kept = SketchText.read(work);
            unreadable = false;
            colours.reset(kept.problem());
            preview(kept);
        } catch (ConicException mistake) {
            kept = Sketch.EMPTY;
            unreadable = true;
            state.set(BoardState.unsolved(kept, TEXTS.get("unreadable", mistake.line(), mistake.getMessage())));
        }
        text.set(work);
        fit();
    }

    /** Shows a sketch without keeping it, as during a drag. */
    void preview(Sketch sketch) {
        fitted = false;
        state.set(BoardState.of(sketch, colours));
    }

    void revert() {
        if (!state.get().sketch().equals(kept)) {
            preview(kept);
        }
    }

    void commit(Sketch sketch) {
        if (!isEditable() || sketch.equals(kept) || sketch.items().size() > Sketch.MOST_ITEMS) {
            revert();
            return;
        }
        past.add(kept);
        past.remove(0, Math.max(0, past.size() - HISTORY));
        future.clear();
        keep(sketch);
    }

    ObservableValue<Boolean> canUndo() {
        return Bindings.isNotEmpty(past);
    }

    ObservableValue<Boolean> canRedo() {
        return Bindings.isNotEmpty(future);
    }

    void undo() {
        travel(past, future);
    }

    void redo() {
        travel(future, past);
    }

    private void travel(List<Sketch> from, List<Sketch> to) {
        if (!from.isEmpty()) {
            to.add(kept);
            keep(from.remove(from.size() - 1));
        }
    }

    private void keep(Sketch sketch) {
        kept = sketch;
        fitted = false;
        revert();
        text.set(SketchText.write(sketch));
    }

    /** Frames the givens, the conics and the points constructed near them. */
    void fit() {
        sheet.set(framing(state.get().figures().values().stream()));
        fitted = true;
    }

    /** Widens the view if points are out of sight, unless the user has chosen the view. */
    void reveal(List<Figure> figures) {
        Sheet now = sheet.get();
        if (fitted
                && figures.stream().anyMatch(figure -> figure instanceof Point point && !now.holds(now.pixel(point)))) {
            sheet.set(framing(figures.stream()));
        }
    }

    private Sheet framing(Stream<Figure> more) {
        BoardState now = state.get();
        Sheet tight = Sheet.fitting(
                now.sketch().problem(),
                now.conics(),
                more,
                sheet.get().width(),
                sheet.get().height());
        return supplied.get().isPresent() ? tight.zoomed(ROOM_TO_CONSTRUCT, tight.centre()) : tight;
    }

    void look(Sheet other) {
        fitted = false;
        sheet.set(other);
    }

    void resize(double width, double height) {
        sheet.set(sheet.get().resized(width, height));
        if (fitted) {
            fit();
        }
    }
}
