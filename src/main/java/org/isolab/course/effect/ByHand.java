package org.isolab.course.effect;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.isolab.language.Builtin;
import org.isolab.language.Role;
import org.isolab.language.Term;
import org.isolab.language.Term.Kind;
import org.jspecify.annotations.Nullable;

/**
 * A set operation written with {@code min}, {@code max} or an R-formula, found in a sum of any order: the term is
 * {@code factor * operation(first, second) + rest}.
 *
 * @param factor above 0 for an R-formula; for min and max its sign is the one that the sum gives them
 * @param isFormula false for min and max
 */
record ByHand(boolean unites, Signed first, Signed second, double factor, Linear rest, boolean isFormula) {
    /** A sum of more terms than this is no R-formula, and searching it would take the square of its length. */
    private static final int MOST_TERMS = 200;

    /** An operand, which the formula may take with a minus. */
    record Signed(Term term, int sign) {}

    static Optional<ByHand> find(Term term, Graph graph) {
        Linear whole = Linear.of(term, graph);
        if (whole.multiples().size() > MOST_TERMS) {
            return Optional.empty();
        }
        for (Map.Entry<Term, Double> entry : whole.multiples().entrySet()) {
            Term atom = entry.getKey();
            Linear rest = whole.plus(-entry.getValue(), new Linear(0, Map.of(atom, 1.0)));
            ByHand found = isMinOrMax(atom) && !isClamp(atom)
                    ? new ByHand(
                            atom.role() == Role.UNION,
                            new Signed(atom.operand(0), 1),
                            new Signed(atom.operand(1), 1),
                            entry.getValue(),
                            rest,
                            false)
                    : aroundRoot(atom, entry.getValue(), rest, graph);
            if (found != null) {
                return Optional.of(found);
            }
        }
        return Optional.empty();
    }

    static boolean isMinOrMax(Term term) {
        return isCall(term, "min") || isCall(term, "max");
    }

    /** A min or max against a number, which bounds a value and joins no solids. */
    static boolean isClamp(Term term) {
        return isMinOrMax(term) && term.operands().stream().anyMatch(Term::isConstant);
    }

    /** Whether the rest is a bulge: not a constant, and made of the two operands' values alone. */
    boolean isBlend() {
        return !rest.multiples().isEmpty() && isMadeOf(rest.multiples().keySet(), first.term(), second.term());
    }

    private static @Nullable ByHand aroundRoot(Term root, double multiple, Linear rest, Graph graph) {
        if (isCall(root, "abs")) {
            return aroundDifference(root.operand(0), multiple, rest, graph);
        }
        if (!isCall(root, "sqrt") && !isPower(root, 0.5, graph)) {
            return null;
        }
        Linear radicand = Linear.of(root.operand(0), graph);
        List<Term> bases = new ArrayList<>();
        List<Double> weights = new ArrayList<>();
        radicand.multiples().forEach((part, weight) -> {
            boolean square = isPower(part, 2, graph)
                    || (part.kind() == Kind.MULTIPLY && part.operand(0).equals(part.operand(1)));
            if (square && weight > 0) {
                bases.add(part.operand(0));
                weights.add(weight);
            }
        });
        if (bases.isEmpty() || weights.stream().distinct().count() > 1) {
            return null;
        }
        double scaled = multiple * Math.sqrt(weights.get(0));
        if (bases.size() == 1 && radicand.multiples().size() == 1) {
            return aroundDifference(bases.get(0), scaled, rest, graph);
        }
        if (bases.size() != 2 || !isMadeOf(radicand.multiples().keySet(), bases.get(0), bases.get(1))) {
            return null;
        }
        return cancelling(bases.get(0), bases.get(1), 0, scaled, rest, graph);
    }

    /** Alpha 1 leaves {@code a + b + |a - b|}. */
    private static @Nullable ByHand aroundDifference(Term difference, double multiple, Linear rest, Graph graph) {
        if ((difference.kind() != Kind.SUBTRACT && difference.kind() != Kind.ADD)
                || difference.operands().stream().anyMatch(Term::isConstant)) {
            return null;
        }
        int signs = difference.kind() == Kind.SUBTRACT ? 1 : -1;
        return cancelling(difference.operand(0), difference.operand(1), signs, multiple, rest, graph);
    }

    /** Finds the signs, of that product or of any if it is 0, with which both operands stand outside the root. */
    private static @Nullable ByHand cancelling(Term a, Term b, int product, double multiple, Linear rest, Graph graph) {
        Linear first = Linear.of(a, graph);
        Linear second = Linear.of(b, graph);
        double factor = Math.abs(multiple);
        ByHand best = null;
        for (int signs = 0; signs < 4; signs++) {
            int signA = signs < 2 ? 1 : -1;
            int signB = signs % 2 == 0 ? 1 : -1;
            Linear left = rest.plus(-factor * signA, first).plus(-factor * signB, second);
            boolean cancelled = left.multiples().keySet().stream()
                    .noneMatch(part -> first.multiples().containsKey(part)
                            || second.multiples().containsKey(part));
            if (cancelled
                    && (product == 0 || product == signA * signB)
                    && (best == null || Math.abs(left.constant()) < Math.abs(best.rest.constant()))) {
                best = new ByHand(multiple > 0, new Signed(a, signA), new Signed(b, signB), factor, left, true);
            }
        }
        return best;
    }

    /** Whether the terms depend on the point only through the two operands. */
    private static boolean isMadeOf(Set<Term> terms, Term a, Term b) {
        Set<Term> seen = new HashSet<>(List.of(a, b, withoutMinus(a), withoutMinus(b)));
        Deque<Term> open = new ArrayDeque<>(terms);
        while (!open.isEmpty()) {
            Term term = open.pop();
            if (!term.isConstant() && seen.add(term)) {
                if (term.operands().isEmpty() || (term.role() != Role.MATHS && !isMinOrMax(term))) {
                    return false;
                }
                open.addAll(term.operands());
            }
        }
        return true;
    }

    private static Term withoutMinus(Term term) {
        return term.kind() == Kind.NEGATE ? term.operand(0) : term;
    }

    private static boolean isPower(Term term, double exponent, Graph graph) {
        return term.kind() == Kind.POWER && term.operand(1).isConstant() && graph.value(term.operand(1)) == exponent;
    }

    static boolean isCall(Term term, String name) {
        Builtin builtin = term.builtin();
        return builtin != null && builtin.name().equals(name);
    }
}
