package org.isolab.benchmark;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isolab.conic.Figure.Line;
import org.isolab.conic.Figure.Point;
import org.isolab.conic.Problem;
import org.isolab.conic.drawing.Sheet;
import org.isolab.conic.sketch.Item;
import org.isolab.conic.sketch.Sketch;
import org.isolab.conic.sketch.SketchText;
import org.isolab.conic.solver.ProblemLines;
import org.isolab.conic.solver.Solution;
import org.isolab.course.Lab;
import org.isolab.course.Step;
import org.isolab.files.TextFiles;

/** The synthetic solver on problems of every mix, a frame of a drag, and the lab's checklist. */
final class ConicBenchmarks {
    private static final int PROBLEMS = 243;
    private static final int FRAMES = 60;
    private static final double MAJOR = 5;

    private ConicBenchmarks() {}

    static void run(Report report) throws IOException {
        var random = new Random(5);
        List<Problem> problems = new ArrayList<>();
        List<Double> minors = new ArrayList<>();
        for (int index = 0; index < PROBLEMS; index++) {
            minors.add(index % 9 == 0 ? MAJOR / 1000 : 1 + 3 * random.nextDouble());
            problems.add(onEllipse(minors.get(index), index % 6, random));
        }
        var json = new ObjectMapper();
        long start = System.nanoTime();
        for (Problem problem : problems) {
            Map<String, List<double[]>> question = Map.of(
                    "points", problem.points().stream().map(Point::numbers).toList(),
                    "lines", problem.lines().stream().map(Line::numbers).toList());
            json.writeValueAsString(ProblemLines.answer(json.valueToTree(question), true));
        }
        report.atMost(PROBLEMS + " problems with their steps, first run", Timing.millisSince(start) / 1000, "s", 5);
        double worst = IntStream.range(0, PROBLEMS)
                .mapToDouble(index -> error(problems.get(index), minors.get(index)))
                .max()
                .orElseThrow();
        report.atMost("worst centre, semi-axis or focus, of the size", worst * 1e6, "ppm", 1);
        report.figure("one problem, warm", Timing.warmMillis(() -> problems.forEach(Solution::of)) / PROBLEMS, "ms");
        Sketch four = SketchText.read(TextFiles.resource("assets/conics/four-conics.conic"));
        report.atMost(
                "a drag's frame: four conics solved and flattened",
                Timing.warmMillis(() -> drag(four)) / FRAMES,
                "ms",
                1000.0 / FRAMES);
        List<Step> steps = Lab.builtIn("conics").steps();
        report.figure(
                "judging a step of the lab",
                Timing.warmMillis(() -> steps.forEach(step -> step.check().judge(step.solution(), () -> false)))
                        / steps.size(),
                "ms");
    }

    private static Problem onEllipse(double minor, int pointCount, Random random) {
        List<Double> angles = IntStream.range(0, Problem.CONDITIONS)
                .mapToObj(fifth -> 2.5 * fifth + random.nextDouble())
                .toList();
        return new Problem(
                angles.stream()
                        .limit(pointCount)
                        .map(t -> Point.at(MAJOR * Math.cos(t), minor * Math.sin(t)))
                        .toList(),
                angles.stream()
                        .skip(pointCount)
                        .map(t -> new Line(Math.cos(t) / MAJOR, Math.sin(t) / minor, -1))
                        .toList());
    }

    private static double error(Problem problem, double minor) {
        var focus = Point.at(Math.sqrt(MAJOR * MAJOR - minor * minor), 0);
        return Solution.of(problem).conics().stream()
                .mapToDouble(conic -> DoubleStream.of(
                                        conic.origin().distanceTo(Point.at(0, 0)),
                                        Math.abs(conic.a() - MAJOR),
                                        Math.abs(conic.b() - minor),
                                        conic.foci().stream()
                                                .mapToDouble(focus::distanceTo)
                                                .min()
                                                .orElseThrow())
                                .max()
                                .orElseThrow()
                        / MAJOR)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static void drag(Sketch sketch) {
        var sheet = new Sheet(Point.at(0, 0), 70, 730, 620);
        Item held = sketch.givens().get(0);
        for (int frame = 0; frame < FRAMES; frame++) {
            Sketch moved = sketch.with(held.placedAt(((Point) held.written()).moved(0.01 * frame, 0.01 * frame)));
            moved.solve().conics().forEach(conic -> sheet.branches(conic).forEach(sheet::flatten));
        }
    }
}
