package org.isolab.ui.isosurfaces;

import java.util.ArrayList;
import java.util.List;
import org.isolab.language.Diagnostic;
import org.isolab.language.Program;
import org.isolab.language.SceneException;
import org.isolab.language.Token;
import org.isolab.preview.Exhibit;
import org.jspecify.annotations.Nullable;

/** What one version of a scene's text turned out to be. */
sealed interface Reading {
    String text();

    /** A text with nothing but comments, which is not yet a mistake. */
    record Blank(String text) implements Reading {}

    record Bad(String text, Diagnostic error) implements Reading {}

    /**
     * A scene that can be drawn.
     *
     * @param words its tokens without comments, each with a mark if a line starts with it
     */
    record Good(String text, List<String> words, Program program, Exhibit exhibit) implements Reading {}

    /** An edit of comments or spaces alone keeps the earlier renderer, and so the refined picture. */
    static Reading of(String text, @Nullable Good earlier) {
        List<String> words = new ArrayList<>();
        int line = 0;
        for (Token token : Token.scan(text)) {
            if (token.kind() != Token.Kind.COMMENT) {
                words.add(
                        (token.span().line() > line ? "\n" : "") + token.span().in(text));
                line = token.span().line();
            }
        }
        if (words.isEmpty()) {
            return new Blank(text);
        }
        try {
            Program program = Program.parse(text);
            Exhibit exhibit =
                    earlier != null && earlier.words().equals(words) ? earlier.exhibit() : Exhibit.of(program);
            // The renderer keeps them, and finding them is too slow for the window's thread.
            exhibit.renderer().notices();
            return new Good(text, words, program, exhibit);
        } catch (SceneException mistake) {
            return new Bad(text, mistake.diagnostic());
        }
    }
}
