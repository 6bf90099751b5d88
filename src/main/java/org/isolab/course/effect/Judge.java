package org.isolab.course.effect;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.isolab.course.budget.Budget;
import org.isolab.language.Program;
import org.isolab.language.Role;
import org.isolab.language.SceneException;
import org.isolab.language.Show;
import org.isolab.language.Span;
import org.isolab.language.Term;
import org.isolab.render.field.Field;
import org.isolab.render.field.FieldTooLargeException;
import org.isolab.render.scene.Solid;
import org.isolab.render.trace.Sampler;
import org.jspecify.annotations.Nullable;

/** Finds features in one scene. It looks no further than it is asked to, and takes no picture twice. For one thread. */
public final class Judge {
    private static final int TERM_COST = 200;
    private static final int DEEPEST_RADIUS_OFFSET = 2;
    private static final int HEAVIEST_SOLID = 50_000;

    private final Program program;
    private final String text;
    private final Readings readings;
    private final Budget budget;
    private @Nullable Finders finders;
    private final List<Span> leftOut = new ArrayList<>();
    private boolean tooLarge;
    private boolean exhausted;

    private record Finders(Surfaces surfaces, Operations operations, Looks looks) {}

    public Judge(Program program, String text, Readings readings, Budget budget) {
        this.program = program;
        this.text = text;
        this.readings = readings;
        this.budget = budget;
    }

    /** Looks for up to that many of a feature. */
    public Finding find(Feature feature, int wanted) {
        var remarks = new Remarks(text, wanted);
        try {
            if (finders != null || !(tooLarge || exhausted)) {
                find(feature, finders(), remarks);
                return remarks.finding(leftOut.isEmpty());
            }
        } catch (Budget.Exhausted limit) {
            exhausted = true;
        } catch (FieldTooLargeException | SceneException limit) {
            tooLarge = true;
        }
        return remarks.finding(false);
    }

    /** Why a finding is not complete. */
    public Remark limitReached() {
        String key = !leftOut.isEmpty() ? "left-out" : tooLarge ? "too-large" : "unfinished";
        return new Remark(false, key, List.of(), leftOut);
    }

    private void find(Feature feature, Finders with, Remarks remarks) {
        switch (feature) {
            case SURFACES -> {
                with.surfaces().findDifferent(remarks);
                noteUnshown(remarks);
            }
            case COMBINED -> with.operations().findCombined(remarks);
            case UNION, INTERSECTION, SUBTRACTION, BLEND -> with.operations().findPair(feature, remarks);
            case TRANSFORM, NEGATION, OFFSET, OFFSET_NORMAL, OFFSET_RADIUS, PRODUCT ->
                with.operations().findSingle(feature, remarks);
            case LIGHT -> with.looks().findLight(remarks);
            case REFLECTION -> with.looks().findReflection(remarks);
            case REFRACTION -> with.looks().findRefraction(remarks);
            case TRIVIAL_SOLID -> with.surfaces().findTrivial(remarks);
            case SWEEP_OR_TEXTURE -> {
                with.surfaces().findSweep(remarks);
                with.looks().findTexture(readings.groundTexture(), remarks);
            }
        }
    }

    private void noteUnshown(Remarks remarks) {
        Set<Term> used = new HashSet<>();
        List<Term> named = List.copyOf(program.namedSolids().values());
        Term.postOrder(named).forEach(term -> used.addAll(term.operands()));
        used.addAll(Term.postOrder(Stream.concat(program.shows().stream(), program.grounds().stream())
                .flatMap(show -> Stream.of(show.solid(), show.color()))
                .toList()));
        for (Term term : named) {
            if (!used.contains(term) && term.role() != Role.TRIVIAL_SOLID) {
                remarks.note("surfaces.not-shown", term);
            }
        }
    }

    /** Such a solid is left out, so that it does not use up the work that the rest of the scene earns its points by. */
    private boolean isTooHeavy(Term term, Field field) {
        Map<Term, Integer> nesting = new HashMap<>();
        for (Term piece : Term.postOrder(List.of(term))) {
            budget.spend(TERM_COST);
            int below = piece.operands().stream()
                    .mapToInt(operand -> nesting.getOrDefault(operand, 0))
                    .max()
                    .orElse(0);
            nesting.put(piece, below + (piece.role() == Role.OFFSET_RADIUS ? 1 : 0));
        }
        try {
            return nesting.getOrDefault(term, 0) > DEEPEST_RADIUS_OFFSET
                    || Sampler.of(field).size() > HEAVIEST_SOLID;
        } catch (FieldTooLargeException limit) {
            return true;
        }
    }

    private Finders finders() {
        if (finders == null) {
            var graph = new Graph(program, budget);
            List<Term> shown = new ArrayList<>();
            List<Solid> solids = new ArrayList<>(program.scene().solids());
            for (Show show : program.shows()) {
                Solid solid = solids.get(shown.size());
                boolean heavy = isTooHeavy(show.solid(), solid.field());
                if (heavy) {
                    leftOut.add(show.span());
                    solids.set(shown.size(), new Solid(Field.constant(-1), solid.material(), solid.cut()));
                }
                shown.add(heavy ? Term.number(-1, show.span()) : show.solid());
            }
            List<Term> roots = graph.take(shown);
            var reader = new PartReader(graph, readings, budget);
            var construction = new Construction(roots, graph, reader, budget);
            var studio = new Studio(program.scene().withSolids(solids), roots, graph, readings, budget);
            var families = new Families(construction, graph, studio.reach(), readings, budget);
            var surfaces = new Surfaces(construction, studio, graph, families);
            finders = new Finders(
                    surfaces,
                    new Operations(construction, studio, surfaces, reader, readings),
                    new Looks(program, studio));
        }
        return finders;
    }
}
