package org.isolab.course.effect;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.isolab.course.budget.Budget;
import org.isolab.language.Term;
import org.jspecify.annotations.Nullable;

/** How the shown solids are built of surfaces and operations, and what they become without one of them. */
final class Construction {
    private static final int PART_COST = 200;

    private final Graph graph;
    private final Budget budget;
    private final List<Term> roots;
    private final Map<Term, Part> partOf = new HashMap<>();
    private final Map<Term, List<Part>> users = new HashMap<>();

    /** Each after those that it is made of. */
    private final List<Part> parts;

    private final Set<Part> outer;

    Construction(List<Term> roots, Graph graph, PartReader reader, Budget budget) {
        this.graph = graph;
        this.budget = budget;
        this.roots = roots;
        Deque<Term> open = new ArrayDeque<>(roots);
        while (!open.isEmpty()) {
            Term term = open.pop();
            if (!partOf.containsKey(term)) {
                Part part = reader.read(term);
                partOf.put(term, part);
                for (Term solid : part.solids()) {
                    users.computeIfAbsent(solid, unused -> new ArrayList<>()).add(part);
                    open.add(solid);
                }
            }
        }
        parts = partOf.values().stream()
                .sorted(Comparator.comparingInt(part -> graph.rank(part.term())))
                .toList();
        outer = reach(
                roots.stream().map(partOf::get).toList(), part -> part instanceof Part.Leaf ? List.of() : inputs(part));
    }

    List<Term> roots() {
        return roots;
    }

    /** In the order in which they are written. */
    <T extends Part> List<T> all(Class<T> type) {
        return parts.stream()
                .filter(type::isInstance)
                .map(type::cast)
                .sorted(Comparator.comparingInt(part -> part.term().span().end()))
                .toList();
    }

    /** The leaves that are surfaces of their own, and not only pieces of another's formula or profile. */
    List<Part.Leaf> surfaces() {
        return all(Part.Leaf.class).stream().filter(this::isSurface).toList();
    }

    /** The surfaces that a part is made of, or that it is a piece of. */
    List<Part.Leaf> surfacesOf(Part part) {
        Set<Part> near = outer.contains(part)
                ? reach(List.of(part), at -> at instanceof Part.Leaf ? List.of() : inputs(at))
                : above(part);
        return near.stream().filter(this::isSurface).map(Part.Leaf.class::cast).toList();
    }

    /** A part with all that are made of it. */
    Set<Part> above(Part part) {
        return reach(List.of(part), at -> users.getOrDefault(at.term(), List.of()));
    }

    /** A part with all that it is made of. */
    Set<Part> below(Part part) {
        return reach(List.of(part), this::inputs);
    }

    List<Term> with(Map<Term, Term> replacements) {
        return graph.edited(roots, replacements);
    }

    /**
     * The shown solids if these surfaces held nothing, or everything. It is worked out on the sets, because an
     * R-formula written by hand has no value for an infinite operand.
     */
    List<Term> withFilled(List<Part.Leaf> surfaces, boolean full) {
        Map<Term, Boolean> filled = new HashMap<>();
        Map<Term, Term> replacements = new HashMap<>();
        surfaces.forEach(surface -> filled.put(surface.term(), full));
        for (Part part : parts) {
            budget.spend(PART_COST);
            Boolean result = null;
            if (part instanceof Part.Pair pair) {
                result = filledPair(pair, filled, replacements);
            } else if (part instanceof Part.Single single && filled.containsKey(single.solid())) {
                boolean inner = filled.get(single.solid());
                if (inner && single.feature() == Feature.PRODUCT) {
                    List<Term> operands = new ArrayList<>(part.term().operands());
                    operands.set(0, graph.number(1, part.term()));
                    replacements.put(part.term(), graph.merge(part.term(), operands));
                } else {
                    result = inner != single.flips();
                }
            } else if (part instanceof Part.Mixture && part.solids().stream().anyMatch(filled::containsKey)) {
                result = full;
            }
            if (result != null) {
                filled.put(part.term(), result);
            }
        }
        List<Term> result = new ArrayList<>(with(replacements));
        for (int i = 0; i < roots.size(); i++) {
            Boolean state = filled.get(roots.get(i));
            if (state != null) {
                result.set(i, graph.number(state ? 1 : -1, roots.get(i)));
            }
        }
        return result;
    }

    /** Whether the pair is full or empty; null if it is neither, and then it may be replaced by one side. */
    private static @Nullable Boolean filledPair(
            Part.Pair pair, Map<Term, Boolean> filled, Map<Term, Term> replacements) {
        Set<Boolean> states = new HashSet<>();
        List<Term> others = new ArrayList<>();
        for (Part.Side side : List.of(pair.first(), pair.second())) {
            Boolean state = filled.get(side.solid());
            if (state == null) {
                others.add(side.alone());
            } else {
                states.add(state != side.negated());
            }
        }
        if (states.contains(pair.unites()) || others.isEmpty()) {
            return states.contains(pair.unites()) == pair.unites();
        }
        if (others.size() == 1) {
            replacements.put(pair.term(), others.get(0));
        }
        return null;
    }

    /** Whether a surface only ever adds material, so that filling it is sure to show. */
    boolean onlyAdds(Part.Leaf surface) {
        return above(surface).stream().allMatch(part -> {
            if (part instanceof Part.Pair pair) {
                return pair.unites()
                        && !pair.first().negated()
                        && !pair.second().negated();
            }
            return !(part instanceof Part.Single single) || (!single.flips() && single.feature() != Feature.PRODUCT);
        });
    }

    private boolean isSurface(Part part) {
        return part instanceof Part.Leaf && outer.contains(part) && !part.term().isConstant();
    }

    private List<Part> inputs(Part part) {
        return part.solids().stream()
                .map(solid -> Objects.requireNonNull(partOf.get(solid)))
                .toList();
    }

    private Set<Part> reach(List<Part> from, Function<Part, List<Part>> next) {
        Set<Part> reached = new LinkedHashSet<>();
        Deque<Part> open = new ArrayDeque<>(from);
        while (!open.isEmpty()) {
            budget.spend(PART_COST);
            Part part = open.pop();
            if (reached.add(part)) {
                open.addAll(next.apply(part));
            }
        }
        return reached;
    }
}
