package org.isolab.ui.shell;

import java.util.Optional;
import javafx.scene.control.Menu;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.ToggleGroup;
import org.isolab.text.Language;
import org.isolab.text.Texts;

/** The choice of language. It holds from the next start, since a rebuilt window would lose every undo history. */
final class LanguageMenu {
    private static final Texts TEXTS = Texts.of("shell");
    private static final String KEY = "language";

    private LanguageMenu() {}

    static Optional<Language> chosen(Settings settings) {
        return Language.named(settings.get(KEY, ""));
    }

    static Menu of(Settings settings, Dialogs dialogs) {
        var menu = new Menu(TEXTS.get("language"));
        menu.getItems().add(item(TEXTS.get("language.system"), "", settings, dialogs));
        for (Language language : Language.values()) {
            menu.getItems().add(item(language.ownName(), language.code(), settings, dialogs));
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

    private static RadioMenuItem item(String name, String code, Settings settings, Dialogs dialogs) {
        var item = new RadioMenuItem(name);
        item.setUserData(code);
        item.setOnAction(event -> {
            settings.put(KEY, code);
            Language next = chosen(settings).orElseGet(Language::usual);
            if (next != Language.current()) {
                dialogs.tellNotice(TEXTS.in(next, "language.chosen"), TEXTS.in(next, "language.detail"));
            }
        });
        return item;
    }
}
