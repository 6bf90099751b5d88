package org.isolab.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.isolab.language.Builtin;
import org.isolab.language.Completion;
import org.isolab.language.Program;
import org.isolab.language.SceneException;
import org.isolab.ui.editor.EditorModel.Aids;
import org.isolab.ui.editor.EditorModel.Offer;
import org.junit.jupiter.api.Test;

class EditorModelTest {
    private static Aids typed(String text) {
        return EditorModel.aidsFor(text, text.length(), findingsOf(text), Offer.WHILE_TYPING);
    }

    private static Findings findingsOf(String text) {
        try {
            return new Findings(text, null, Program.parse(text).warnings());
        } catch (SceneException mistake) {
            return new Findings(text, mistake.diagnostic(), List.of());
        }
    }

    private static List<String> styled(Aids aids, String style) {
        List<String> stretches = new ArrayList<>();
        int start = 0;
        for (Highlighter.Run run : aids.runs()) {
            if (run.styles().contains(style)) {
                stretches.add(aids.text().substring(start, start + run.length()));
            }
            start += run.length();
        }
        return stretches;
    }

    @Test
    void stylesTokensTheErrorAndTheBracketAtTheCaret() {
        Aids aids = typed("# note\nshow(torus(1, 2) | shpere(3))");
        assertThat(styled(aids, "token-comment")).containsExactly("# note");
        assertThat(styled(aids, "token-builtin")).containsExactly("torus");
        assertThat(styled(aids, "token-number")).containsExactly("1", "2", "3");
        assertThat(styled(aids, "error-mark")).containsExactly("shpere");
        assertThat(styled(aids, "paired")).containsExactly("(", ")");
    }

    @Test
    void anErrorAtTheEndOfTheTextStillHasAMark() {
        assertThat(styled(typed("a = 1 +\n"), "error-mark")).isNotEmpty();
    }

    @Test
    void findingsOfAnotherVersionMarkNothing() {
        Aids aids = EditorModel.aidsFor("show(x)", 0, findingsOf("show(shpere(1))"), Offer.NONE);
        assertThat(styled(aids, "error-mark")).isEmpty();
    }

    @Property(tries = 300, seed = "2")
    void stylesCoverAnyTextAtAnyCaret(
            @ForAll
                    @Chars({'a', 'x', 'ш', '1', '.', '(', ')', '[', ',', '=', '"', '#', '|', ' ', '\n', '²', '\t'})
                    @StringLength(max = 20)
                    String text) {
        Findings findings = findingsOf(text);
        for (int caret = 0; caret <= text.length(); caret++) {
            Aids aids = EditorModel.aidsFor(text, caret, findings, Offer.ON_REQUEST);
            assertThat(aids.runs().stream().mapToInt(Highlighter.Run::length).sum())
                    .isEqualTo(text.length());
        }
    }

    @Test
    void onlyTheCharactersWhoseStyleChangesAreRestyled() {
        String text = "a = (1)\nshow(a)";
        List<Highlighter.Run> away = Highlighter.runs(text, 0, Findings.NONE);
        List<Highlighter.Run> atBracket = Highlighter.runs(text, 7, Findings.NONE);
        assertThat(Highlighter.difference(text, away, atBracket).stream()).containsExactly(4, 6);
    }

    @Test
    void offersFromTheSecondLetterWithSignatureAndHelp() {
        assertThat(typed("show(t").completions()).isEmpty();
        Completion first = typed("show(toru").completions().get(0);
        assertThat(first.label()).isEqualTo("torus(major, minor)");
        assertThat(first.help()).isNotBlank();
        assertThat(typed("show(torus(1, ").help().map(Builtin::name)).contains("torus");
    }

    @Test
    void enterAfterAWholeNameAddsNothingToIt() {
        String text = "rod2 = x\nrod = y\na = rod";
        Completion first = typed(text).completions().get(0);
        assertThat(EditorModel.current(text, text.length(), first)).isEmpty();
    }

    @Test
    void aCompletionFromAnOlderListReplacesTheWholeWord() {
        Completion old = typed("a = tor").completions().get(0);
        Completion now = EditorModel.current("a = toru", 8, old).orElseThrow();
        assertThat(List.of(now.start(), now.end())).containsExactly(4, 8);
    }

    @Test
    void commentsLinesOutAndBackIn() {
        String lines = "a = 1\n\n  # kept\n  b = 2";
        assertThat(EditorModel.withCommentsToggled(lines)).isEqualTo("# a = 1\n\n#   # kept\n#   b = 2");
        assertThat(EditorModel.withCommentsToggled(EditorModel.withCommentsToggled(lines)))
                .isEqualTo(lines);
    }
}
