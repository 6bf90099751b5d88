package org.isolab.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.isolab.launch.Self;

/** From the launch of the command to the window. */
final class StartBenchmarks {
    private static final int RUNS = 5;

    private StartBenchmarks() {}

    static void start(Report report) throws IOException, InterruptedException {
        double[] shown = new double[RUNS];
        double[] ready = new double[RUNS];
        try (Workshop workshop = new Workshop()) {
            for (int run = 0; run < RUNS; run++) {
                Map<String, Double> millis = trial(workshop.file("home"));
                if (!millis.containsKey("ready")) {
                    report.note("the window did not open: " + String.join(" ", millis.keySet()));
                    return;
                }
                shown[run] = millis.getOrDefault("shown", Double.NaN);
                ready[run] = millis.getOrDefault("ready", Double.NaN);
            }
        }
        report.atMost("launch to the window, its first tab usable", Timing.median(shown), "ms", 3000);
        report.figure("launch to the example's first picture", Timing.median(ready), "ms");
    }

    /** Each line that the window prints, with its time. */
    private static Map<String, Double> trial(Path home) throws IOException, InterruptedException {
        var command = new ProcessBuilder(Self.launcher()).redirectErrorStream(true);
        command.environment().put("ISOLAB_HOME", home.toString());
        command.environment().merge(Self.optionsVariable(), "-Disolab.trial=true", (own, more) -> own + " " + more);
        Map<String, Double> millis = new LinkedHashMap<>();
        long start = System.nanoTime();
        Process process = command.start();
        try (BufferedReader lines = process.inputReader(StandardCharsets.UTF_8)) {
            lines.lines().forEach(line -> millis.put(line, Timing.millisSince(start)));
        }
        process.waitFor();
        return millis;
    }
}
