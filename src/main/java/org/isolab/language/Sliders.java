package org.isolab.language;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.isolab.language.Expr.Form;
import org.jspecify.annotations.Nullable;

/** Collects a scene's sliders, and finds a name for each. */
final class Sliders {
    private record Found(Span span, Term value, Term low, Term high) {}

    private final Map<Integer, Found> byPlace = new TreeMap<>();
    private final Map<Term, String> uses = new HashMap<>();
    private final TreeMap<Integer, String> statements = new TreeMap<>();

    /** Names the sliders in a statement's text, unless they find a better name. */
    void within(Span statement, String name) {
        statements.put(statement.start(), name);
    }

    /** Notes a slider, once however often its function is called, and returns its value. */
    Term add(List<Term> operands, Expr call) {
        Expr literal = literalValue(call);
        Term value = operands.get(0);
        if (literal != null) {
            Span span = literal.span();
            byPlace.putIfAbsent(span.start(), new Found(span, value, operands.get(1), operands.get(2)));
            uses.put(value, "");
        }
        return value;
    }

    void passed(Term term, Builtin builtin, Parameter parameter) {
        if (builtin.group() != Group.MATHS) {
            uses.replace(term, "", builtin.name() + " " + parameter.name());
        }
    }

    List<Slider> all(Lowering lowering) {
        List<Slider> sliders = new ArrayList<>();
        for (Found found : byPlace.values()) {
            double value = found.value().value();
            double low = lowering.number(Argument.of(found.low(), found.low().span()), "low");
            double high = lowering.number(Argument.of(found.high(), found.high().span()), "high");
            double least = Math.min(value, Math.min(low, high));
            double most = Math.max(value, Math.max(low, high));
            String use = uses.getOrDefault(found.value(), "");
            String name = found.value().name();
            if (least < most && Double.isFinite(most - least)) {
                String statement = Objects.requireNonNull(
                                statements.floorEntry(found.span().start()))
                        .getValue();
                name = name != null ? name : use.isEmpty() ? statement : use;
                sliders.add(new Slider(name, found.span(), value, least, most));
            }
        }
        return List.copyOf(sliders);
    }

    private static @Nullable Expr literalValue(Expr call) {
        Expr value = null;
        for (Expr argument : call.arguments()) {
            if (argument.form() != Form.NAMED_ARGUMENT) {
                value = value == null ? argument : value;
            } else if (argument.text().equalsIgnoreCase("value")) {
                value = argument.first();
            }
        }
        boolean signed =
                value != null && value.form() == Form.UNARY && !value.text().equals("~");
        return value != null && (signed ? value.first() : value).form() == Form.NUMBER ? value : null;
    }
}
