package org.isolab.benchmark;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isolab.course.Lab;
import org.isolab.course.Step;

/** How long a student waits for the verdict on a step of the scene labs. */
final class StepBenchmarks {
    private static final int RUNS = 5;

    private StepBenchmarks() {}

    static void steps(Report report) {
        Map<String, Double> millis = new LinkedHashMap<>();
        for (String lab : List.of("lab1", "lab2", "lab3")) {
            Lab.builtIn(lab).steps().stream().filter(step -> !step.free()).forEach(step -> {
                millis.put(lab + " " + step.id() + ", right", millis(step, step.solution()));
                millis.put(lab + " " + step.id() + ", wrong", millis(step, step.start()));
            });
        }
        double[] all = millis.values().stream().mapToDouble(Double::doubleValue).toArray();
        report.atMost("median verdict of " + all.length, Timing.median(all), "ms", 100);
        millis.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .limit(3)
                .forEach(slow -> report.atMost(slow.getKey(), slow.getValue(), "ms", 1000));
    }

    private static double millis(Step step, String work) {
        double[] times = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            step.check().judge(work, () -> false);
            times[run] = Timing.millisSince(start);
        }
        return Timing.median(times);
    }
}
