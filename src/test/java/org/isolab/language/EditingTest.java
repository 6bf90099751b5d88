package org.isolab.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** In these texts ‸ marks the caret. */
class EditingTest {
    private static String kinds(String text) {
        return Token.scan(text).stream()
                .filter(token -> token.kind() != Token.Kind.PUNCTUATION && token.kind() != Token.Kind.OPERATOR)
                .map(token -> token.span().in(text) + ":" + token.kind())
                .collect(Collectors.joining(" "));
    }

    private static List<String> completed(String marked) {
        String text = marked.replace("‸", "");
        return Completion.at(text, marked.indexOf('‸')).stream()
                .map(each -> text.substring(0, each.start()) + each.insert() + text.substring(each.end()))
                .toList();
    }

    private static String builtinAt(String marked) {
        return String.valueOf(Completion.builtinAt(marked.replace("‸", ""), marked.indexOf('‸')));
    }

    @Test
    void highlightingFollowsTheScopes() {
        assertThat(kinds("box = box(X) # c\nf(x) = x | box\nshow(x,\n color = \"red\")"))
                .isEqualTo("box:DEFINITION box:BUILTIN X:COORDINATE # c:COMMENT f:DEFINITION x:NAME x:NAME"
                        + " |:SET_OPERATOR box:NAME show:STATEMENT x:COORDINATE color:LABEL \"red\":TEXT");
    }

    @Test
    void highlightingSurvivesAHalfTypedScene() {
        assertThat(kinds("a = sin(2 $\nb = \"re"))
                .isEqualTo("a:DEFINITION sin:BUILTIN 2:NUMBER $:INVALID b:DEFINITION \"re:TEXT");
    }

    @Test
    void completionOffersWhatIsInScope() {
        assertThat(completed("show(Sph‸)")).containsExactly("show(sphere()");
        assertThat(completed("show(sp‸he(1))")).containsExactly("show(sphere(1))");
        assertThat(completed("torn = 1\na = tor‸\ntort = 2"))
                .startsWith("torn = 1\na = torn\ntort = 2", "torn = 1\na = torus(\ntort = 2")
                .noneMatch(text -> text.contains("a = tort"));
        assertThat(completed("f(width) = wi‸")).containsExactly("f(width) = width");
        assertThat(completed("f(width) = 1\nb = wi‸")).isEmpty();
        assertThat(completed("a = _radi‸")).containsExactly("a = offset_radius(", "a = repeat_radial(");
    }

    @Test
    void completionOffersLabelsAndColours() {
        assertThat(completed("show(x, refl‸")).containsExactly("show(x, reflect = ");
        assertThat(completed("show(x, \"toma‸)")).containsExactly("show(x, \"tomato\")");
        assertThat(completed("show(x, \"toma‸\")")).containsExactly("show(x, \"tomato\")");
        assertThat(completed("# sph‸")).isEmpty();
    }

    @Test
    void helpFollowsTheCaret() {
        assertThat(builtinAt("show(move(sphere(1), x‸")).isEqualTo("move");
        assertThat(builtinAt("show(move(sph‸ere(1), 1, 0, 0))")).isEqualTo("sphere");
        assertThat(builtinAt("move(a) = a\nb = move(‸")).isEqualTo("null");
    }
}
