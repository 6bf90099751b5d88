package org.isolab.course.prose;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;

/** Reads CommonMark in which dollar signs enclose {@link Formula formulas}. */
public final class Markdown {
    private static final char DOLLAR = '$';
    private static final Parser PARSER =
            Parser.builder().customInlineContentParserFactory(new Dollars()).build();

    private Markdown() {}

    public static Node parse(String text) {
        return PARSER.parse(text);
    }

    public static List<Formula> formulas(String text) {
        List<Formula> found = new ArrayList<>();
        parse(text).accept(new AbstractVisitor() {
            @Override
            public void visit(CustomNode node) {
                if (node instanceof Formula formula) {
                    found.add(formula);
                }
            }
        });
        return found;
    }

    private static final class Dollars implements InlineContentParserFactory {
        @Override
        public Set<Character> getTriggerCharacters() {
            return Set.of(DOLLAR);
        }

        @Override
        public InlineContentParser create() {
            return Dollars::formula;
        }

        /** A single sign with a space on its inner side, as in a price, is plain text. */
        private static ParsedInline formula(InlineParserState state) {
            Scanner scanner = state.scanner();
            int signs = scanner.matchMultiple(DOLLAR);
            Position start = scanner.position();
            while (scanner.hasNext() && scanner.peek() != DOLLAR) {
                scanner.next('\\');
                scanner.next();
            }
            String latex = scanner.getSource(start, scanner.position()).getContent();
            boolean closed = signs <= 2 && scanner.next(String.valueOf(DOLLAR).repeat(signs));
            return closed && !latex.isBlank() && (signs == 2 || latex.equals(latex.strip()))
                    ? ParsedInline.of(new Formula(latex.strip(), signs == 2), scanner.position())
                    : ParsedInline.none();
        }
    }
}
