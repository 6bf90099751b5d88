package org.isolab.ui.shell;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.Menu;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.ToggleGroup;
import org.isolab.text.Language;
import org.isolab.text.Texts;

/** The choice of language. */
public final class LanguageMenu {
    private static final Texts TEXTS = Texts.of("shell");
    private static final String KEY = "language";

    private LanguageMenu() {}

    /** Empty if the user follows the system. */
    public static Optional<Language> chosen(Settings settings) {
        return Language.named(settings.get(KEY, ""));
    }

    static Menu of(Settings settings, Consumer<Language> speak) {
        var menu = new Menu(TEXTS.get("language"));
        menu.getItems().add(item(TEXTS.get("language.system"), "", settings, speak));
        for (Language language : Language.values()) {
            menu.getItems().add(item(language.ownName(), language.code(), settings, speak));
        }
        var group = new ToggleGroup();
        menu.getItems().forEach(item -> group.getToggles().add((RadioMenuItem) item));
        Runnable showChoice = () -> {
            String code = chosen(settings).map(Language::code).orElse("");
            group.getToggles().forEach(item -> item.setSelected(code.equals(item.getUserData())));
        };
        showChoice.run();
        // Each tab has its own copy of the menu.
        menu.setOnShowing(event -> showChoice.run());
        return menu;
    }

    private static RadioMenuItem item(String name, String code, Settings settings, Consumer<Language> speak) {
        var item = new RadioMenuItem(name);
        item.setUserData(code);
        item.setOnAction(event -> {
            settings.put(KEY, code);
            // Later, because this menu goes with the old language, and has yet to close.
            Platform.runLater(() -> speak.accept(chosen(settings).orElseGet(Language::usual)));
        });
        return item;
    }
}
