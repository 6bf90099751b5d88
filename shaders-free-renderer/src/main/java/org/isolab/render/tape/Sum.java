package org.isolab.render.tape;

import java.util.ArrayList;
import java.util.List;

/**
 * A constant plus weighted instructions, in order of instruction. Sums stay symbolic for as long as they can, so that
 * chains of moves and turns fold into one and {@code x - x} is exactly 0.
 */
record Sum(double constant, List<Term> terms) {
    record Term(int node, double weight) {}

    static Sum of(double constant) {
        return new Sum(constant, List.of());
    }

    static Sum ofNode(int node) {
        return new Sum(0, List.of(new Term(node, 1)));
    }

    boolean isConstant() {
        return terms.isEmpty();
    }

    Sum times(double factor) {
        List<Term> scaled = new ArrayList<>(terms.size());
        for (Term term : terms) {
            if (term.weight * factor != 0) {
                scaled.add(new Term(term.node, term.weight * factor));
            }
        }
        // Adding 0 turns -0.0 into 0.0, so that equal sums compare equal.
        return new Sum(constant * factor + 0.0, scaled);
    }

    Sum negate() {
        return times(-1);
    }

    Sum plus(double shift) {
        return new Sum(constant + shift, terms);
    }

    Sum plus(Sum other) {
        List<Term> merged = new ArrayList<>(terms.size() + other.terms.size());
        int next = 0;
        for (Term term : terms) {
            while (next < other.terms.size() && other.terms.get(next).node < term.node) {
                merged.add(other.terms.get(next++));
            }
            boolean shared = next < other.terms.size() && other.terms.get(next).node == term.node;
            double weight = shared ? term.weight + other.terms.get(next++).weight : term.weight;
            if (weight != 0) {
                merged.add(new Term(term.node, weight));
            }
        }
        merged.addAll(other.terms.subList(next, other.terms.size()));
        return new Sum(constant + other.constant, merged);
    }
}
