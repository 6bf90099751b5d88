package org.isolab.course.effect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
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
import org.isolab.render.scene.Box;

/** Sorts a scene's surfaces into the trivial and the rest, and the rest into those that are the same. */
final class Surfaces {
    private final Construction construction;
    private final Studio studio;
    private final Graph graph;
    private final Readings readings;
    private final Budget budget;
    private final Map<Leaf, Surface> studied = new HashMap<>();
    private final Map<List<Leaf>, Optional<Surface.Sameness>> compared = new HashMap<>();

    Surfaces(Construction construction, Studio studio, Graph graph, Readings readings, Budget budget) {
        this.construction = construction;
        this.studio = studio;
        this.graph = graph;
        this.readings = readings;
        this.budget = budget;
    }

    /** Finds the different non-trivial surfaces that are seen. */
    void findDifferent(Remarks remarks) {
        for (List<Leaf> group : groups()) {
            if (remarks.suffice()) {
                return;
            }
            Optional<Leaf> seen = group.stream().filter(this::isSeen).findFirst();
            // Two spellings in one place each hide the other.
            if (seen.isEmpty() && (group.size() == 1 || !areSeen(group))) {
                group.forEach(leaf -> remarks.note("surfaces.unseen", leaf.term()));
                continue;
            }
            Leaf first = seen.orElse(group.get(0));
            remarks.found("surfaces.found", first.term());
            for (Leaf other : group) {
                if (!other.equals(first)) {
                    boolean numbers = sameness(first, other).equals(Optional.of(Surface.Sameness.NUMBERS));
                    remarks.note(numbers ? "surfaces.same-numbers" : "surfaces.same-solid", other.term(), first.term());
                }
            }
            graph.twins(first.term()).stream()
                    .filter(twin -> first.term().name() != null)
                    .forEach(twin -> remarks.note("surfaces.same-text", twin, first.term()));
        }
        for (Leaf leaf : construction.surfaces()) {
            // Nobody expects a point for sphere(1); a formula that turns out trivial is news.
            if (!remarks.suffice()
                    && (leaf.term().role() != Role.TRIVIAL_SOLID || leaf.term().name() != null)) {
                trivial(leaf)
                        .ifPresent(
                                kind -> remarks.note("surfaces." + kind.name().toLowerCase(Locale.ROOT), leaf.term()));
            }
        }
    }

    void findTrivial(Remarks remarks) {
        List<Leaf> trivial = construction.surfaces().stream()
                .filter(leaf -> trivial(leaf).isPresent())
                .toList();
        for (Leaf leaf : trivial) {
            if (isSeen(leaf)) {
                remarks.found("trivial-solid.found", leaf.term());
                return;
            }
            remarks.note("surfaces.unseen", leaf.term());
        }
    }

    /** Finds a revolved or swept surface, which may be a piece of a larger formula. */
    void findSweep(Remarks remarks) {
        for (Leaf leaf : construction.all(Leaf.class)) {
            if (leaf.term().role() == Role.SWEEP && !remarks.suffice()) {
                if (construction.surfacesOf(leaf).stream().anyMatch(this::isSeen)) {
                    remarks.found("sweep-or-texture.sweep", leaf.term());
                } else {
                    remarks.note("surfaces.unseen", leaf.term());
                }
            }
        }
    }

    boolean isSeen(Leaf leaf) {
        return areSeen(List.of(leaf));
    }

    /** A cutter that misses is as good as empty, and one that takes all as good as full: neither shows its surface. */
    private boolean areSeen(List<Leaf> leaves) {
        return studio.changes(construction.withFilled(leaves, false))
                && (leaves.stream().allMatch(construction::onlyAdds)
                        || studio.changes(construction.withFilled(leaves, true)));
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
        return kind.filter(readings.trivial()::contains);
    }

    /** Sameness is followed through chains, so that the order in which surfaces are written does not matter. */
    private List<List<Leaf>> groups() {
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

    private Optional<Surface.Sameness> sameness(Leaf one, Leaf other) {
        return compared.computeIfAbsent(
                List.of(one, other), pair -> surface(one).sameAs(surface(other)));
    }

    private Surface surface(Leaf leaf) {
        return studied.computeIfAbsent(leaf, unused -> {
            Box bounds = studio.bounds();
            double reach = Math.max(bounds.low().length(), bounds.high().length());
            return new Surface(graph.field(leaf.term()), spelling(leaf), reach, readings.likeness(), budget);
        });
    }

    private Surface.Spelling spelling(Leaf leaf) {
        Term term = leaf.term();
        List<Term> written = new ArrayList<>(List.of(term));
        if (term.role() == Role.SWEEP && !leaf.solids().isEmpty()) {
            Map<Term, Term> unmoved = new HashMap<>();
            for (Part part : construction.below(leaf)) {
                if (part.feature() == Feature.TRANSFORM && isPlacing(part.term())) {
                    unmoved.put(part.term(), part.solids().get(0));
                }
            }
            written.addAll(graph.edited(written, unmoved).stream()
                    .filter(plain -> !plain.equals(term))
                    .toList());
        }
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

    /** A profile is the same however it is turned. Its distance from the axis stays: that makes a ring of a ball. */
    private static boolean isPlacing(Term transform) {
        return ByHand.isCall(transform, "rotate_z") || ByHand.isCall(transform, "scale");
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
