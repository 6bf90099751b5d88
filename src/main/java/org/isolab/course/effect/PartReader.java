package org.isolab.course.effect;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.isolab.course.budget.Budget;
import org.isolab.course.effect.Part.Side;
import org.isolab.course.surface.Probe;
import org.isolab.language.Builtin;
import org.isolab.language.Role;
import org.isolab.language.Term;
import org.isolab.language.Term.Kind;
import org.isolab.render.scene.Vec3;
import org.jspecify.annotations.Nullable;

/** Decides what a term is: a surface, or an operation on other solids, from the library or written by hand. */
final class PartReader {
    private static final int TERM_COST = 2_000;

    private final Graph graph;
    private final Readings readings;
    private final Budget budget;

    /** A term as {@code factor * core + shift}. */
    record Peeled(Term core, double factor, double shift) {}

    PartReader(Graph graph, Readings readings, Budget budget) {
        this.graph = graph;
        this.readings = readings;
        this.budget = budget;
    }

    Part read(Term term) {
        if (isArithmetic(term)) {
            return formula(term);
        }
        return switch (term.role()) {
            case UNION -> pair(term, Feature.UNION, Kind.UNION);
            case INTERSECTION -> pair(term, Feature.INTERSECTION, Kind.INTERSECTION);
            case SUBTRACTION -> pair(term, Feature.SUBTRACTION, Kind.DIFFERENCE);
            case BLEND_UNION -> pair(term, Feature.BLEND, Kind.UNION);
            case BLEND_INTERSECTION -> pair(term, Feature.BLEND, Kind.INTERSECTION);
            case BLEND_SUBTRACTION -> pair(term, Feature.BLEND, Kind.DIFFERENCE);
            case NEGATION -> single(term, Feature.NEGATION);
            case OFFSET_CONSTANT -> single(term, Feature.OFFSET);
            case OFFSET_NORMAL -> single(term, Feature.OFFSET_NORMAL);
            case OFFSET_RADIUS -> single(term, Feature.OFFSET_RADIUS);
            case PRODUCT -> single(term, Feature.PRODUCT);
            case TRANSFORM -> single(term, Feature.TRANSFORM);
            case MODIFIER -> modified(term);
            case SWEEP ->
                !readings.revolvedIsNew() && term.solids().stream().anyMatch(this::isOperation)
                        ? single(term, null)
                        : new Part.Leaf(term, term.solids());
            default -> new Part.Leaf(term, term.solids());
        };
    }

    private static boolean isArithmetic(Term term) {
        return term.role() == Role.MATHS || ByHand.isMinOrMax(term);
    }

    private static Part single(Term term, @Nullable Feature feature) {
        return new Part.Single(term, term.operand(0), feature, feature == Feature.NEGATION);
    }

    private Part pair(Term term, Feature feature, Kind kind) {
        Term a = term.operand(0);
        Term b = term.operand(1);
        boolean cuts = kind == Kind.DIFFERENCE;
        return new Part.Pair(
                term,
                feature,
                kind == Kind.UNION,
                new Side(a, false, a),
                new Side(b, cuts, cuts ? graph.make(Kind.COMPLEMENT, term, b) : b),
                feature == Feature.BLEND ? graph.make(kind, term, a, b, plainAlpha(term)) : null);
    }

    /** Under an offset the field's values show, so a blend is compared with the very operation that it is built on. */
    private Term plainAlpha(Term blend) {
        Builtin builtin = blend.builtin();
        return graph.number(builtin != null && builtin.name().startsWith("blend") ? 0 : 1, blend);
    }

    /** A perturbed solid, or a morph of two, is a surface of its own; a shell only thickens one. */
    private Part modified(Term term) {
        if (ByHand.isCall(term, "shell")) {
            return single(term, null);
        }
        return ByHand.isCall(term, "perturb")
                ? enclosing(term, List.of(term.operand(0)))
                : enclosing(term, term.solids());
    }

    private Part formula(Term term) {
        Peeled peeled = peel(term);
        if (!isArithmetic(peeled.core())) {
            return isSurface(peeled.core())
                    ? new Part.Leaf(term, peeled.core().role() == Role.SWEEP ? List.of(peeled.core()) : List.of())
                    : new Part.Single(term, peeled.core(), null, peeled.factor() < 0);
        }
        // A minus before a whole formula belongs to the formula around it, and does not make a union something else.
        Optional<ByHand> inCore = written(peeled.core());
        if (inCore.isPresent() && inCore.get().isFormula() && peeled.factor() < 0 && isBare(inCore.get())) {
            return new Part.Single(term, peeled.core(), null, true);
        }
        return written(term).map(found -> pair(term, found)).orElseGet(() -> enclosing(term, List.of(term)));
    }

    private static boolean isBare(ByHand found) {
        return found.rest().multiples().isEmpty() && found.rest().constant() == 0;
    }

    private static boolean isSurface(Term term) {
        return Set.of(Role.TRIVIAL_SOLID, Role.SURFACE, Role.PLANE_FIGURE, Role.SWEEP)
                .contains(term.role());
    }

    Peeled peel(Term term) {
        var peeled = new Peeled(term, 1, 0);
        while (!peeled.core().isConstant()) {
            Linear step = Linear.step(peeled.core(), graph);
            if (step.multiples().size() != 1 || step.multiples().containsKey(peeled.core())) {
                break;
            }
            Map.Entry<Term, Double> only =
                    step.multiples().entrySet().iterator().next();
            peeled = new Peeled(
                    only.getKey(),
                    peeled.factor() * only.getValue(),
                    peeled.shift() + peeled.factor() * step.constant());
        }
        return peeled;
    }

