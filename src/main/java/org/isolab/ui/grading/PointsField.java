package org.isolab.ui.grading;

import atlantafx.base.theme.Styles;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.TextField;
import org.isolab.grading.Points;
import org.isolab.ui.shell.Widgets;

/** A field for points in which each keystroke counts at once, so that there is nothing to confirm or to lose. */
final class PointsField {
    private final TextField field = Widgets.styled(new TextField(), "points-field");
    private double shown;
    private boolean changing;

    /** It is told each number that is typed, and no number when the field is emptied. */
    PointsField(Consumer<OptionalDouble> typed, double whenEmpty) {
        field.textProperty().addListener((property, old, text) -> {
            OptionalDouble number = Points.parse(text);
            boolean wrong = number.isEmpty() && !text.isBlank();
            field.pseudoClassStateChanged(Styles.STATE_DANGER, wrong);
            if (!changing && !wrong) {
                changing = true;
                shown = number.orElse(whenEmpty);
                typed.accept(number);
                changing = false;
            }
        });
        field.focusedProperty().addListener((property, old, focused) -> {
            show(shown);
            if (focused) {
                // Later, or the click that gave the focus would undo it.
                Platform.runLater(field::selectAll);
            }
        });
        field.setOnAction(event -> show(shown));
    }

    TextField node() {
        return field;
    }

    /** What is being typed is left as it is until the field is left. */
    void show(double points) {
        shown = points;
        if (!changing) {
            changing = true;
            field.setText(Points.text(points));
            changing = false;
        }
    }
}
