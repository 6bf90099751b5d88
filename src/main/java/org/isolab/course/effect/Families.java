package org.isolab.course.effect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isolab.course.budget.Budget;
import org.isolab.course.effect.Part.Leaf;
import org.isolab.course.surface.Surface;
import org.isolab.course.surface.Trivial;
import org.isolab.language.Builtin;
import org.isolab.language.Role;
import org.isolab.language.Term;
import org.isolab.render.field.Field;

/** Sorts a scene's surfaces into the trivial and the rest, and the rest into families that are the same surface. */
final class Families {
    private final Construction construction;
    private final Graph graph;
    private final double reach;
    private final Readings readings;
    private final Budget budget;
    private final Map<Leaf, Surface> studied = new HashMap<>();
    private final Map<List<Leaf>, Optional<Surface.Sameness>> compared = new HashMap<>();

    /** @param reach how far from the origin the scene extends */
    Families(Construction construction, Graph graph, double reach, Readings readings, Budget budget) {
        this.construction = construction;
        this.graph = graph;
        this.reach = reach;
        this.readings = readings;
        this.budget = budget;
    }

    Optional<Trivial> trivial(Leaf leaf) {
        Term term = leaf.term();
        Optional<Trivial> kind;
        if (term.role() == Role.TRIVIAL_SOLID && hasOnlyNumbers(term)) {
            boolean flat = ByHand.isCall(term, "plane");
            kind = Optional.of(flat ? Trivial.PLANE : ByHand.isCall(term, "box") ? Trivial.BOX : Trivial.QUADRIC);
        } else {
            kind = surface(leaf).trivial();
        }
        if (kind.isEmpty() && !surface(leaf).isTorus()) {
            kind = figure(leaf).flatMap(figure -> surface(figure).trivial()).map(flat -> Trivial.QUADRIC);
        }
        return kind.filter(readings.trivial()::contains);
    }

    /** The plane figure of a revolved solid, which is the surface before that operation. */
    private Optional<Leaf> figure(Leaf leaf) {
        if (readings.revolvedIsNew() || leaf.term().role() != Role.SWEEP) {
            return Optional.empty();
        }
        return construction.below(leaf).stream()
                .filter(part -> part instanceof Leaf && !part.equals(leaf))
                .map(Leaf.class::cast)
                .filter(figure -> figure.term().role() != Role.SWEEP)
                .findFirst();
    }

    /** The non-trivial ones. Sameness is followed through chains, so the order in which they are written is no matter. */
    List<List<Leaf>> all() {
        List<List<Leaf>> groups = new ArrayList<>();
        List<Leaf> leaves = construction.surfaces();
        for (Leaf leaf : leaves) {
            if (trivial(leaf).isEmpty()) {
                List<List<Leaf>> joined = groups.stream()
                        .filter(group -> group.stream()
                                .anyMatch(member -> sameness(member, leaf).isPresent()))
                        .toList();
                groups.removeAll(joined);
                List<Leaf> group = new ArrayList<>();
                joined.forEach(group::addAll);
                group.add(leaf);
                groups.add(group);
            }
        }
        groups.sort(Comparator.comparingInt(group -> leaves.indexOf(group.get(0))));
        return groups;
    }

    Optional<Surface.Sameness> sameness(Leaf one, Leaf other) {
        return compared.computeIfAbsent(
                List.of(one, other), pair -> surface(one).sameAs(surface(other)));
    }

    private Surface surface(Leaf leaf) {
        Surface surface = studied.get(leaf);
        if (surface == null) {
            surface = new Surface(graph.field(leaf.term()), spelling(leaf), reach, readings.likeness(), budget);
            studied.put(leaf, surface);
        }
        return surface;
    }

    private Surface.Spelling spelling(Leaf leaf) {
        Term term = leaf.term();
        List<Term> written = new ArrayList<>(List.of(term));
        figure(leaf)
                .filter(figure -> surface(figure).trivial().isEmpty())
                .ifPresent(figure -> written.add(figure.term()));
        Map<Term, Term> lists = new HashMap<>();
        for (Term piece : Term.postOrder(written)) {
            if (piece.kind() == Term.Kind.CALL) {
                piece.operands().forEach(operand -> standardList(operand).ifPresent(list -> lists.put(operand, list)));
            }
        }
        List<Field> formulas = new ArrayList<>(
                graph.edited(written, lists).stream().map(graph::field).toList());
        Builtin builtin = term.builtin();
        if (builtin == null || term.role() == Role.MATHS || !hasOnlyNumbers(term)) {
            return new Surface.Spelling(formulas, null);
        }
        formulas.addAll(readings.textbook().getOrDefault(builtin.name(), List.of()));
        return new Surface.Spelling(formulas, builtin.name());
    }

    /** One list of three points that stands for any list of points, so that its length and numbers are gone. */
    private Optional<Term> standardList(Term list) {
        boolean ofPoints = list.role() == Role.DATA
                && !list.operands().isEmpty()
                && list.kind() != Term.Kind.FUNCTION
                && list.operand(0).role() == Role.DATA;
        if (!ofPoints) {
            return Optional.empty();
        }
        Term[] points = new Term[3];
        for (int i = 0; i < points.length; i++) {
            Term[] numbers = new Term[list.operand(0).operands().size()];
            for (int axis = 0; axis < numbers.length; axis++) {
                numbers[axis] = graph.number(Math.sqrt(2 + (i + 1) * (7 * i + 11 * axis) % 13) + i * axis, list);
            }
            points[i] = graph.make(Term.Kind.VECTOR, list, numbers);
        }
        return Optional.of(graph.make(Term.Kind.LIST, list, points));
    }

    private static boolean hasOnlyNumbers(Term call) {
        return call.operands().stream().allMatch(Term::isConstant);
    }
}
