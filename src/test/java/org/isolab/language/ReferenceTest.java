package org.isolab.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds docs/language.md to the declarations. A failure prints the table that the page should have. */
class ReferenceTest {
    private static String page;

    @BeforeAll
    static void read() throws IOException {
        page = Files.readString(Path.of("../docs/language.md")).replace("\r\n", "\n");
    }

    static String table(Group group) {
        StringBuilder table = new StringBuilder("| Name | Meaning | Example |\n|---|---|---|\n");
        for (Builtin builtin : Builtins.in(group)) {
            String calls =
                    builtin.signatures().stream().map(each -> "`" + each + "`").collect(Collectors.joining("<br>"));
            String help = builtin.help().replace("*", "\\*");
            String example = "`" + builtin.example().replace("\n", "`<br>`") + "`";
            table.append("| ")
                    .append(String.join(" | ", calls, help.replace("|", "\\|"), example.replace("|", "\\|")))
                    .append(" |\n");
        }
        return table + "\n";
    }

    @ParameterizedTest
    @EnumSource
    void eachGroupHasItsTable(Group group) {
        assertThat(page).contains("### " + group.title() + "\n");
        assertThat(page.contains(table(group))).as(table(group)).isTrue();
    }

    @Test
    void everySceneOnThePageIsClean() {
        List<String> scenes = Pattern.compile("```iso\n(.*?)```", Pattern.DOTALL)
                .matcher(page)
                .results()
                .map(match -> match.group(1))
                .toList();

        assertThat(scenes)
                .isNotEmpty()
                .allSatisfy(scene -> assertThat(Program.parse(scene).warnings()).isEmpty());
    }

    @Test
    void theLimitsAreStated() {
        for (int limit : List.of(
                Limits.TEXT_LENGTH,
                Limits.NESTING,
                Limits.PARAMETERS,
                Limits.POINTS,
                Limits.CALL_DEPTH,
                Limits.STEPS,
                Limits.OPERATIONS,
                Limits.SHOWS,
                Limits.LIGHTS)) {
            assertThat(page).contains(String.format(Locale.ROOT, "| %,d |", limit));
        }
    }
}
