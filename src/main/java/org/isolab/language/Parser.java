package org.isolab.language;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.isolab.language.Expr.Form;
import org.isolab.language.Lexeme.Sort;

/** Reads statements. Chains are read in a loop; only nesting recurses, and that is limited. */
final class Parser {
    private record Waiting(Expr left, Lexeme operator) {}

    private final List<Lexeme> lexemes = new ArrayList<>();
    private final SyntaxErrors errors;
    private int position;
    private int statementStart;
    private int brackets;
    private int nesting;

    private Parser(String text, List<Lexeme> all) {
        for (Lexeme lexeme : all) {
            if (lexeme.sort() != Sort.COMMENT) {
                lexemes.add(lexeme);
            }
        }
        errors = new SyntaxErrors(text, lexemes);
    }

    static List<Statement> parse(String text, List<Lexeme> lexemes) {
        return new Parser(text, lexemes).statements();
    }

    /** How tightly a binary operator other than {@code ^} binds; 0 for anything else. */
    static int precedence(Lexeme lexeme) {
        return switch (lexeme.symbol()) {
            case '|' -> 1;
            case '&', '\\' -> 2;
            case '+', '-' -> 3;
            case '*', '/' -> 4;
            default -> 0;
        };
    }

    private List<Statement> statements() {
        List<Statement> statements = new ArrayList<>();
        while (peek().sort() != Sort.END) {
            if (peek().is(';')) {
                position++;
                continue;
            }
            statementStart = position;
            statements.add(statement());
            Lexeme after = peek();
            if (!after.startsLine() && after.sort() != Sort.END && !after.is(';')) {
                throw errors.afterValue(statementStart, position);
            }
        }
        return statements;
    }

    private Statement statement() {
        Expr head = expression();
        if (!peek().is('=')) {
            return new Statement(null, null, head);
        }
        if (head.form() == Form.NAME) {
            position++;
            return new Statement(head, null, expression());
        }
        if (head.form() != Form.CALL || head.first().form() != Form.NAME) {
            throw errors.afterValue(statementStart, position);
        }
        if (head.arguments().size() > Limits.PARAMETERS) {
            throw Messages.error(head.first().span(), "limit.parameters", Limits.PARAMETERS);
        }
        Set<String> seen = new HashSet<>();
        for (Expr parameter : head.arguments()) {
            if (parameter.form() != Form.NAME) {
                throw Messages.error(parameter.span(), "syntax.parameter");
            }
            if (!seen.add(parameter.text())) {
                throw Messages.error(parameter.span(), "syntax.parameterTwice", parameter.text());
            }
        }
        position++;
        return new Statement(head.first(), head.arguments(), expression());
    }

    /** Operators wait on a stack until a looser one follows, so that only brackets cost the thread's stack. */
    private Expr expression() {
        Expr value = operand();
        Deque<Waiting> waiting = new ArrayDeque<>(4);
        while (true) {
            int next = precedence(peek());
            while (!waiting.isEmpty() && precedence(waiting.element().operator()) >= next) {
                Waiting last = waiting.pop();
                value = binary(last.operator().text(), last.left(), value);
            }
            if (next == 0) {
                return value;
            }
            waiting.push(new Waiting(value, next()));
            value = operand();
        }
    }

    /** Signs, then a value with its calls and powers. */
    private Expr operand() {
        if (nesting++ > Limits.NESTING) {
            throw Messages.error(peek().span(), "limit.nesting", Limits.NESTING);
        }
        Expr result;
        if (peek().is('-') || peek().is('~') || peek().is('+')) {
            Lexeme sign = next();
            Expr signed = operand();
            result = new Expr(
                    Form.UNARY, sign.text(), List.of(signed), sign.span().to(signed.span()));
        } else {
            result = withSuffixes(value());
            if (peek().is('^')) {
                position++;
                result = binary("^", result, operand());
            }
        }
        nesting--;
        return result;
    }

    private Expr withSuffixes(Expr value) {
        Expr result = value;
        while (brackets > 0 || !peek().startsLine()) {
            if (peek().is('(')) {
                List<Expr> parts = new ArrayList<>();
                parts.add(result);
                Span whole = result.span().to(items(parts, true));
                result = new Expr(Form.CALL, "", parts, whole);
            } else if (peek().sort() == Sort.EXPONENT) {
                Lexeme exponent = next();
                result = binary("^", result, Expr.leaf(Form.NUMBER, exponent.text(), exponent.span()));
            } else {
                break;
            }
        }
        return result;
    }

    private Expr value() {
        Lexeme first = peek();
        if (first.opens()) {
            List<Expr> items = new ArrayList<>();
            Span whole = items(items, false);
            if (first.is('(') && items.isEmpty()) {
                throw Messages.error(whole, "syntax.emptyBrackets");
            }
            Form form = first.is('[') ? Form.LIST : items.size() == 1 ? Form.GROUP : Form.VECTOR;
            return new Expr(form, "", items, whole);
        }
        Form form =
                switch (first.sort()) {
                    case NUMBER -> Form.NUMBER;
                    case NAME -> Form.NAME;
                    case TEXT -> Form.TEXT;
                    default -> throw errors.missingValue(statementStart, position);
                };
        position++;
        return Expr.leaf(form, first.text(), first.span());
    }

    /** Reads from an opening bracket to its closing one, and returns the span of both. */
    private Span items(List<Expr> items, boolean mayBeNamed) {
        Lexeme open = next();
        brackets++;
        while (!peek().closes()) {
            if (mayBeNamed
                    && peek().sort() == Sort.NAME
                    && lexemes.get(position + 1).is('=')) {
                Lexeme name = next();
                position++;
                Expr value = expression();
                items.add(new Expr(Form.NAMED_ARGUMENT, name.text(), List.of(value), name.span()));
            } else {
                items.add(expression());
            }
            if (peek().is(',')) {
                position++;
            } else if (!peek().closes()) {
                throw errors.afterValue(statementStart, position);
            }
        }
        String wanted = open.is('(') ? ")" : "]";
        if (!peek().text().equals(wanted)) {
            throw Messages.mendable(
                    peek().span(),
                    wanted,
                    "syntax.wrongBracket",
                    open.text(),
                    open.span().line(),
                    open.span().column());
        }
        brackets--;
        return open.span().to(next().span());
    }

    private static Expr binary(String operator, Expr left, Expr right) {
        return new Expr(Form.BINARY, operator, List.of(left, right), left.span().to(right.span()));
    }

    private Lexeme peek() {
        return lexemes.get(position);
    }

    private Lexeme next() {
        return lexemes.get(position++);
    }
}
