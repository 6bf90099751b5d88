package org.isolab.ui.compression;

import atlantafx.base.theme.Styles;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.TextField;
import org.isolab.text.Texts;

/** A field for a number, which takes a decimal comma and a fraction too. */
final class NumberField {
    private NumberField() {}

    /** Each valid text is passed on as it is typed. Leaving the field shows the value that was taken. */
    static TextField of(ObservableValue<? extends Number> value, DoubleConsumer changed) {
        var field = new TextField();
        field.getStyleClass().add("number");
        Runnable show = () -> field.setText(Texts.fill("{0}", value.getValue().doubleValue()));
        value.subscribe(now -> {
            if (!field.isFocused()) {
                show.run();
            }
        });
        field.textProperty().subscribe((old, text) -> {
            OptionalDouble typed = parse(text);
            field.pseudoClassStateChanged(Styles.STATE_DANGER, typed.isEmpty());
            if (field.isFocused()) {
                typed.ifPresent(changed);
            }
        });
        field.focusedProperty().subscribe((old, focused) -> show.run());
        return field;
    }

    static OptionalDouble parse(String text) {
        String[] parts = text.replace(',', '.').replace('−', '-').split("/", 2);
        try {
            double number = Double.parseDouble(parts[0]) / (parts.length == 2 ? Double.parseDouble(parts[1]) : 1);
            return Double.isFinite(number) ? OptionalDouble.of(number) : OptionalDouble.empty();
        } catch (NumberFormatException notYet) {
            return OptionalDouble.empty();
        }
    }
}
