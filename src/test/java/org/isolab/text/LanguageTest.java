package org.isolab.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.api.Test;

class LanguageTest {
    private static final Texts SHELL = Texts.of("shell");

    @Test
    void textsFollowTheSystem() {
        try (var system = new SystemLocale("ru-RU")) {
            assertThat(SHELL.get("save")).isEqualTo("Сохранить");
        }
        try (var system = new SystemLocale("de-DE")) {
            assertThat(SHELL.get("save")).isEqualTo("Save");
        }
    }

    @Test
    void englishCanBeChosenOnARussianSystem() {
        try (var system = new SystemLocale("ru-RU")) {
            assertThat(SHELL.in(Language.ENGLISH, "save")).isEqualTo("Save");
            Language.ENGLISH.use();
            assertThat(SHELL.get("save")).isEqualTo("Save");
            assertThat(Locale.getDefault(Locale.Category.FORMAT).toLanguageTag())
                    .isEqualTo("ru-RU");
        }
    }

    @Test
    void russianCanBeChosenOnAnEnglishSystemAndKeepsTheDecimalPoint() {
        try (var system = new SystemLocale("en-US")) {
            Language.RUSSIAN.use();
            assertThat(Texts.of("lesson").get("score", 12.5, 1000)).isEqualTo("Баллы: 12.5 из 1000");
        }
    }

    @Test
    void aLanguageIsNamedAsLocalesAre() {
        for (String name : new String[] {"ru", "RU", "ru-RU", " ru_RU.UTF-8"}) {
            assertThat(Language.named(name)).contains(Language.RUSSIAN);
        }
        assertThat(Language.named("rue")).isEmpty();
        assertThat(Language.named("")).isEmpty();
    }
}
