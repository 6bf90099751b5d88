package org.isolab.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.isolab.launch.Self;

/** Times the whole {@code grade -o} command on a Moodle zip, from a cold start, on two cores and in a small heap. */
final class GradingBenchmarks {
    private static final int CLASS = 200;

    private GradingBenchmarks() {}

    static void grading(Report report) throws IOException, InterruptedException {
        double seconds = secondsFor(CLASS);
        report.atMost("200 submissions, with pictures and pages", seconds, "s", 60);
        double tenfold = secondsFor(10 * CLASS);
        report.figure("2,000 submissions", tenfold, "s");
        report.atMost("2,000 against 200", tenfold / seconds, "times", 11);
    }

    private static double secondsFor(int students) throws IOException, InterruptedException {
        try (Workshop workshop = new Workshop()) {
            Path zip = workshop.file("class.zip");
            Path scores = workshop.file("scores.jsonl");
            writeClass(zip, students);
            List<String> command = Self.command(List.of("-Xmx512m", "-XX:ActiveProcessorCount=2"));
            Collections.addAll(
                    command,
                    "grade",
                    "lab3",
                    zip.toString(),
                    "--json",
                    "-o",
                    workshop.file("results").toString());
            long start = System.nanoTime();
            // The command's own progress bar shows through.
            int exit = new ProcessBuilder(command)
                    .redirectOutput(scores.toFile())
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start()
                    .waitFor();
            double seconds = Timing.millisSince(start) / 1000;
            long right = Files.readAllLines(scores).stream()
                    .filter(line -> line.contains("\"status\":\"graded\",\"score\":30,"))
                    .count();
            if (exit != 0 || right != students) {
                throw new IOException(
                        "grade gave 30 points to " + right + " of " + students + ", and exit code " + exit);
            }
            return seconds;
        }
    }

    /** Each student has numbers of their own, so that nothing can be reused. */
    private static void writeClass(Path file, int students) throws IOException {
        var random = new Random(1);
        try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (int i = 1; i <= students; i++) {
                zip.putNextEntry(new ZipEntry("Student " + i + "_" + (1000 + i) + "_assignsubmission_file/scene.iso"));
                String scene = String.format(
                        Locale.ROOT,
                        "ring = torus(%.3f, %.3f)%ndie = %.3f - x^4 - y^4 - z^4%nshow(ring | move(die, %.3f, 0, 0))%n",
                        random.nextDouble(0.9, 1.2),
                        random.nextDouble(0.2, 0.3),
                        random.nextDouble(0.15, 0.25),
                        random.nextDouble(0.8, 1.2));
                zip.write(scene.getBytes(StandardCharsets.UTF_8));
            }
        }
    }
}
