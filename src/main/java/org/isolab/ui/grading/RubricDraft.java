package org.isolab.ui.grading;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.isolab.grading.StoredMarks;
import org.isolab.text.Texts;
import org.isolab.ui.shell.Dialogs;

/** Points that are typed into the rubric and wait to be saved, since saving grades the class again. */
final class RubricDraft {
    private static final Texts TEXTS = Texts.of("grading-tab");

    private record Typed(Map<String, Double> points, OptionalDouble cap) {}

    private final ObservableValue<StoredMarks> stored;
    private final BiConsumer<Map<String, Double>, OptionalDouble> store;
    private final ObjectProperty<Optional<Typed>> typed = new SimpleObjectProperty<>(Optional.empty());

    RubricDraft(ObservableValue<StoredMarks> stored, BiConsumer<Map<String, Double>, OptionalDouble> store) {
        this.stored = stored;
        this.store = store;
    }

    void type(Map<String, Double> points, OptionalDouble cap) {
        var now = new Typed(Map.copyOf(points), cap);
        var saved = new Typed(stored.getValue().points(), stored.getValue().cap());
        typed.set(now.equals(saved) ? Optional.empty() : Optional.of(now));
    }

    ObservableValue<Boolean> isUnsaved() {
        return typed.map(Optional::isPresent);
    }

    void save() {
        typed.get().ifPresent(rubric -> store.accept(rubric.points(), rubric.cap()));
        drop();
    }

    void drop() {
        typed.set(Optional.empty());
    }

    /** Offers to save. False if the user would rather stay. */
    boolean mayClose(Dialogs dialogs) {
        if (typed.get().isEmpty()) {
            return true;
        }
        OptionalInt answer = dialogs.ask(
                TEXTS.get("rubric.question"),
                TEXTS.get("rubric.question.detail"),
                List.of(TEXTS.get("rubric.save"), TEXTS.get("rubric.drop")));
        if (answer.equals(OptionalInt.of(0))) {
            save();
        }
        return answer.isPresent();
    }
}
