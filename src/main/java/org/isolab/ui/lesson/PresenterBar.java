package org.isolab.ui.lesson;

import java.util.EnumMap;
import java.util.Map;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.event.EventHandler;
import javafx.geometry.Insets;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.fxmisc.richtext.GenericStyledArea;
import org.isolab.course.Verdict;
import org.isolab.course.prose.Formula;
import org.isolab.course.prose.Markdown;
import org.isolab.text.Texts;
import org.isolab.ui.shell.Action;
import org.isolab.ui.shell.Widgets;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** What lies under the picture in presenter mode, and the keys that go with it. */
final class PresenterBar {
    private static final Texts TEXTS = Texts.of("lesson");

    private final LessonModel model;
    private final BooleanProperty presenting;
    private final HBox switches = Widgets.styled(new HBox(), "line");
    private final VBox root = Widgets.styled(new VBox(), "presenter-bar");
    private final Map<KeyCode, ButtonBase> letters = new EnumMap<>(KeyCode.class);
    private final EventHandler<KeyEvent> keys = this::keyPressed;

    PresenterBar(LessonModel model, BooleanProperty presenting, BooleanProperty text, BooleanProperty solution) {
        this.model = model;
        this.presenting = presenting;
        ObservableValue<Boolean> inLab = model.when(now -> true);
        Widgets.shownWhen(inLab, add(TEXTS.get("present.text"), KeyCode.T, text));
        Widgets.shownWhen(model.when(now -> now.offersSolution(true)), add(TEXTS.get("solution"), KeyCode.S, solution));
        ButtonBase previous = Action.of(TEXTS.get("previous.item"), () -> move(-1))
                .keys("Left")
                .enabledWhen(model.when(now -> now.index() > 0))
                .button(Feather.CHEVRON_LEFT);
        ButtonBase next = Action.of(TEXTS.get("next.item"), () -> move(1))
                .keys("Right")
                .enabledWhen(model.when(now -> !now.isLast()))
                .button(Feather.CHEVRON_RIGHT);
        ButtonBase stop = Action.of(TEXTS.get("present.stop"), () -> presenting.set(false))
                .keys("Esc")
                .button(Feather.X);
        var title = Widgets.styled(new Label(), "heading");
        title.setId("presented-title");
        var place = Widgets.styled(Widgets.rigid(new Label()), "muted");
        VBox formula = Widgets.styled(new VBox(), "caption");
        Parts.follow(model, Standing::step, now -> {
            title.setText(now.step().title());
            place.setText(TEXTS.get("present.place", now.index() + 1, now.count()));
            formula.getChildren()
                    .setAll(Markdown.formulas(now.step().text()).stream()
                            .filter(Formula::isDisplayed)
                            .limit(1)
                            .map(FormulaView::new)
                            .toList());
            formula.setPadding(formula.getChildren().isEmpty() ? Insets.EMPTY : new Insets(8, 0, 2, 0));
        });
        Widgets.shownWhen(inLab.flatMap(open -> text.map(beside -> open && !beside)), formula);
        Judging judging = model.judging();
        FontIcon done = Widgets.styled(new FontIcon(Feather.CHECK_CIRCLE), "passed");
        done.visibleProperty()
                .bind(judging.checking()
                        .flatMap(checking -> judging.verdict()
                                .map(found -> !checking
                                        && found.filter(Verdict::passed).isPresent())));
        HBox where = Widgets.shownWhen(inLab, Widgets.styled(new HBox(previous, place, next, title, done), "line"));
        root.getChildren()
                .addAll(
                        formula,
                        Widgets.styled(new HBox(where, Widgets.spacer(), Widgets.rigid(switches), stop), "line"));
        Widgets.shownWhen(presenting, root);
        Widgets.addStylesheet(root, "lesson");
        Widgets.addStylesheet(root, "prose");
        root.sceneProperty().subscribe((old, scene) -> {
            if (old != null) {
                old.removeEventFilter(KeyEvent.KEY_PRESSED, keys);
            }
            if (scene != null) {
                scene.addEventFilter(KeyEvent.KEY_PRESSED, keys);
            }
        });
        presenting.subscribe(() -> takeKeyboard());
    }

    Region node() {
        return root;
    }

    /** A switch that one letter works too. */
    ButtonBase add(String caption, KeyCode letter, BooleanProperty state) {
        ButtonBase button = Action.toggle(caption, state).button(TEXTS.get("present.key", caption, letter.getName()));
        button.addEventHandler(ActionEvent.ACTION, event -> takeKeyboard());
        letters.put(letter, button);
        switches.getChildren().add(button);
        return button;
    }

    /** An editor takes the keyboard whenever it is given a text, and would then eat the presenter's keys. */
    private void takeKeyboard() {
        if (presenting.get()) {
            Platform.runLater(root::requestFocus);
        }
    }

    private void move(int steps) {
        model.move(steps);
        takeKeyboard();
    }

    /** The page keys, which a presenter's clicker sends, work even while typing. */
    private void keyPressed(KeyEvent event) {
        if (!presenting.get() || event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        KeyCode key = event.getCode();
        Object target = event.getTarget();
        boolean typing = target instanceof TextInputControl || target instanceof GenericStyledArea<?, ?, ?>;
        boolean arrowsFree = !typing && !(target instanceof Slider);
        ButtonBase button = letters.get(key);
        if (key == KeyCode.PAGE_DOWN || (key == KeyCode.RIGHT && arrowsFree) || (key == KeyCode.SPACE && !typing)) {
            move(1);
        } else if (key == KeyCode.PAGE_UP || (key == KeyCode.LEFT && arrowsFree)) {
            move(-1);
        } else if (key == KeyCode.ESCAPE && typing) {
            root.requestFocus();
        } else if (key == KeyCode.ESCAPE) {
            presenting.set(false);
        } else if (button != null && button.isVisible() && !typing) {
            // The bar keeps the keyboard, so that the letter is not typed into an editor that the switch brings out.
            button.fire();
            root.requestFocus();
        } else {
            return;
        }
        event.consume();
    }
}
