package org.isolab.language;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.isolab.language.Expr.Form;
import org.isolab.language.Term.Kind;

/** Turns expressions into terms and writes out the scene's own functions, on a stack of its own. */
final class Evaluator {
    private static final int DEEPEST_ALPHA = 8;
    private static final Signature SUBSTITUTION = Signature.declared("f", "x, y, z");

    private record Scope(Map<String, Integer> places, List<Value> values, int horizon) {}

    /** An expression under way. A call of an own function gets the function's result after its parts' values. */
    private static final class Frame {
        final Expr expr;
        final Scope scope;
        final boolean isCalled;
        final List<Value> values = new ArrayList<>(3);
        List<Value> passed = List.of();
        List<Term> coordinates = List.of();

        Frame(Expr expr, Scope scope, boolean isCalled) {
            this.expr = expr;
            this.scope = scope;
            this.isCalled = isCalled;
        }
    }

    private final String text;
    private final Names names;
    private final Calls calls;
    private final Set<Term> named = new HashSet<>();
    private Span statement = Span.BEGINNING;
    private int steps;
    private int callDepth;
    private int alphaDepth;

    Evaluator(String text, Names names, Sliders sliders) {
        this.text = text;
        this.names = names;
        this.calls = new Calls(this, sliders);
    }

    Value evaluate(Expr expr) {
        statement = expr.span();
        return run(expr, new Scope(Map.of(), List.of(), names.horizon()));
    }

    /** Gives a term its name, unless it has one from an earlier statement. */
    void name(Term term, String name) {
        if (named.add(term)) {
            term.label(name, term.span());
        }
    }

    /** Counts work against the limit. */
    void spend(int count) {
        steps += count;
        if (steps > Limits.STEPS) {
            throw Messages.error(statement, "limit.steps", Limits.STEPS);
        }
    }

    /** A function of two values as a term, for alpha. */
    Term alphaFunction(Argument function) {
        Span span = function.span();
        if (++alphaDepth > DEEPEST_ALPHA) {
            throw Messages.error(span, "alpha.circular");
        }
        List<Signature> signatures = function.value() instanceof Value.Own own
                ? List.of(own.function().signature())
                : function.value() instanceof Value.Library library
                        ? library.builtin().signatures()
                        : List.of();
        if (signatures.stream().noneMatch(signature -> signature.required() == 2)) {
            throw Messages.error(span, "alpha.function");
        }
        Term first = Term.of(Kind.OPERAND, span);
        Term second = Term.of(Kind.OPERAND, span);
        List<Expr> parts = List.of(word("f", span), word("a", span), word("b", span));
        List<Value> values = List.of(function.value(), new Value.Data(first), new Value.Data(second));
        Value result = run(new Expr(Form.CALL, "", parts, span), new Scope(Map.of("f", 0, "a", 1, "b", 2), values, 0));
        alphaDepth--;
        return Term.of(Kind.FUNCTION, span, new Argument(null, result, span).field(), first, second);
    }

    private Value run(Expr root, Scope scope) {
        Deque<Frame> stack = new ArrayDeque<>();
        stack.push(new Frame(root, scope, false));
        while (true) {
            Frame frame = stack.element();
            Expr expr = frame.expr;
            int done = frame.values.size();
            if (done < expr.parts().size()) {
                spend(1);
                stack.push(new Frame(expr.parts().get(done), frame.scope, expr.form() == Form.CALL && done == 0));
            } else if (expr.form() == Form.CALL
                    && done == expr.parts().size()
                    && frame.values.get(0) instanceof Value.Own own) {
                stack.push(enter(frame, own.function()));
            } else {
                Value value = finish(stack.pop());
                if (expr.form() == Form.UNARY || expr.form() == Form.BINARY) {
                    // An operator on vectors makes a term for each item.
                    spend(value instanceof Value.Data data && data.term().kind() == Kind.VECTOR ? 3 : 0);
                }
                if (expr.form() == Form.NAME && !frame.isCalled && isSolidOfCoordinates(value)) {
                    stack.push(atThePoint(value, expr.span()));
                } else if (stack.isEmpty()) {
                    return value;
                } else {
                    stack.element().values.add(value);
                }
            }
        }
    }

