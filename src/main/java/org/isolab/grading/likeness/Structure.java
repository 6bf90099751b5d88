package org.isolab.grading.likeness;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.isolab.language.Builtin;
import org.isolab.language.Program;
import org.isolab.language.Role;
import org.isolab.language.Term;

/**
 * The parts of a scene as hashes, without its names, its numbers, its comments, what it does not show, and the order of
 * its statements and of operands whose order does not matter.
 */
final class Structure {
    private static final long NUMBER = 1;
    private static final int LONG_FORMULA = 10;

    /**
     * A term, seen from above.
     *
     * @param label what it does
     * @param whole it with all that lies under it
     * @param wholes the sum over its operands; a chain such as {@code a | b | c} is one term
     * @param labels the same of the operands' labels
     * @param size the terms in it, counted only until it is a long formula
     */
    private record Shape(long label, long whole, long wholes, long labels, int size) {}

    private static final Shape CONSTANT = new Shape(NUMBER, NUMBER, 0, 0, 0);

    private final Map<Term, Shape> shapes = new HashMap<>();
    private final List<Term> roots = new ArrayList<>();

    Structure(Program program) {
        program.shows().forEach(show -> roots.addAll(List.of(show.solid(), show.color())));
        Term.postOrder(roots).forEach(term -> shapes.put(term, shape(term)));
    }

    /** The formulas that are too long for two people to write alike by chance. */
    Set<Long> longFormulas() {
        return shapes.values().stream()
                .filter(shape -> shape.size >= LONG_FORMULA)
                .map(Shape::whole)
                .collect(Collectors.toSet());
    }

    /** Each part both whole and by its top, which a change far below leaves as it was. Known formulas are left out. */
    Set<Long> parts(Set<Long> knownFormulas) {
        Set<Long> parts = new HashSet<>();
        Set<Term> seen = new HashSet<>();
        Deque<Term> waiting = new ArrayDeque<>(roots);
        roots.forEach(root -> take(root, knownFormulas, parts));
        while (!waiting.isEmpty()) {
            Term term = waiting.pop();
            if (seen.add(term) && !knownFormulas.contains(of(term).whole)) {
                for (Term operand : term.operands()) {
                    waiting.push(operand);
                    if (!commutes(term) || of(operand).label != of(term).label) {
                        take(operand, knownFormulas, parts);
                    }
                }
            }
        }
        return parts;
    }

    private void take(Term term, Set<Long> knownFormulas, Set<Long> parts) {
        Shape shape = of(term);
        boolean isSolid = shape.size == 1 && term.builtin() != null;
        // Everybody writes x^2.
        if ((shape.size > 2 || (shape.size > 0 && term.role() != Role.MATHS)) && !knownFormulas.contains(shape.whole)) {
            parts.add(shape.whole);
            parts.add(isSolid ? shape.whole : mix(shape.label ^ mix(shape.labels)));
        }
    }

    private Shape of(Term term) {
        return shapes.getOrDefault(term, CONSTANT);
    }

    private Shape shape(Term term) {
        if (term.isConstant() && term.role() != Role.TEXTURE) {
            return CONSTANT;
        }
        String name = name(term);
        List<Shape> varying = term.operands().stream()
                .map(this::of)
                .filter(operand -> operand.whole != NUMBER)
                .toList();
        // A factor, a shift and a sign are changed numbers.
        if (varying.size() == 1 && (name.equals("sum") || name.equals("product"))) {
            return varying.get(0);
        }
        long label = mix(name.hashCode());
        long wholes = 0;
        long labels = 0;
        int position = 0;
        int size = 1;
        for (Shape operand : varying) {
            if (commutes(term) && operand.label == label) {
                wholes += operand.wholes;
                labels += operand.labels;
                size += operand.size - 1;
            } else {
                position += commutes(term) ? 0 : 1;
                wholes += mix(operand.whole + position);
                labels += mix(operand.label + position);
                size += operand.size;
            }
        }
        return new Shape(label, mix(label + 31 * wholes), wholes, labels, Math.min(size, LONG_FORMULA));
    }

    private static String name(Term term) {
        Builtin builtin = term.builtin();
        if (term.role() == Role.UNION || term.role() == Role.INTERSECTION) {
            return term.role().name();
        }
        return switch (term.kind()) {
            case ADD, SUBTRACT, NEGATE -> "sum";
            case MULTIPLY, DIVIDE -> "product";
            default -> builtin == null ? term.kind().name() : "call " + builtin.name();
        };
    }

    private static boolean commutes(Term term) {
        return switch (term.kind()) {
            case ADD, SUBTRACT, NEGATE, MULTIPLY, DIVIDE -> true;
            default ->
                term.role() == Role.UNION
                        || term.role() == Role.INTERSECTION
                        || term.role() == Role.BLEND_UNION
                        || term.role() == Role.BLEND_INTERSECTION;
        };
    }

    static long mix(long value) {
        return new SplittableRandom(value).nextLong();
    }
}
