package org.isolab.text;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A language that the bundles are written in. The one in use is Java's default locale for display. */
public enum Language {
    ENGLISH("en", "English"),
    RUSSIAN("ru", "Русский");

    /** Read before any choice replaces it. */
    private static final Locale SYSTEM = Locale.getDefault(Locale.Category.DISPLAY);

    private final String code;
    private final String ownName;

    Language(String code, String ownName) {
        this.code = code;
        this.ownName = ownName;
    }

    /** Reads a name such as {@code ru}, {@code ru-RU} or {@code ru_RU.UTF-8}. */
    public static Optional<Language> named(String name) {
        String code = name.strip().replaceFirst("[-_.].*", "");
        return Arrays.stream(values())
                .filter(language -> language.code.equalsIgnoreCase(code))
                .findFirst();
    }

    /** The language that the variable {@code ISOLAB_LANG} names. */
    public static Optional<Language> ofEnvironment() {
        return named(System.getenv().getOrDefault("ISOLAB_LANG", ""));
    }

    /** The language of a user who has chosen none in the window. */
    public static Language usual() {
        return ofEnvironment().or(() -> named(SYSTEM.getLanguage())).orElse(ENGLISH);
    }

    public static Language current() {
        return named(Locale.getDefault(Locale.Category.DISPLAY).getLanguage()).orElse(ENGLISH);
    }

    public String code() {
        return code;
    }

    public String ownName() {
        return ownName;
    }

    /** Gives all later texts in this language, JavaFX's own too. The system's way of writing dates stays. */
    public void use() {
        Locale format = Locale.getDefault(Locale.Category.FORMAT);
        Locale.setDefault(Locale.forLanguageTag(code));
        Locale.setDefault(Locale.Category.FORMAT, format);
    }

    /** English is in the bundles without a suffix. Asked for "en", Java would prefer the system's language to them. */
    Locale bundleLocale() {
        return this == ENGLISH ? Locale.ROOT : Locale.forLanguageTag(code);
    }
}
