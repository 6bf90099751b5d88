package org.isolab.course.effect;

import java.util.List;
import org.isolab.course.budget.Budget;
import org.isolab.language.Program;
import org.isolab.language.Role;
import org.isolab.language.SceneException;
import org.isolab.language.Show;
import org.isolab.language.Term;
import org.isolab.render.field.FieldTooLargeException;
import org.jspecify.annotations.Nullable;

/** Finds features in one scene. It looks no further than it is asked to, and takes no picture twice. For one thread. */
public final class Judge {
    private final Program program;
    private final String text;
    private final Readings readings;
    private final Budget budget;
    private @Nullable Finders finders;
    private boolean tooLarge;
    private boolean exhausted;

    private record Finders(Graph graph, Surfaces surfaces, Operations operations, Looks looks) {}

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
                return remarks.finding(true);
            }
        } catch (Budget.Exhausted limit) {
            exhausted = true;
        } catch (FieldTooLargeException | SceneException limit) {
            tooLarge = true;
        }
        return remarks.finding(false);
    }

    /** The key of the reason that tells why a finding is not complete. */
    public String limitReached() {
        return tooLarge ? "too-large" : "unfinished";
    }

    private void find(Feature feature, Finders with, Remarks remarks) {
        switch (feature) {
            case SURFACES -> {
                with.surfaces().findDifferent(remarks);
                noteUnshown(with.graph(), remarks);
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

    private void noteUnshown(Graph graph, Remarks remarks) {
        for (Term term : program.namedSolids().values()) {
            if (!graph.holds(term) && term.role() != Role.TRIVIAL_SOLID) {
                remarks.note("surfaces.not-shown", term);
            }
        }
    }

    private Finders finders() {
        if (finders == null) {
            var graph = new Graph(program, budget);
            List<Term> roots =
                    graph.take(program.shows().stream().map(Show::solid).toList());
            var reader = new PartReader(graph, readings.operationsByHand(), budget);
            var construction = new Construction(roots, graph, reader, budget);
            var studio = new Studio(program.scene(), roots, graph, readings, budget);
            var surfaces = new Surfaces(construction, studio, graph, readings, budget);
            finders = new Finders(
                    graph,
                    surfaces,
                    new Operations(construction, studio, surfaces, reader, readings),
                    new Looks(program, studio));
        }
        return finders;
    }
}
