package org.isolab.language;

import java.util.List;
import java.util.Set;
import org.isolab.language.Lexeme.Sort;
import org.jspecify.annotations.Nullable;

/** Finds the real cause of an error where it is a habit from elsewhere: another language, or a decimal comma. */
final class Slips {
    private static final Set<String> POV_BLOCKS = Set.of(("camera light_source isosurface function sphere box cylinder"
                    + " cone torus plane object union difference intersection merge pigment texture finish background"
                    + " global_settings contained_by blob lathe prism superellipsoid sky_sphere interior material")
            .split(" "));
    private static final Set<String> POV_DIRECTIVES = Set.of("#declare", "#include", "#local", "#macro");
    private static final Set<String> GLSL_TYPES =
            Set.of("float", "void", "vec2", "vec3", "vec4", "mat2", "mat3", "mat4", "uniform", "precision");

    private Slips() {}

    /** For a text that the parser refused, or that has no statement. */
    static SceneException explainSyntax(SceneException error, List<Lexeme> lexemes) {
        int line = error.diagnostic().line();
        Span directive = null;
        for (int i = 0; i + 1 < lexemes.size(); i++) {
            Lexeme word = lexemes.get(i);
            Lexeme next = lexemes.get(i + 1);
            if (word.sort() == Sort.NAME
                    && POV_BLOCKS.contains(word.text())
                    && next.text().equals("{")) {
                return Messages.error(word.span(), "foreign.povray");
            }
            boolean declares = next.sort() == Sort.NAME && !next.startsLine();
            if (word.sort() == Sort.NAME && GLSL_TYPES.contains(word.text()) && declares) {
                return Messages.error(word.span(), "foreign.glsl");
            }
            if (directive == null && word.sort() == Sort.COMMENT) {
                String[] words = word.text().split("\\s+", 2);
                boolean code = word.text().contains("=") || word.text().contains("\"");
                directive = POV_DIRECTIVES.contains(words[0]) && code ? word.span() : null;
            }
            if (word.sort() == Sort.COMMENT && word.span().line() >= line && isBareColor(lexemes, i)) {
                Span span = word.span();
                return Messages.mendable(
                        new Span(span.start(), span.start() + 7, span.line(), span.column()),
                        '"' + word.text().substring(0, 7) + '"',
                        "color.quotes");
            }
        }
        return directive == null ? explain(error, lexemes) : Messages.error(directive, "foreign.povray");
    }

    /** For any error. */
    static SceneException explain(SceneException error, List<Lexeme> lexemes) {
        Span suspect = error.commaSuspect();
        int comma = suspect == null ? -1 : likeliestDecimalComma(lexemes, suspect);
        if (comma < 0) {
            return error;
        }
        Diagnostic advice = advice(lexemes, comma);
        return new SceneException(
                new Diagnostic(advice.span(), error.diagnostic().cause() + " " + advice.cause(), advice.suggestion()));
    }

    /** A notice if a solid's first size is written as in {@code cylinder(0,5)}, which is valid but empty. */
    static @Nullable Diagnostic zeroSize(List<Lexeme> lexemes, int name) {
        if (name + 4 >= lexemes.size() || !isDecimalComma(lexemes, name + 3)) {
            return null;
        }
        return lexemes.get(name + 1).is('(') && lexemes.get(name + 2).text().equals("0")
                ? advice(lexemes, name + 3)
                : null;
    }

    private static boolean isBareColor(List<Lexeme> lexemes, int comment) {
        Lexeme before = lexemes.get(Math.max(0, comment - 1));
        return (before.is('=') || before.is('(') || before.is(','))
                && !lexemes.get(comment).startsLine()
                && lexemes.get(comment).text().matches("#\\p{XDigit}{6}\\s*[,)].*");
    }

    private static int likeliestDecimalComma(List<Lexeme> lexemes, Span suspect) {
        int best = -1;
        int bestScore = -1;
        for (int i = 1; i + 1 < lexemes.size(); i++) {
            if (suspect.holds(lexemes.get(i).span()) && isDecimalComma(lexemes, i)) {
                int score = (lexemes.get(i + 1).text().equals("0") ? 0 : 2)
                        + (lexemes.get(i - 1).text().equals("0") ? 1 : 0);
                if (score > bestScore) {
                    best = i;
                    bestScore = score;
                }
            }
        }
        return best;
    }

    private static boolean isDecimalComma(List<Lexeme> lexemes, int comma) {
        Lexeme sign = lexemes.get(comma);
        Lexeme whole = lexemes.get(comma - 1);
        Lexeme fraction = lexemes.get(comma + 1);
        return sign.is(',') && isWhole(whole) && isWhole(fraction) && whole.touches(sign) && sign.touches(fraction);
    }

    private static boolean isWhole(Lexeme lexeme) {
        return lexeme.sort() == Sort.NUMBER && lexeme.text().indexOf('.') < 0;
    }

    private static Diagnostic advice(List<Lexeme> lexemes, int comma) {
        Lexeme whole = lexemes.get(comma - 1);
        Lexeme fraction = lexemes.get(comma + 1);
        return Messages.mendable(
                        whole.span().to(fraction.span()),
                        whole.text() + "." + fraction.text(),
                        "syntax.decimalComma",
                        whole.text() + "," + fraction.text())
                .diagnostic();
    }
}
