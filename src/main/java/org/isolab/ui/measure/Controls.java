package org.isolab.ui.measure;

import atlantafx.base.theme.Styles;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.isolab.measure.Study;
import org.isolab.text.Texts;
import org.isolab.ui.shell.Action;
import org.isolab.ui.shell.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** Controls that show a part of the study and change it, and follow when it is undone or replaced. */
final class Controls {
    private Controls() {}

    /** Tells of the user's changes only. */
    static <S, T> void link(Property<T> control, ObservableValue<S> source, Function<S, T> part, Consumer<T> change) {
        AtomicBoolean following = new AtomicBoolean();
        source.subscribe(now -> {
            following.set(true);
            control.setValue(part.apply(now));
            following.set(false);
        });
        control.addListener((property, old, value) -> {
            if (!following.get()) {
                change.accept(value);
            }
        });
    }

    static BooleanProperty flag(ObservableValue<Study> study, Predicate<Study> part, Consumer<Boolean> change) {
        BooleanProperty flag = new SimpleBooleanProperty();
        link(flag, study, part::test, change);
        return flag;
    }

    /** A slider that takes the room left in its row, between buttons that step it finely. */
    static HBox stepped(Slider slider, String name, IntConsumer step) {
        Texts texts = Texts.of("measuretab");
        slider.setAccessibleText(name);
        slider.getStyleClass().add(Styles.SMALL);
        HBox.setHgrow(slider, Priority.ALWAYS);
        var row = Widgets.styled(
                new HBox(
                        Action.of(texts.get("less", name), () -> step.accept(-1))
                                .button(Feather.MINUS),
                        slider,
                        Action.of(texts.get("more", name), () -> step.accept(1)).button(Feather.PLUS)),
                "stepped");
        HBox.setHgrow(row, Priority.ALWAYS);
        return row;
    }
}
