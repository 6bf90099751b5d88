package org.isolab.course.effect;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.isolab.course.effect.Part.Leaf;
import org.isolab.course.surface.Surface;
import org.isolab.language.Role;

/** Finds the surfaces without which the picture changes. */
final class Surfaces {
    private final Construction construction;
    private final Studio studio;
    private final Graph graph;
    private final Families families;

    Surfaces(Construction construction, Studio studio, Graph graph, Families families) {
        this.construction = construction;
        this.studio = studio;
        this.graph = graph;
        this.families = families;
    }

    boolean isTrivial(Leaf leaf) {
        return families.trivial(leaf).isPresent();
    }

    /** Finds the different non-trivial surfaces that are seen. */
    void findDifferent(Remarks remarks) {
        for (List<Leaf> group : families.all()) {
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
                    boolean numbers = families.sameness(first, other).equals(Optional.of(Surface.Sameness.NUMBERS));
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
                families.trivial(leaf)
                        .ifPresent(
                                kind -> remarks.note("surfaces." + kind.name().toLowerCase(Locale.ROOT), leaf.term()));
            }
        }
    }

    void findTrivial(Remarks remarks) {
        List<Leaf> trivial = construction.surfaces().stream()
                .filter(leaf -> families.trivial(leaf).isPresent())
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
        for (Part part : construction.all(Part.class)) {
            if (part.term().role() == Role.SWEEP && !remarks.suffice()) {
                if (construction.surfacesOf(part).stream().anyMatch(this::isSeen)) {
                    remarks.found("sweep-or-texture.sweep", part.term());
                } else {
                    remarks.note("surfaces.unseen", part.term());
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
}
