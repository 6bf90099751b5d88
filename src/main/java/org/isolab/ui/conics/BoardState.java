package org.isolab.ui.conics;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.isolab.conic.Conic;
import org.isolab.conic.ConicException;
import org.isolab.conic.Figure;
import org.isolab.conic.Problem;
import org.isolab.conic.drawing.Drawing.Curve;
import org.isolab.conic.sketch.Sketch;
import org.isolab.conic.solver.Solution;
import org.isolab.text.Texts;

/**
 * A sketch with all that follows from it.
 *
 * @param slots each conic's colour
 * @param message why there is no conic, or empty
 */
record BoardState(
        Sketch sketch,
        Optional<Solution> solution,
        List<Conic> conics,
        List<Integer> slots,
        Map<String, Figure> figures,
        String message) {
    private static final Texts TEXTS = Texts.of("conics");

    static BoardState of(Sketch sketch, ColourSlots colours) {
        int missing = Problem.CONDITIONS - sketch.givens().size();
        if (missing > 0) {
            return unsolved(sketch, TEXTS.get("missing", missing));
        }
        try {
            Solution solution = sketch.solve();
            List<Conic> conics = solution.conics();
            return new BoardState(
                    sketch,
                    Optional.of(solution),
                    conics,
                    colours.assign(conics),
                    sketch.figures(conics),
                    solution.obstacle());
        } catch (ConicException invalid) {
            return unsolved(sketch, invalid.getMessage());
        }
    }

    static BoardState unsolved(Sketch sketch, String message) {
        return new BoardState(sketch, Optional.empty(), List.of(), List.of(), sketch.figures(List.of()), message);
    }

    /** The conic that has this colour, or else the one with the first colour; -1 if there is none. */
    int indexOf(int slot) {
        return slots.contains(slot) || slots.isEmpty() ? slots.indexOf(slot) : slots.indexOf(Collections.min(slots));
    }

    List<Curve> curves(IntPredicate faint) {
        return IntStream.range(0, conics.size())
                .mapToObj(index -> new Curve(conics.get(index), slots.get(index), faint.test(index)))
                .toList();
    }
}
