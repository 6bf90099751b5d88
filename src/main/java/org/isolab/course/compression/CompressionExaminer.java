package org.isolab.course.compression;

import java.util.List;
import java.util.Optional;
import org.isolab.compress.Slide;
import org.isolab.course.Check;
import org.isolab.course.Examiner;
import org.isolab.course.LabException;
import org.isolab.course.Step;
import org.isolab.course.StepSource;
import org.isolab.course.Verdict.Line;
import org.isolab.course.Yaml;
import org.isolab.mesh.draw.Eye;
import org.isolab.mesh.draw.Snapshot;
import org.isolab.render.scene.Vec3;
import org.isolab.text.Texts;

/** Reads the {@code exercise} of each step of a compression lab. */
public final class CompressionExaminer implements Examiner {
    public static final String SUBJECT = "compression";
    /** The side from which exercises and samples are first seen, with z up. */
    public static final Vec3 VIEW = new Vec3(0.45, -0.8, 0.4);

    private static final Texts TEXTS = Texts.of("exercises");
    private static final List<String> KINDS = List.of("nine", "dependent", "bump", "octant", "budget");

    @Override
    public String subject() {
        return SUBJECT;
    }

    @Override
    public List<String> keys() {
        return List.of("exercise");
    }

    @Override
    public Check read(StepSource step) throws LabException {
        Yaml exercise = step.yaml().get("exercise");
        Yaml kind = exercise.get("kind");
        return switch (kind.choose(kind.text(), KINDS, word -> word)) {
            case "nine" -> PointsExercise.readFitting(exercise);
            case "dependent" -> PointsExercise.readFailing(exercise);
            case "bump" -> BumpExercise.read(exercise);
            case "octant" -> OctantExercise.read(exercise);
            default -> BudgetExercise.read(exercise);
        };
    }

    @Override
    public Optional<byte[]> picture(Step step, String work) {
        try {
            Slide slide = ((Exercise) step.check()).slide(Worksheet.parse(work));
            Slide.Panel panel = slide.right().models().isEmpty() ? slide.left() : slide.right();
            Eye eye = Eye.framing(slide.subject(), VIEW, new Vec3(0, 0, 1));
            return Optional.of(Snapshot.png(panel.models(), panel.strokes(), panel.markers(), eye, 480, 360));
        } catch (Worksheet.Unreadable unreadable) {
            return Optional.empty();
        }
    }

    /** A line of the checklist, which is met unless it has a fault. */
    static Line line(String key, Optional<String> fault, Object... arguments) {
        String title = TEXTS.get(key, arguments);
        return fault.map(why -> Line.missing(title, why)).orElseGet(() -> Line.met(title));
    }

    static double[] numbers(Yaml list, int count, double low, double high) throws LabException {
        List<Yaml> items = list.items();
        if (items.size() != count) {
            throw list.refuse(TEXTS.get("lab.count", count, items.size()));
        }
        double[] numbers = new double[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = items.get(i).number(low, high);
        }
        return numbers;
    }
}