    private Value finish(Frame frame) {
        Expr expr = frame.expr;
        Span span = expr.span();
        return switch (expr.form()) {
            case NUMBER -> new Value.Data(Term.number(Double.parseDouble(expr.text()), span));
            case TEXT -> new Value.Data(CssColors.term(expr.text(), span));
            case NAME -> lookUp(frame);
            case GROUP, NAMED_ARGUMENT -> frame.values.get(0);
            case UNARY ->
                new Value.Data(
                        expr.text().equals("-") && expr.first().form() == Form.NUMBER
                                ? Term.number(-part(frame, 0).term().value(), span)
                                : Operators.unary(expr.text(), part(frame, 0), span));
            case BINARY -> new Value.Data(Operators.binary(expr.text(), part(frame, 0), part(frame, 1), span));
            case VECTOR, LIST -> {
                Term[] items = new Term[expr.parts().size()];
                for (int i = 0; i < items.length; i++) {
                    items[i] = part(frame, i).term();
                }
                yield new Value.Data(Term.of(expr.form() == Form.LIST ? Kind.LIST : Kind.VECTOR, span, items));
            }
            case CALL -> call(frame);
        };
    }

    private Value lookUp(Frame frame) {
        Scope scope = frame.scope;
        Integer place = scope.places().get(frame.expr.text());
        if (place != null) {
            return scope.values().get(place);
        }
        Value value = names.find(frame.expr, scope.horizon(), scope.places().keySet());
        if (!frame.isCalled
                && value instanceof Value.Library library
                && library.builtin().standsAlone()) {
            return calls.call(library.builtin(), List.of(), frame.expr);
        }
        return value;
    }

    private Value call(Frame frame) {
        Value called = frame.values.get(0);
        if (called instanceof Value.Own own) {
            return leave(frame, own.function());
        }
        List<Argument> arguments = arguments(frame);
        if (called instanceof Value.Library library) {
            Builtin builtin = library.builtin();
            if (!isSubstituted(builtin, arguments)) {
                return calls.call(builtin, arguments, frame.expr);
            }
            called = calls.call(builtin, List.of(), frame.expr.first());
        }
        Term field = new Argument(null, called, frame.expr.first().span()).field();
        boolean point = arguments.size() == 1 && arguments.get(0).is(Kind.VECTOR);
        if (hidesBuiltin(frame.expr.first(), arguments) || (arguments.size() != 3 && !point)) {
            throw notCallable(frame.expr, arguments);
        }
        Binding binding = Binding.of(List.of(SUBSTITUTION), arguments, frame.expr.span(), true);
        Term[] operands = {field, field, field, field};
        for (int i = 0; i < 3; i++) {
            operands[i + 1] = Objects.requireNonNull(binding.get(i)).field();
        }
        return new Value.Data(Term.of(Kind.SUBSTITUTION, frame.expr.span(), operands));
    }

    /** A bare {@code heart} is a solid, so {@code heart(x - 1, y, z)} substitutes as in any other. */
    private static boolean isSubstituted(Builtin builtin, List<Argument> arguments) {
        if (!builtin.standsAlone()) {
            return false;
        }
        int most = builtin.signature().parameters().size();
        if (arguments.size() != 3) {
            return most == 0 && !arguments.isEmpty();
        }
        return arguments.stream()
                        .allMatch(each -> each.isField()
                                && each.label() == null
                                && (most < 3 || !each.term().isConstant()))
                && (most == 0
                        || arguments.stream().anyMatch(each -> !each.term().isConstant()));
    }

    /** Whether the call was meant for a built-in whose name the scene has taken for a value. */
    private boolean hidesBuiltin(Expr head, List<Argument> arguments) {
        if (head.form() != Form.NAME || names.definitionOf(head.text()) == null) {
            return false;
        }
        Builtin builtin = Builtins.named(head.text());
        if (builtin == null || builtin.signature().parameters().isEmpty()) {
            return false;
        }
        boolean point = arguments.size() == 1
                && arguments.get(0).is(Kind.VECTOR)
                && arguments.get(0).label() == null;
        return !point && (arguments.size() != 3 || !arguments.stream().allMatch(Argument::isField));
    }

    private SceneException notCallable(Expr call, List<Argument> arguments) {
        Expr head = call.first();
        if (hidesBuiltin(head, arguments)) {
            int line = Objects.requireNonNull(names.definitionOf(head.text())).line();
            return Messages.error(head.span(), "name.hides", head.text(), line);
        }
        String written = head.span().in(text);
        if (call.arguments().size() == 1) {
            String product = written + "*"
                    + text.substring(head.span().end(), call.span().end()).strip();
            return Messages.mendable(call.span(), product, "call.times");
        }
        return Messages.error(
                        call.span(), "call.field", written, call.arguments().size())
                .orDecimalCommaIn(call.span());
    }

