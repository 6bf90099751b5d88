package org.isolab.ui.lesson;

import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.isolab.course.HandIn;
import org.isolab.course.Step;
import org.isolab.text.Texts;
import org.isolab.ui.shell.Widgets;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Pieces that the lesson's views share. */
final class Parts {
    private static final Texts TEXTS = Texts.of("lesson");

    private Parts() {}

    /** A button with the text of that key, and the key as its id. */
    static Button button(String key, Runnable command, String... styles) {
        var button = new Button(TEXTS.get(key));
        button.setId(key.replace('.', '-'));
        button.setMnemonicParsing(false);
        button.setOnAction(event -> command.run());
        return Widgets.styled(Widgets.styled(Widgets.rigid(button), "compact"), styles);
    }

    static Button button(String key, Ikon icon, Runnable command, String... styles) {
        Button button = button(key, command, styles);
        button.setGraphic(new FontIcon(icon));
        return button;
    }

    static FlowPane row(Node... buttons) {
        return Widgets.styled(new FlowPane(buttons), "buttons");
    }

    /** A box with a sentence and what can be done about it. */
    static VBox banner(String words, String style, Node... buttons) {
        VBox banner = Widgets.styled(new VBox(Widgets.paragraph(words)), "banner", style);
        banner.getChildren().addAll(buttons.length == 1 ? buttons[0] : row(buttons));
        return banner;
    }

    /** The student's name, which is taken on Enter and on leaving the field. */
    static TextField nameField(LessonModel model) {
        var field = new TextField();
        field.setPromptText(TEXTS.get("name"));
        field.setAccessibleText(TEXTS.get("name"));
        field.setTextFormatter(new TextFormatter<>(
                change -> change.getControlNewText().length() <= HandIn.LONGEST_NAME ? change : null));
        model.standing().map(now -> now.map(Standing::student).orElse("")).subscribe(name -> field.setText(name));
        field.setOnAction(event -> model.rename(field.getText()));
        field.focusedProperty().addListener((property, old, focused) -> {
            if (!focused) {
                model.rename(field.getText());
            }
        });
        return field;
    }

    /** Done, begun or not begun, by shape as well as by colour. */
    static FontIcon sign(Standing now, Step step) {
        if (now.passed().contains(step.id())) {
            return Widgets.styled(new FontIcon(Feather.CHECK_CIRCLE), "passed");
        }
        return Widgets.styled(new FontIcon(now.begun().contains(step.id()) ? Feather.EDIT_2 : Feather.CIRCLE), "open");
    }

    static String numbered(Standing now, int index) {
        return TEXTS.get("numbered", index + 1, now.lab().steps().get(index).title());
    }

    /** Runs with one part of the standing whenever that part changes, so that a keystroke rebuilds nothing. */
    static <T> void follow(LessonModel model, Function<Standing, T> part, Consumer<Standing> show) {
        model.standing()
                .map(now -> now.map(part))
                .subscribe(changed -> model.standing().get().ifPresent(show));
    }
}
