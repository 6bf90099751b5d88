package org.isolab.course.effect;

import java.util.List;
import org.isolab.language.Term;
import org.jspecify.annotations.Nullable;

/** A term that stands for a solid, as the rubric sees it. */
sealed interface Part {
    Term term();

    /** The solids that it is made of. */
    List<Term> solids();

    /** The feature that it is an instance of, if any. */
    default @Nullable Feature feature() {
        return null;
    }

    /**
     * A surface.
     *
     * @param solids what its formula or its profile is made of: these are no surfaces of their own, but their
     *     operations and transforms count
     */
    record Leaf(Term term, List<Term> solids) implements Part {}

    /**
     * An operation on one solid, or a transform.
     *
     * @param feature null for one that the rubric does not name, such as a shell or a constant factor
     * @param flips whether it turns the solid inside out
     */
    record Single(Term term, Term solid, @Nullable Feature feature, boolean flips) implements Part {
        @Override
        public List<Term> solids() {
            return List.of(solid);
        }
    }

    /**
     * A set operation or a blend.
     *
     * @param unites whether it is the union, or else the intersection, of its sides
     * @param plain of a blend, the same operation without the bulge
     */
    record Pair(
            Term term,
            Feature feature,
            boolean unites,
            Side first,
            Side second,
            @Nullable Term plain) implements Part {
        @Override
        public List<Term> solids() {
            return List.of(first.solid(), second.solid());
        }
    }

    /**
     * An operand of a pair.
     *
     * @param negated whether the pair takes its outside, as a subtraction does
     * @param alone what the pair becomes without its other side
     */
    record Side(Term solid, boolean negated, Term alone) {}

    /** Solids put together in some other way: a morph, or arithmetic on the results of operations. */
    record Mixture(Term term, List<Term> solids) implements Part {}
}