    private Frame enter(Frame frame, OwnFunction function) {
        if (++callDepth > Limits.CALL_DEPTH) {
            throw Messages.error(statement, "limit.calls", Limits.CALL_DEPTH);
        }
        Binding binding = Binding.of(List.of(function.signature()), arguments(frame), frame.expr.span(), false);
        List<Value> values = new ArrayList<>();
        for (int i = 0; i < function.places().size(); i++) {
            values.add(Objects.requireNonNull(binding.get(i)).value());
        }
        if (function.isFormula() && function.takesCoordinates() && movesSpace(values)) {
            frame.coordinates = axes(frame.expr.span());
            for (int i = 0; i < values.size(); i++) {
                Term axis = frame.coordinates.set(i, ((Value.Data) values.get(i)).term());
                values.set(i, new Value.Data(axis));
            }
        }
        frame.passed = values;
        spend(1);
        return new Frame(function.body(), new Scope(function.places(), values, function.horizon()), false);
    }

    private Value leave(Frame frame, OwnFunction function) {
        callDepth--;
        Value result = frame.values.get(frame.values.size() - 1);
        Span span = frame.expr.span();
        if (result instanceof Value.Directive directive) {
            return new Value.Directive(directive.builtin(), directive.arguments(), span);
        }
        if (!(result instanceof Value.Data data)) {
            return result;
        }
        Term term = data.term();
        if (!named.contains(term) && !isAmong(term, frame.passed)) {
            term.label(function.signature().name(), span);
        }
        List<Term> at = frame.coordinates;
        if (at.isEmpty()) {
            return result;
        }
        Term field = new Argument(null, result, span).field();
        return new Value.Data(Term.of(Kind.SUBSTITUTION, span, field, at.get(0), at.get(1), at.get(2)));
    }

    /**
     * Whether {@code f(x, y, z)} is called with other coordinates, which to a student is a transform. A function of x
     * and y that is given solids is an R-function instead.
     */
    private static boolean movesSpace(List<Value> values) {
        boolean moves = false;
        boolean varies = false;
        for (int i = 0; i < values.size(); i++) {
            if (!(values.get(i) instanceof Value.Data data) || !data.term().isField()) {
                return false;
            }
            Term term = data.term();
            if (values.size() == 2 && (term.name() != null || term.role() != Role.MATHS)) {
                return false;
            }
            moves |= term.kind() != (i == 0 ? Kind.X : i == 1 ? Kind.Y : Kind.Z);
            varies |= !term.isConstant();
        }
        return moves && varies;
    }

    /** After {@code f(x, y, z) = ...}, a bare {@code f} is that solid. */
    private static boolean isSolidOfCoordinates(Value value) {
        return value instanceof Value.Own own
                && own.function().places().size() == 3
                && own.function().takesCoordinates();
    }

    private static Frame atThePoint(Value function, Span span) {
        List<Expr> parts = List.of(word("f", span), word("x", span), word("y", span), word("z", span));
        return new Frame(new Expr(Form.CALL, "", parts, span), new Scope(Map.of("f", 0), List.of(function), 0), false);
    }

    private static boolean isAmong(Term term, List<Value> values) {
        for (Value value : values) {
            if (value instanceof Value.Data data && data.term().equals(term)) {
                return true;
            }
        }
        return false;
    }

    private static List<Term> axes(Span span) {
        return new ArrayList<>(List.of(Term.of(Kind.X, span), Term.of(Kind.Y, span), Term.of(Kind.Z, span)));
    }

    private static Expr word(String name, Span span) {
        return Expr.leaf(Form.NAME, name, span);
    }

    private static List<Argument> arguments(Frame frame) {
        List<Argument> arguments = new ArrayList<>();
        for (int i = 1; i < frame.expr.parts().size(); i++) {
            arguments.add(part(frame, i));
        }
        return arguments;
    }

    private static Argument part(Frame frame, int index) {
        Expr part = frame.expr.parts().get(index);
        return part.form() == Form.NAMED_ARGUMENT
                ? new Argument(
                        part.text(),
                        frame.values.get(index),
                        part.span().to(part.first().span()))
                : new Argument(null, frame.values.get(index), part.span());
    }
}
