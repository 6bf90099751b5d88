package org.isolab.course.conics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isolab.conic.ConicException;
import org.isolab.conic.Figure;
import org.isolab.conic.Figure.Point;
import org.isolab.conic.sketch.Item;
import org.isolab.conic.sketch.Operation;
import org.isolab.conic.sketch.Sketch;
import org.isolab.conic.sketch.SketchText;
import org.isolab.course.Check;
import org.isolab.course.Verdict;
import org.isolab.text.Texts;
import org.jspecify.annotations.Nullable;

/**
 * Accepts any construction that is right for the step's givens and stays right when they, and the student's free
 * points, are shaken. It looks at results only, never at the way to them.
 */
public final class ConstructionCheck implements Check {
    private static final Texts TEXTS = Texts.of("conic");
    private static final int TRIALS = 5;
    private static final double EXACT = 1e-8;
    private static final double BY_EYE = 0.03;
    private static final double DISTINCT = 1e-5;

    private final Sketch start;
    private final List<Goal> goals;
    private volatile List<Trial> trials = List.of();

    ConstructionCheck(Sketch start, List<Goal> goals) {
        this.start = start;
        this.goals = List.copyOf(goals);
    }

    /** The givens and whatever else the step supplies. */
    public Sketch start() {
        return start;
    }

    @Override
    public String carriedOver(String text) {
        try {
            Sketch work = SketchText.read(text);
            if (supplied(work).equals(supplied(start))) {
                return text;
            }
            Stream<Item> own =
                    work.items().stream().filter(item -> start.item(item.name()).isEmpty());
            String carried = SketchText.write(
                    new Sketch(Stream.concat(start.items().stream(), own).toList()));
            return SketchText.write(SketchText.read(carried));
        } catch (ConicException unfit) {
            return text;
        }
    }

    @Override
    public Verdict judge(String text, BooleanSupplier cancelled) {
        Sketch work;
        try {
            work = SketchText.read(text);
        } catch (ConicException mistake) {
            return Verdict.unreadable(TEXTS.get("sketch.at", mistake.line(), mistake.getMessage()));
        }
        if (!supplied(work).equals(supplied(start))) {
            return Verdict.of(goals.stream()
                    .map(goal -> Verdict.Line.missing(goal.title(), TEXTS.get("goal.givens")))
                    .toList());
        }
        if (trials.isEmpty()) {
            trials = IntStream.range(0, TRIALS)
                    .mapToObj(seed -> Trial.of(start, seed))
                    .toList();
        }
        List<Map<String, Figure>> replays = new ArrayList<>();
        for (Trial trial : trials) {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
            replays.add(trial.replay(work));
        }
        return Verdict.of(goals.stream().map(goal -> judge(goal, replays)).toList());
    }

    /** A ready-made thing that the step did not supply would be the answer for nothing. */
    private static List<Item> supplied(Sketch sketch) {
        return sketch.items().stream()
                .filter(item -> item.operation().isGiven() || item.operation() == Operation.KNOWN)
                .toList();
    }

    private Verdict.Line judge(Goal goal, List<Map<String, Figure>> replays) {
        List<List<ToDoubleFunction<Figure>>> targets =
                trials.stream().map(goal::targets).toList();
        Trial plain = trials.get(0);
        Map<String, Figure> ready = plain.replay(start);
        List<Figure> counted = new ArrayList<>(goal.feature().isEmpty() ? ready.values() : List.of());
        List<String> found = new ArrayList<>();
        Map<String, Figure> close = new LinkedHashMap<>();
        replays.get(0).forEach((name, figure) -> {
            if (ready.containsKey(name) || counted.stream().anyMatch(other -> plain.gap(figure, other) < DISTINCT)) {
                return;
            }
            if (IntStream.range(0, TRIALS).allMatch(n -> miss(replays.get(n).get(name), targets.get(n)) < EXACT)) {
                found.add(name);
                counted.add(figure);
            } else if (miss(figure, targets.get(0)) < BY_EYE) {
                close.put(name, figure);
            }
        });
        if (found.size() >= goal.count()) {
            return Verdict.Line.met(goal.title());
        }
        String progress = found.isEmpty() ? TEXTS.get("goal.none") : TEXTS.get("goal.some", found.size(), goal.count());
        String warning = close.entrySet().stream()
                .filter(near -> counted.stream().noneMatch(other -> plain.gap(near.getValue(), other) < BY_EYE))
                .reduce((earlier, later) -> later)
                .map(near -> " "
                        + TEXTS.get(
                                near.getValue() instanceof Point ? "goal.eye.point" : "goal.eye.line", near.getKey()))
                .orElse("");
        return Verdict.Line.missing(goal.title(), progress + warning);
    }

    private static double miss(@Nullable Figure figure, List<ToDoubleFunction<Figure>> targets) {
        return figure == null
                ? Double.POSITIVE_INFINITY
                : targets.stream()
                        .mapToDouble(target -> target.applyAsDouble(figure))
                        .min()
                        .orElse(Double.POSITIVE_INFINITY);
    }
}
