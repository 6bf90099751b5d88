package org.isolab.ui.shell;

import java.util.Locale;
import java.util.Map;
import javafx.scene.Scene;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;

/** The shortcuts that differ by system, as {@link Action#keys} reads them. */
public record Keys(String redo, String fullScreen, String complete) {
    public static final Keys OF_THIS_SYSTEM = on(System.getProperty("os.name"));

    /** Other keys that people press for a command, each with the keys that its menu item may show. */
    private static final Map<String, String> SYNONYMS = Map.of(
            "Shortcut+Add", "Shortcut+Equals",
            "Shortcut+Plus", "Shortcut+Equals",
            "Shortcut+Shift+Equals", "Shortcut+Equals",
            "Shortcut+Subtract", "Shortcut+Minus",
            "Shortcut+Y", "Shortcut+Shift+Z",
            "Shortcut+Shift+Z", "Shortcut+Y");

    /** macOS keeps F11 for the desktop, and Ctrl+Space for changing the keyboard's layout. */
    static Keys on(String system) {
        String name = system.toLowerCase(Locale.ROOT);
        if (name.startsWith("mac")) {
            return new Keys("Shortcut+Shift+Z", "Ctrl+Shortcut+F", "Alt+Esc");
        }
        return new Keys(name.startsWith("windows") ? "Shortcut+Y" : "Shortcut+Shift+Z", "F11", "Ctrl+Space");
    }

    /** As the system's menus write them. */
    public static String shown(String keys) {
        return KeyCombination.valueOf(keys).getDisplayText();
    }

    static void addSynonyms(Scene scene) {
        scene.addEventHandler(
                KeyEvent.KEY_PRESSED,
                event -> SYNONYMS.forEach((pressed, meant) -> {
                    if (event.isShortcutDown()
                            && KeyCombination.valueOf(pressed).match(event)) {
                        Runnable command = scene.getAccelerators().get(KeyCombination.valueOf(meant));
                        if (command != null) {
                            command.run();
                            event.consume();
                        }
                    }
                }));
    }
}
