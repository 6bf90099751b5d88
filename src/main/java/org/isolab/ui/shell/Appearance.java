package org.isolab.ui.shell;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import javafx.application.Application;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.scene.Scene;
import javafx.scene.text.Font;

/** The theme and the size of type. Stylesheets measure in em, so everything grows with the type. */
final class Appearance {
    private static final int USUAL_SIZE = 13;
    private static final int PRESENTED_SIZE = 22;
    private static final int SMALLEST = 10;
    private static final int LARGEST = 32;
    private static final String SIZE_KEY = "type.size";
    private static final List<String> CODE_FONTS =
            List.of("Cascadia Mono", "Consolas", "Menlo", "DejaVu Sans Mono", "Liberation Mono");

    private final Settings settings;
    private final BooleanProperty dark;
    private final ReadOnlyIntegerWrapper typeSize = new ReadOnlyIntegerWrapper();
    private boolean presenting;

    Appearance(Settings settings) {
        this.settings = settings;
        dark = settings.flag("dark", false);
        typeSize.set(clamped((int) settings.number(SIZE_KEY, USUAL_SIZE)));
    }

    BooleanProperty dark() {
        return dark;
    }

    ReadOnlyIntegerProperty typeSize() {
        return typeSize.getReadOnlyProperty();
    }

    void enlarge() {
        resize(typeSize.get() + (typeSize.get() < 16 ? 1 : 2));
    }

    void reduce() {
        resize(typeSize.get() - (typeSize.get() <= 16 ? 1 : 2));
    }

    void resetSize() {
        resize(presenting ? PRESENTED_SIZE : USUAL_SIZE);
    }

    /** Presenter mode keeps a size of its own. */
    void present(boolean on) {
        presenting = on;
        typeSize.set(clamped((int) settings.number(sizeKey(), on ? PRESENTED_SIZE : USUAL_SIZE)));
    }

    private String sizeKey() {
        return presenting ? SIZE_KEY + ".presented" : SIZE_KEY;
    }

    private void resize(int size) {
        typeSize.set(clamped(size));
        settings.put(sizeKey(), typeSize.get());
    }

    private static int clamped(int size) {
        return Math.max(SMALLEST, Math.min(LARGEST, size));
    }

    void applyTo(Scene scene) {
        dark.subscribe(isDark -> {
            Application.setUserAgentStylesheet(
                    (isDark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
            restyle(scene);
        });
        typeSize.subscribe(() -> restyle(scene));
    }

    /** Stylesheets rather than a style on the root, because menus and dialogs take only those from their window. */
    private void restyle(Scene scene) {
        String codeFont = CODE_FONTS.stream()
                .filter(Font.getFamilies()::contains)
                .findFirst()
                .orElse("Monospaced");
        String measured = ".root { -fx-font-size: " + typeSize.get() + "px; }"
                + " .ikonli-font-icon { -fx-icon-size: " + typeSize.get() * 8 / 7 + "px; }"
                + " .code, .code .text { -fx-font-family: \"" + codeFont + "\"; }";
        scene.getStylesheets()
                .setAll(Styles.toDataURI(measured), stylesheet(dark.get() ? "dark" : "light"), stylesheet("shell"));
    }

    static String stylesheet(String name) {
        return Objects.requireNonNull(Appearance.class.getResource("/assets/styles/" + name + ".css"), name)
                .toExternalForm();
    }
}
