package org.isolab.course.effect;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.isolab.language.Term;

/** A term as a constant plus multiples of other terms, however its sum is ordered and bracketed. */
record Linear(double constant, Map<Term, Double> multiples) {
    private static final double ROUNDING = 1e-12;

    static Linear of(Term term, Graph graph) {
        // Taking the highest term first visits each shared one once, with all of its factor.
        TreeMap<Term, Double> open = new TreeMap<>(Comparator.comparingInt(graph::rank));
        open.put(term, 1.0);
        Map<Term, Double> multiples = new LinkedHashMap<>();
        double constant = 0;
        while (!open.isEmpty()) {
            Map.Entry<Term, Double> top = open.pollLastEntry();
            if (top.getKey().isConstant()) {
                constant += top.getValue() * graph.value(top.getKey());
                continue;
            }
            Linear step = step(top.getKey(), graph);
            if (step.multiples.containsKey(top.getKey())) {
                multiples.put(top.getKey(), top.getValue());
            } else {
                constant += top.getValue() * step.constant;
                step.multiples.forEach((part, factor) -> open.merge(part, top.getValue() * factor, Double::sum));
            }
        }
        return new Linear(constant, multiples).plus(0, new Linear(0, Map.of()));
    }

    /** A term in its own operands, if it is linear in them; otherwise the term itself. */
    static Linear step(Term term, Graph graph) {
        Linear zero = new Linear(0, Map.of());
        return switch (term.kind()) {
            case NEGATE -> zero.plus(-1, leaf(term.operand(0), graph));
            case ADD -> leaf(term.operand(0), graph).plus(1, leaf(term.operand(1), graph));
            case SUBTRACT -> leaf(term.operand(0), graph).plus(-1, leaf(term.operand(1), graph));
            case MULTIPLY -> {
                int fixed = term.operand(0).isConstant() ? 0 : 1;
                yield term.operand(fixed).isConstant()
                        ? zero.plus(graph.value(term.operand(fixed)), leaf(term.operand(1 - fixed), graph))
                        : leaf(term, graph);
            }
            case DIVIDE ->
                term.operand(1).isConstant()
                        ? zero.plus(1 / graph.value(term.operand(1)), leaf(term.operand(0), graph))
                        : leaf(term, graph);
            default -> leaf(term, graph);
        };
    }

    private static Linear leaf(Term term, Graph graph) {
        return term.isConstant() ? new Linear(graph.value(term), Map.of()) : new Linear(0, Map.of(term, 1.0));
    }

    /** This plus a multiple of the other, without the terms that cancel. */
    Linear plus(double factor, Linear other) {
        Map<Term, Double> sum = new LinkedHashMap<>(multiples);
        other.multiples.forEach((term, multiple) -> sum.merge(term, factor * multiple, Linear::add));
        sum.values().removeIf(multiple -> multiple == 0);
        return new Linear(add(constant, factor * other.constant), sum);
    }

    private static double add(double a, double b) {
        return Math.abs(a + b) <= ROUNDING * Math.abs(a) ? 0 : a + b;
    }

    /** Writes it out as a term that stands at the place of another. */
    Term toTerm(Term place, Graph graph) {
        Term sum = graph.number(constant, place);
        for (Map.Entry<Term, Double> entry : multiples.entrySet()) {
            Term multiple =
                    graph.make(Term.Kind.MULTIPLY, place, graph.number(entry.getValue(), place), entry.getKey());
            sum = graph.make(Term.Kind.ADD, place, sum, multiple);
        }
        return sum;
    }
}
