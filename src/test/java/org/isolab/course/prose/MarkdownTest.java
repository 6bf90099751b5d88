package org.isolab.course.prose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Take $a*b*c$ and $x_1 + x_2$.;  a*b*c|x_1 + x_2
            **Task.** $$ f \\setminus g $$;  f \\setminus g
            - in a list, $\\{a\\}$;          \\{a\\}
            It costs $5 or $6.;             ''
            Not \\$x\\$, nor `$x$`.;         ''
            Unclosed $x;                    ''
            """)
    void formulasAreKeptFromMarkdown(String text, String formulas) {
        assertThat(Markdown.formulas(text).stream().map(Formula::latex).collect(Collectors.joining("|")))
                .isEqualTo(formulas);
    }

    @Test
    void aFractionIsTallerThanItsPartsAndHangsBelowTheBaseline() {
        List<Formula> formulas = Markdown.formulas("$a$ $$\\frac{a}{a}$$");
        Optional<Typesetter.Print> letter = Typesetter.print(formulas.get(0), 20);
        assumeTrue(letter.isPresent(), "this Java has no fonts");
        Typesetter.Print fraction = Typesetter.print(formulas.get(1), 20).orElseThrow();

        assertThat(formulas).extracting(Formula::isDisplayed).containsExactly(false, true);
        assertThat(fraction.height()).isGreaterThan(2 * letter.get().height());
        assertThat(fraction.baseline()).isBetween(0.5 * fraction.height(), 0.8 * fraction.height());
        assertThat(Arrays.stream(fraction.argb(0x123456)))
                .anyMatch(pixel -> pixel >>> 24 > 128 && (pixel & 0xFFFFFF) == 0x123456);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\\includegraphics{a.png}", "\\newcommand{\\a}{b}", "\\rule{9000cm}{9000cm}", "\\nosuch"})
    void aFormulaOpensNoFileAndTakesNoGreatRoom(String latex) {
        assertThat(Typesetter.print(new Formula(latex, false), 16)).isEmpty();
    }
}
