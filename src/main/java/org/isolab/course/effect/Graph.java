package org.isolab.course.effect;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.isolab.course.budget.Budget;
import org.isolab.language.Builtin;
import org.isolab.language.Program;
import org.isolab.language.Term;
import org.isolab.language.Term.Kind;
import org.isolab.render.field.Field;
import org.jspecify.annotations.Nullable;

/** A scene's terms and edited copies of them, with everything that is written alike merged into one term. */
final class Graph {
    private static final int TERM_COST = 500;

    private final Program program;
    private final Budget budget;
    private final Map<Key, Term> merged = new HashMap<>();
    private final Map<Term, Integer> ranks = new HashMap<>();
    private final Map<Term, Term> mergedOf = new HashMap<>();
    private final Map<Term, List<Term>> twins = new HashMap<>();
    private final Map<Term, Field> fields = new HashMap<>();

    private record Key(Kind kind, @Nullable Builtin builtin, double value, List<Term> operands) {}

    Graph(Program program, Budget budget) {
        this.program = program;
        this.budget = budget;
    }

    /** The merged term for each of the program's. */
    List<Term> take(List<Term> roots) {
        for (Term term : Term.postOrder(roots)) {
            Term one = merge(term, term.operands().stream().map(this::mergedOf).toList());
            mergedOf.put(term, one);
            if (term.name() != null && !term.name().equals(one.name())) {
                twins.computeIfAbsent(one, unused -> new ArrayList<>()).add(term);
            }
        }
        return roots.stream().map(this::mergedOf).toList();
    }

    /** The program's terms that are written just as this one is, under other names. */
    List<Term> twins(Term term) {
        return twins.getOrDefault(term, List.of());
    }

    /** Higher for a term than for any under it. */
    int rank(Term term) {
        return Objects.requireNonNull(ranks.get(term));
    }

    Term number(double value, Term place) {
        return merge(Term.number(value, place.span()), List.of());
    }

    Term make(Kind kind, Term place, Term... operands) {
        return merge(Term.of(kind, place.span(), operands), List.of(operands));
    }

    Term merge(Term like, List<Term> operands) {
        budget.spend(TERM_COST);
        Term fresh = operands.equals(like.operands()) ? like : like.withOperands(operands);
        // The two operands of an alpha function look alike and are not.
        Term one = like.kind() == Kind.OPERAND
                ? like
                : merged.computeIfAbsent(new Key(like.kind(), like.builtin(), like.value(), operands), key -> fresh);
        ranks.putIfAbsent(one, ranks.size());
        return one;
    }

    /** The roots with terms replaced, in the replacements too. No replacement may hold the term that it replaces. */
    List<Term> edited(List<Term> roots, Map<Term, Term> replacements) {
        Map<Term, Term> done = new HashMap<>();
        Deque<Term> stack = new ArrayDeque<>(roots);
        while (!stack.isEmpty()) {
            Term term = stack.element();
            Term replacement = replacements.get(term);
            List<Term> needed = replacement == null ? term.operands() : List.of(replacement);
            List<Term> lacking =
                    needed.stream().filter(part -> !done.containsKey(part)).toList();
            lacking.forEach(stack::push);
            if (lacking.isEmpty()) {
                List<Term> parts = needed.stream().map(done::get).toList();
                done.put(stack.pop(), replacement == null ? merge(term, parts) : parts.get(0));
            }
        }
        return roots.stream().map(done::get).toList();
    }

    Field field(Term term) {
        return fields.computeIfAbsent(term, program::field);
    }

    /** The value of a constant term. */
    double value(Term term) {
        if (term.kind() == Kind.NUMBER) {
            return term.value();
        }
        Field field = field(term);
        return field.isConstant() ? field.value() : Double.NaN;
    }

    private Term mergedOf(Term term) {
        return Objects.requireNonNull(mergedOf.get(term));
    }
}
