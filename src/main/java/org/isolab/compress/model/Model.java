package org.isolab.compress.model;

import java.util.ArrayList;
import java.util.List;

/** Parts joined by set operations: starting from nothing, each term in turn is added or cut out. */
public record Model(List<Part> parts, List<Term> terms) {
    /** The most functions, and the most sides in all terms. A scene of that many is within the language's limits. */
    public static final int LIMIT = 8_000;

    /**
     * Each new use of a part grows its side by this much. Two terms that met exactly on a part's surface would leave a
     * sheet of no thickness there.
     */
    public static final double HAIR = 1.0 / 1024;

    public static final Model EMPTY = new Model(List.of(), List.of());

    public Model {
        parts = List.copyOf(parts);
        terms = List.copyOf(terms);
        for (Term term : terms) {
            for (Term.Side side : term.sides()) {
                if (side.part() < 0 || side.part() >= parts.size()) {
                    throw new IllegalArgumentException("no part " + side.part());
                }
            }
        }
    }

    /** This with one more part, added or cut out. */
    public Model with(Part part, boolean adds) {
        List<Part> moreParts = new ArrayList<>(parts);
        List<Term> moreTerms = new ArrayList<>(terms);
        moreParts.add(part);
        moreTerms.add(new Term(adds, List.of(new Term.Side(parts.size(), true))));
        return new Model(moreParts, moreTerms);
    }

    /** Each quadric counts as one, as in the paper. */
    public int functions() {
        return parts.size() + perturbations();
    }

    public int perturbations() {
        return parts.stream().mapToInt(part -> part.perturbations().size()).sum();
    }

    /** This with only its first few perturbations. */
    public Model withPerturbations(int count) {
        List<Part> plainer = new ArrayList<>();
        int left = count;
        for (Part part : parts) {
            int kept = Math.min(left, part.perturbations().size());
            plainer.add(
                    new Part(part.base(), part.softness(), part.perturbations().subList(0, kept)));
            left -= kept;
        }
        return new Model(plainer, terms);
    }

    /** This with only its first few terms. */
    public Model withTerms(int count) {
        return new Model(parts, terms.subList(0, count));
    }

    /** For each side of each term, how far it is grown. */
    public double[][] growth() {
        int[] uses = new int[parts.size()];
        double[][] growth = new double[terms.size()][];
        for (int t = 0; t < growth.length; t++) {
            List<Term.Side> sides = terms.get(t).sides();
            growth[t] = new double[sides.size()];
            for (int s = 0; s < sides.size(); s++) {
                growth[t][s] = HAIR * uses[sides.get(s).part()]++;
            }
        }
        return growth;
    }
}
