package org.isolab.conic.board;

import java.util.ArrayList;
import java.util.List;
import org.isolab.conic.Figure;
import org.isolab.conic.Figure.Line;
import org.isolab.conic.Figure.Point;
import org.isolab.text.Texts;

/** The record of a board: steps in order, grouped into stages. */
public record Construction(List<Step> steps, List<Stage> stages) {
    private static final Texts TEXTS = Texts.of("conic");

    /**
     * One move and its result.
     *
     * @param inputs the indices of earlier steps
     * @param notable whether it is a given or something that a stage set out to find, and not a helper
     */
    public record Step(Move move, List<Integer> inputs, Figure figure, String name, boolean notable) {}

    /**
     * The steps from {@code from} up to but not including {@code to}.
     *
     * @param mentioned the names that its sentence speaks of
     */
    public record Stage(String key, List<String> mentioned, int from, int to) {
        public String title() {
            return TEXTS.get("stage." + key);
        }

        /** What is done, and why. */
        public String sentence() {
            return TEXTS.get("stage." + key + ".why", mentioned.toArray());
        }
    }

    /** One step in words. */
    public String describe(int index) {
        Step step = steps.get(index);
        List<String> names = new ArrayList<>(List.of(step.name()));
        step.inputs().forEach(input -> names.add(steps.get(input).name()));
        boolean infinite = (step.figure() instanceof Point point && !point.isFinite())
                || (step.figure() instanceof Line line && !line.isFinite());
        String key = "move." + step.move().key();
        return TEXTS.get(infinite ? key + ".infinite" : key, names.toArray());
    }
}
