package org.isolab.course.conics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isolab.conic.Conic;
import org.isolab.conic.ConicException;
import org.isolab.conic.drawing.Drawing;
import org.isolab.conic.drawing.Drawing.Curve;
import org.isolab.conic.drawing.Raster;
import org.isolab.conic.drawing.Sheet;
import org.isolab.conic.sketch.Feature;
import org.isolab.conic.sketch.Sketch;
import org.isolab.conic.sketch.SketchText;
import org.isolab.course.Check;
import org.isolab.course.Examiner;
import org.isolab.course.LabException;
import org.isolab.course.Step;
import org.isolab.course.StepSource;
import org.isolab.course.Yaml;
import org.isolab.text.Texts;

/** The Conics subject: a step starts from a sketch with five givens, and lists what to construct. */
public final class ConicsExaminer implements Examiner {
    private static final Texts TEXTS = Texts.of("conic");
    private static final String FURTHER_POINT = "point";
    private static final int MOST = 16;

    @Override
    public String subject() {
        return "conics";
    }

    @Override
    public Check read(StepSource step) throws LabException {
        Trial trial;
        try {
            trial = Trial.of(SketchText.read(step.start()), 0);
        } catch (ConicException mistake) {
            String cause = mistake.line() > 0
                    ? TEXTS.get("sketch.at", mistake.line(), mistake.getMessage())
                    : mistake.getMessage();
            throw step.yaml().get("start").refuse(cause);
        }
        if (trial.conics().isEmpty()) {
            throw step.yaml().get("start").refuse(trial.start().solve().obstacle());
        }
        List<Goal> goals = new ArrayList<>();
        for (Yaml check : step.yaml().get("checks").items()) {
            goals.add(goal(step, check.allowing(List.of("find", "of", "count", "say")), trial));
        }
        return new ConstructionCheck(trial.start(), goals);
    }

    private static Goal goal(StepSource step, Yaml check, Trial trial) throws LabException {
        List<String> kinds = Stream.concat(
                        Stream.of(FURTHER_POINT), Stream.of(Feature.values()).map(Feature::key))
                .toList();
        String kind = check.get("find").choose(check.get("find").text(), kinds, Function.identity());
        Optional<Feature> feature = Feature.named(kind);
        String given = feature.filter(Feature::needsGiven).isPresent()
                ? check.get("of").text()
                : "";
        int all = new Goal(feature, given, 1, "").targets(trial).size();
        if (all == 0) {
            throw check.refuse(TEXTS.get("goal.absent", kind));
        }
        Optional<Yaml> asked = check.find("count");
        int count = asked.isPresent() ? asked.get().whole(1, feature.isPresent() ? all : MOST) : all;
        Optional<Yaml> say = check.find("say");
        String title = say.isPresent()
                ? step.say(say.get())
                : TEXTS.get("goal." + kind + (count > 1 ? ".many" : ""), given, count);
        return new Goal(feature, given, count, title);
    }

    @Override
    public Optional<byte[]> picture(Step step, String work) {
        try {
            Sketch sketch = SketchText.read(work);
            List<Conic> conics = sketch.solve().conics();
            var drawing = new Drawing(
                    IntStream.range(0, conics.size())
                            .mapToObj(slot -> new Curve(conics.get(slot), slot, false))
                            .toList(),
                    Drawing.marks(sketch, sketch.figures(conics)));
            return Optional.of(Raster.png(
                    drawing,
                    Sheet.fitting(sketch.problem(), conics, sketch.figures(conics).values().stream(), 480, 360)));
        } catch (ConicException unreadable) {
            return Optional.empty();
        }
    }
}