    /** The operation that a term is. In {@code 1 - max(abs(x), abs(y))} the max joins no solids, and is none. */
    private Optional<ByHand> written(Term term) {
        budget.spend(TERM_COST);
        if (!readings.operationsByHand() || term.isConstant()) {
            return Optional.empty();
        }
        return ByHand.find(term, graph).filter(found -> {
            boolean alone = found.rest().multiples().isEmpty();
            return isBare(found) || (joinsSolids(found) && (alone || found.isFormula() || joinsNamed(found)));
        });
    }

    private boolean joinsSolids(ByHand found) {
        return hasTwoSides(found.first().term()) && hasTwoSides(found.second().term());
    }

    private boolean joinsNamed(ByHand found) {
        return isThing(withoutMinus(found.first().term()))
                && isThing(withoutMinus(found.second().term()));
    }

    /** Whether the student thinks of it as a solid, and not as a piece of a formula. */
    private static boolean isThing(Term term) {
        return term.name() != null || term.role() != Role.MATHS;
    }

    private boolean hasTwoSides(Term term) {
        var random = new Random(2);
        List<Vec3> points = new ArrayList<>();
        for (int i = 0; i < 256; i++) {
            points.add(new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                    .times(Math.scalb(1.0, i % 16 - 6)));
        }
        double[] values = new Probe(graph.field(withoutMinus(term)), budget).values(points);
        return Arrays.stream(values).anyMatch(value -> value < 0);
    }

    /** The solid behind a minus. The minus in {@code tangle = -(...)} is that formula's own, and stays. */
    private Term withoutMinus(Term term) {
        Term bare = term;
        for (Term at = term; !at.isConstant(); ) {
            Linear step = Linear.step(at, graph);
            if (step.multiples().size() != 1
                    || step.constant() != 0
                    || step.multiples().containsKey(at)) {
                break;
            }
            Term inner = step.multiples().keySet().iterator().next();
            if (at.name() != null && !isThing(inner)) {
                break;
            }
            at = inner;
            bare = at;
        }
        return bare;
    }

    private boolean isNegated(ByHand.Signed operand) {
        double outer = peel(operand.term()).factor();
        double inner = peel(withoutMinus(operand.term())).factor();
        return operand.sign() * outer * inner < 0;
    }

    private Part pair(Term term, ByHand found) {
        boolean flipped = found.factor() < 0;
        boolean firstNegated = isNegated(found.first());
        boolean secondNegated = isNegated(found.second());
        int minuses = (firstNegated ? 1 : 0) + (secondNegated ? 1 : 0);
        Feature feature;
        if (found.isBlend()) {
            feature = Feature.BLEND;
        } else if (flipped && minuses == 2) {
            feature = found.unites() ? Feature.INTERSECTION : Feature.UNION;
        } else if (minuses > 0 && (flipped || !found.unites())) {
            feature = Feature.SUBTRACTION;
        } else {
            feature = found.unites() ? Feature.UNION : Feature.INTERSECTION;
        }
        Linear rest = found.isBlend() ? new Linear(0, Map.of()) : found.rest();
        return new Part.Pair(
                term,
                feature,
                found.unites() != flipped,
                side(term, found.first(), firstNegated != flipped, found.factor(), rest),
                side(term, found.second(), secondNegated != flipped, found.factor(), rest),
                found.isBlend() ? Linear.of(term, graph).plus(-1, found.rest()).toTerm(term, graph) : null);
    }

    private Side side(Term term, ByHand.Signed operand, boolean negated, double factor, Linear rest) {
        Term alone = rest.plus(factor * operand.sign(), new Linear(0, Map.of(operand.term(), 1.0)))
                .toTerm(term, graph);
        return new Side(withoutMinus(operand.term()), negated, alone);
    }

    /** A formula is one surface, unless it only reshapes the result of an operation. */
    private Part enclosing(Term term, List<Term> pieces) {
        List<Term> inner = new ArrayList<>();
        Set<Term> seen = new HashSet<>();
        Deque<Piece> open = new ArrayDeque<>();
        pieces.forEach(piece -> open.add(new Piece(piece, false)));
        while (!open.isEmpty()) {
            Piece next = open.pop();
            Term piece = next.term();
            if (piece.isConstant() || !seen.add(piece)) {
                continue;
            }
            if (!isArithmetic(piece) || (!piece.equals(term) && !next.clamped() && isWrittenWithin(piece))) {
                inner.add(piece);
            } else {
                List<Term> parts =
                        List.copyOf(Linear.of(piece, graph).multiples().keySet());
                boolean clamped = next.clamped() || ByHand.isClamp(piece);
                (parts.contains(piece) ? piece.operands() : parts).forEach(part -> open.add(new Piece(part, clamped)));
            }
        }
        boolean reshapes = inner.stream().anyMatch(this::isOperation);
        return reshapes ? new Part.Mixture(term, inner) : new Part.Leaf(term, inner);
    }

    private record Piece(Term term, boolean clamped) {}

    private boolean isWrittenWithin(Term piece) {
        return written(piece)
                .filter(found -> found.isFormula() || (joinsNamed(found) && joinsSolids(found)))
                .isPresent();
    }

    /** Whether an inner piece, under any transforms, joins two solids. */
    private boolean isOperation(Term piece) {
        Term term = piece;
        while (!isArithmetic(term) && term.role() != Role.SWEEP && term.solids().size() == 1) {
            term = term.operand(0);
        }
        return isArithmetic(term)
                ? isWrittenWithin(term)
                : term.role() != Role.MODIFIER && term.solids().size() == 2;
    }
}
