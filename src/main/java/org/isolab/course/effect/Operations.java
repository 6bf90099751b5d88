package org.isolab.course.effect;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.isolab.course.effect.Part.Pair;
import org.isolab.course.effect.Part.Single;
import org.isolab.language.Role;
import org.isolab.language.Term;

/** Finds the operations and transforms without which the picture changes. */
final class Operations {
    private final Construction construction;
    private final Studio studio;
    private final Surfaces surfaces;
    private final PartReader reader;
    private final Readings readings;

    Operations(Construction construction, Studio studio, Surfaces surfaces, PartReader reader, Readings readings) {
        this.construction = construction;
        this.studio = studio;
        this.surfaces = surfaces;
        this.reader = reader;
        this.readings = readings;
    }

    void findCombined(Remarks remarks) {
        for (Pair pair : construction.all(Pair.class)) {
            if (remarks.suffice()) {
                return;
            }
            Optional<Term> idle = idleSide(pair);
            if (idle.isPresent()) {
                remarks.note("combined.idle", pair.term(), idle.get());
            } else if (isUndone(pair)) {
                remarks.note("operation.undone", pair.term());
            } else {
                remarks.found("combined.found", pair.term());
            }
        }
    }

    /** For a union, an intersection, a subtraction or a blend. */
    void findPair(Feature feature, Remarks remarks) {
        for (Pair pair : all(Pair.class, feature)) {
            if (remarks.suffice()) {
                return;
            }
            Optional<Term> idle = idleSide(pair);
            Term plain = pair.plain();
            if (idle.isPresent()) {
                remarks.note("operation.one-sided", pair.term(), idle.get());
            } else if (plain != null && !changes(Map.of(pair.term(), plain))) {
                remarks.note("operation.no-bulge", pair.term());
            } else if (isUndone(pair)) {
                remarks.note("operation.undone", pair.term());
            } else {
                remarks.found(feature.key() + ".found", pair.term());
            }
        }
    }

    private Optional<Term> idleSide(Pair pair) {
        if (!changes(Map.of(pair.term(), pair.first().alone()))) {
            return Optional.of(pair.second().solid());
        }
        return changes(Map.of(pair.term(), pair.second().alone()))
                ? Optional.empty()
                : Optional.of(pair.first().solid());
    }

    /** Only a subtraction can take back what another did, as in {@code a \ (b \ b)}. */
    private boolean isUndone(Pair pair) {
        if (pair.feature() != Feature.SUBTRACTION) {
            return false;
        }
        Map<Term, Term> uncut = new HashMap<>();
        for (Pair each : all(Pair.class, Feature.SUBTRACTION)) {
            uncut.put(each.term(), (each.first().negated() ? each.second() : each.first()).alone());
        }
        return !changes(uncut);
    }

    /** For a transform, a negation, an offset or a product. */
    void findSingle(Feature feature, Remarks remarks) {
        List<Single> all = all(Single.class, feature);
        boolean transform = feature == Feature.TRANSFORM;
        for (Single single : all) {
            if (remarks.suffice()) {
                return;
            }
            Set<Part> line = new HashSet<>(construction.above(single));
            line.addAll(construction.below(single));
            List<Single> chain = all.stream().filter(line::contains).toList();
            boolean matters = changesWithout(List.of(single));
            // Of two that do one job, such as a mirror of a mirror, neither is missed alone.
            boolean standsIn = !matters
                    && single.equals(chain.get(0))
                    && chain.stream().noneMatch(other -> changesWithout(List.of(other)));
            if ((matters || standsIn) && changesWithout(chain) && changesWithout(all)) {
                if (actsOnSeenSurface(single)) {
                    remarks.found(feature.key() + ".found", single.term());
                } else {
                    remarks.note("operation.unseen", single.term());
                }
            } else if (matters) {
                remarks.note(transform ? "transform.undone" : "operation.undone", single.term());
            } else {
                remarks.note(transform ? "transform.idle" : "operation.idle", single.term());
            }
        }
        if (!remarks.suffice() && (feature == Feature.NEGATION || feature == Feature.OFFSET)) {
            noteFormulas(feature, remarks);
        }
    }

    private boolean actsOnSeenSurface(Single single) {
        boolean anyKind = single.feature() != Feature.TRANSFORM || readings.transformOfTrivial();
        return construction.surfacesOf(single).stream()
                .filter(leaf -> anyKind || !surfaces.isTrivial(leaf))
                .anyMatch(surfaces::isSeen);
    }

    /** Points out a {@code -f} or an {@code f + 0.1} that was probably meant as the operation. */
    private void noteFormulas(Feature feature, Remarks remarks) {
        for (Part part : construction.all(Part.class)) {
            Term term = part.term();
            boolean minus = term.kind() == Term.Kind.NEGATE;
            boolean plus = (term.kind() == Term.Kind.ADD || term.kind() == Term.Kind.SUBTRACT)
                    && reader.peel(term).factor() > 0
                    && term.operands().stream().anyMatch(Term::isConstant);
            boolean ofSolid = term.operands().stream()
                    .anyMatch(operand ->
                            !operand.isConstant() && (operand.name() != null || operand.role() != Role.MATHS));
            if (ofSolid && (feature == Feature.NEGATION ? minus : plus)) {
                remarks.note(feature.key() + ".formula", term);
            }
        }
    }

    private boolean changesWithout(Collection<Single> singles) {
        Map<Term, Term> replacements = new HashMap<>();
        singles.forEach(single -> replacements.put(single.term(), single.solid()));
        return changes(replacements);
    }

    private boolean changes(Map<Term, Term> replacements) {
        return studio.changes(construction.with(replacements));
    }

    private <T extends Part> List<T> all(Class<T> type, Feature feature) {
        return construction.all(type).stream()
                .filter(part -> part.feature() == feature)
                .toList();
    }
}
