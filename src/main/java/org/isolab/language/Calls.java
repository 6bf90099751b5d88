package org.isolab.language;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.isolab.language.Term.Kind;
import org.jspecify.annotations.Nullable;

/** Makes the value of a call of a built-in, with its arguments checked and those left out filled in. */
final class Calls {
    private final Evaluator evaluator;
    private final Sliders sliders;

    Calls(Evaluator evaluator, Sliders sliders) {
        this.evaluator = evaluator;
        this.sliders = sliders;
    }

    Value call(Builtin builtin, List<Argument> arguments, Expr call) {
        Span span = call.span();
        Binding binding = Binding.of(builtin.signatures(), arguments, span, true);
        List<Parameter> parameters = binding.signature().parameters();
        List<Term> operands = new ArrayList<>();
        Map<String, Argument> written = new HashMap<>();
        for (int i = 0; i < parameters.size(); i++) {
            Parameter parameter = parameters.get(i);
            Argument argument = binding.get(i);
            if (argument != null) {
                Term term = checked(parameter, argument, span);
                operands.add(term);
                written.put(parameter.name(), Argument.of(term, argument.span()));
                sliders.passed(term, builtin, parameter);
            } else if (parameter.fallback() != null && builtin.role() != Role.SCENE) {
                operands.add(fallback(parameter.fallback(), span));
            }
        }
        if (builtin.role() == Role.SCENE) {
            return new Value.Directive(builtin, written, span);
        }
        Term term = term(builtin, operands, span);
        if (builtin.name().equals("slider")) {
            term = sliders.add(operands, call);
        }
        evaluator.spend(binding.further().size());
        for (Argument next : binding.further()) {
            operands.set(0, term);
            operands.set(1, next.field());
            term = term(builtin, operands, span);
        }
        return new Value.Data(term);
    }

    /** Built-ins that are another spelling of a number or an operator become that. */
    private static Term term(Builtin builtin, List<Term> operands, Span span) {
        Kind kind = builtin.kind();
        return switch (kind) {
            case CALL -> Term.call(builtin, operands, span);
            case NUMBER -> operands.isEmpty() ? Term.number(Math.PI, span) : operands.get(0);
            default -> Term.of(kind, span, operands.toArray(new Term[0]));
        };
    }

    private static Term fallback(String text, Span span) {
        return text.startsWith("\"")
                ? CssColors.term(text.substring(1, text.length() - 1), span)
                : Term.number(Double.parseDouble(text), span);
    }

    private Term checked(Parameter parameter, Argument argument, Span call) {
        Term term =
                switch (parameter.type()) {
                    case SOLID, NUMBER, ANY -> argument.field();
                    case VECTOR -> point(argument.term(), 3);
                    case POINTS2 -> points(argument, 2);
                    case POINTS3 -> points(argument, 3);
                    case COLOR -> color(argument);
                    case COLORS -> colors(argument);
                    case ALPHA ->
                        argument.value() instanceof Value.Data ? argument.field() : evaluator.alphaFunction(argument);
                };
        if (term == null) {
            throw argument.wrongKind(parameter.type() == Parameter.Type.COLOR ? "color" : "vector")
                    .orDecimalCommaIn(call);
        }
        return term;
    }

    private static @Nullable Term color(Argument argument) {
        if (argument.term().isColor()) {
            return argument.term();
        }
        Term shares = point(argument.term(), 3);
        Builtin rgb = Objects.requireNonNull(Builtins.named("rgb"));
        return shares == null ? null : Term.call(rgb, shares.operands(), shares.span());
    }

    private Term colors(Argument argument) {
        Term list = list(argument, "colors");
        for (Term item : list.operands()) {
            if (!item.isColor()) {
                throw Argument.of(item, item.span()).wrongKind("color");
            }
        }
        return list;
    }

    private Term list(Argument argument, String wanted) {
        Term list = argument.term();
        if (!isSequence(list)) {
            throw argument.wrongKind(wanted);
        }
        if (list.operands().size() > Limits.POINTS) {
            throw Messages.error(argument.span(), "limit.points", Limits.POINTS);
        }
        evaluator.spend(list.operands().size());
        return list;
    }

    private Term points(Argument argument, int size) {
        Term list = list(argument, "points" + size);
        List<Term> points = new ArrayList<>();
        for (Term item : list.operands()) {
            // A point of the plane may be written as a point of space.
            boolean inSpace = size == 2 && point(item, 3) != null;
            Term point = inSpace ? item.withOperands(item.operands().subList(0, 2)) : point(item, size);
            if (point == null) {
                throw Argument.of(item, item.span()).wrongKind("point" + size);
            }
            points.add(point);
        }
        return points.equals(list.operands()) ? list : list.withOperands(points);
    }

    private static @Nullable Term point(Term term, int size) {
        boolean fits = isSequence(term) && term.operands().size() == size;
        for (int i = 0; fits && i < size; i++) {
            fits = term.operand(i).isField();
        }
        return fits ? term : null;
    }

    private static boolean isSequence(Term term) {
        return term.kind() == Kind.LIST || term.kind() == Kind.VECTOR;
    }
}
