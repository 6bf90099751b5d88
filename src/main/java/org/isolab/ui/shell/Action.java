package org.isolab.ui.shell;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** A command or a switch, declared once and shown as a menu item and as any number of buttons. */
public final class Action {
    private final String label;
    private final Runnable command;
    private final @Nullable BooleanProperty state;
    private final BooleanProperty disabled = new SimpleBooleanProperty();
    private @Nullable KeyCombination shortcut;

    private Action(String label, Runnable command, @Nullable BooleanProperty state) {
        this.label = label;
        this.command = command;
        this.state = state;
    }

    public static Action of(String label, Runnable command) {
        return new Action(label, command, null);
    }

    public static Action toggle(String label, BooleanProperty state) {
        return new Action(label, () -> {}, state);
    }

    /** One of several that exclude each other. Choosing it again leaves it chosen. */
    public static Action choice(String label, ObservableValue<Boolean> chosen, Runnable choose) {
        var state = new SimpleBooleanProperty();
        chosen.subscribe(now -> state.set(now));
        return new Action(
                label,
                () -> {
                    choose.run();
                    state.set(chosen.getValue());
                },
                state);
    }

    /** The choice of one value of a property. */
    public static <T> Action choice(String label, Property<T> property, T value) {
        return choice(label, property.map(value::equals), () -> property.setValue(value));
    }

    public static Menu menu(String title, List<Action> actions) {
        var menu = new Menu(title);
        actions.forEach(action -> menu.getItems().add(action.menuItem()));
        return menu;
    }

    /** Keys as {@link KeyCombination#valueOf} reads them; "Shortcut" is Ctrl, or Command on macOS. */
    public Action keys(String keys) {
        shortcut = KeyCombination.valueOf(keys);
        return this;
    }

    public Action enabledWhen(ObservableValue<Boolean> enabled) {
        disabled.bind(enabled.map(value -> !value));
        return this;
    }

    public MenuItem menuItem() {
        MenuItem item;
        if (state == null) {
            item = new MenuItem(label);
        } else {
            var check = new CheckMenuItem(label);
            check.selectedProperty().bindBidirectional(state);
            item = check;
        }
        item.setMnemonicParsing(false);
        item.setAccelerator(shortcut);
        item.setOnAction(event -> command.run());
        item.disableProperty().bind(disabled);
        return item;
    }

    /** A toolbar button, which tells the command's full name and shortcut in a tooltip. */
    public ButtonBase button(String caption) {
        ButtonBase button;
        if (state == null) {
            button = new Button();
        } else {
            var toggle = new ToggleButton();
            toggle.selectedProperty().bindBidirectional(state);
            button = toggle;
        }
        var tooltip = new Tooltip(shortcut == null ? label : label + " (" + shortcut.getDisplayText() + ")");
        tooltip.setShowDelay(Duration.millis(300));
        button.setTooltip(tooltip);
        button.setText(caption);
        button.setAccessibleText(label);
        button.setFocusTraversable(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.getStyleClass().addAll(Styles.FLAT, "tool");
        button.setOnAction(event -> command.run());
        button.disableProperty().bind(disabled);
        return button;
    }

    public ButtonBase button(Ikon icon) {
        return button(icon, "");
    }

    /** A caption helps where the icon would not be guessed; it gives way when the row is short of room. */
    public ButtonBase button(Ikon icon, String caption) {
        ButtonBase button = button(caption);
        button.setGraphic(new FontIcon(icon));
        if (!caption.isEmpty()) {
            button.setMinWidth(Region.USE_COMPUTED_SIZE);
        }
        return button;
    }
}
