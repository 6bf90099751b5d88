package org.isolab.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.isolab.course.prose.Formula;
import org.isolab.course.prose.Markdown;
import org.isolab.course.prose.Typesetter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RussianLabsTest {
    private static final String RUSSIAN = "ru";
    /** Arguments, variants and code. */
    private static final Pattern MARK = Pattern.compile("\\{\\d}|<<.+?>>|`.+?`");

    private static final Pattern WORDS_IN_FORMULA = Pattern.compile("\\\\(text|mathrm)\\{.*?}");
    private static final Pattern NO_PROSE = Pattern.compile("\\$.*?\\$|`.*?`");
    private static final Pattern LATIN_WORD = Pattern.compile("[A-Za-z]{3}");
    private static final Pattern CYRILLIC = Pattern.compile("\\p{IsCyrillic}");

    static List<String> labs() {
        return Lab.builtInIds();
    }

    @ParameterizedTest
    @MethodSource("labs")
    void everyTextAndHintIsTranslatedWithItsMarksAndFormulas(String id) throws IOException {
        LabFiles files = LabFiles.shipped(id);
        Map<String, String> english = byKey("", files.get(LabFiles.TEXTS));
        Map<String, String> russian = byKey("", files.get(LabFiles.translation(RUSSIAN)));

        russian.keySet().removeIf(key -> key.contains(".comments."));

        assertThat(russian.keySet()).containsExactlyInAnyOrderElementsOf(english.keySet());
        SoftAssertions.assertSoftly(softly -> english.forEach((key, original) -> {
            String translated = russian.getOrDefault(key, "");
            softly.assertThat(kept(translated)).as(id + key).isEqualTo(kept(original));
            if (LATIN_WORD.matcher(NO_PROSE.matcher(original).replaceAll("")).find()) {
                softly.assertThat(translated).as(id + key).containsPattern(CYRILLIC);
            }
        }));
    }

    @ParameterizedTest
    @MethodSource("labs")
    void theLabLoadsInRussianWithAStudentsNumbers(String id) throws IOException {
        Lab lab = Lab.read(LabFiles.shipped(id), RUSSIAN).forStudent("Анна Петрова");

        assertThat(lab.title()).containsPattern(CYRILLIC);
        assertThat(lab.steps()).allSatisfy(step -> {
            assertThat(step.title()).containsPattern(CYRILLIC);
            assertThat(step.text()).containsPattern(CYRILLIC).doesNotContain("<<");
            assertThat(Markdown.formulas(step.text()))
                    .filteredOn(formula -> CYRILLIC.matcher(formula.latex()).find())
                    .allSatisfy(formula -> assertThat(Typesetter.fault(formula)).isEmpty());
        });
    }

    @ParameterizedTest
    @MethodSource("labs")
    void commentsInTheWorkAreRussianAndAnUntouchedStepStaysSoInEitherLanguage(String id) throws IOException {
        Lab english = Lab.read(LabFiles.shipped(id), "en");
        for (Step step : Lab.read(LabFiles.shipped(id), RUSSIAN).steps()) {
            assertThat((step.start() + "\n" + step.solution()).lines().filter(line -> line.contains("# ")))
                    .allMatch(line -> CYRILLIC.matcher(line).find());
            Step same = english.step(step.id()).orElseThrow();
            assertThat(same.isBegun(step.start())).isFalse();
            assertThat(same.isBegun(step.solution())).isTrue();
        }
    }

    @Test
    void aLabWithNoTranslationStillGivesTheStandardReasonsInRussian(@TempDir Path folder) throws IOException {
        Lab lab = Lab.read(LabFiles.in(ManualsLab.writeInto(folder)), RUSSIAN);

        assertThat(lab.title()).isEqualTo("A washer");
        assertThat(lab.source().wording().reason("union.found", "a | b")).isEqualTo("Объединение: a | b.");
    }

    /** What a translation may move about or repeat, but not change. */
    private static List<String> kept(String text) {
        Stream<String> formulas = Markdown.formulas(text).stream()
                .map(Formula::latex)
                .map(latex -> WORDS_IN_FORMULA.matcher(latex).replaceAll("…"));
        return Stream.concat(MARK.matcher(text).results().map(MatchResult::group), formulas)
                .distinct()
                .sorted()
                .toList();
    }

    private static Map<String, String> byKey(String key, Yaml value) throws LabException {
        Map<String, String> texts = new TreeMap<>();
        if (value.isMap()) {
            for (var entry : value.entries().entrySet()) {
                texts.putAll(byKey(key + "." + entry.getKey(), entry.getValue()));
            }
        } else if (value.isList()) {
            List<Yaml> items = value.items();
            for (int index = 0; index < items.size(); index++) {
                texts.putAll(byKey(key + "[" + index + "]", items.get(index)));
            }
        } else {
            texts.put(key, value.text());
        }
        return texts;
    }
}
