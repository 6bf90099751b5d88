package org.isolab.benchmark;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The benchmarks by name, in the order in which they run. */
public final class Benchmarks {
    private interface Suite {
        void run(Report report) throws IOException, InterruptedException;
    }

    private static final Map<String, Suite> SUITES = new LinkedHashMap<>();

    static {
        SUITES.put("speed", RenderBenchmarks::speed);
        SUITES.put("scaling", RenderBenchmarks::scaling);
        SUITES.put("offsets", RenderBenchmarks::offsets);
        SUITES.put("keystroke", WindowBenchmarks::keystroke);
        SUITES.put("orbit", WindowBenchmarks::orbit);
        SUITES.put("checklist", WindowBenchmarks::checklist);
        SUITES.put("conics", ConicBenchmarks::run);
        SUITES.put("steps", StepBenchmarks::steps);
        SUITES.put("cold", RenderBenchmarks::coldStart);
        SUITES.put("start", StartBenchmarks::start);
        SUITES.put("grading", GradingBenchmarks::grading);
        SUITES.put("compression", CompressionBenchmarks::compression);
        SUITES.put("meshes", MeshBenchmarks::meshes);
    }

    private Benchmarks() {}

    public static List<String> names() {
        return List.copyOf(SUITES.keySet());
    }

    /** Runs those of the named benchmarks that exist. */
    public static void run(List<String> names, PrintWriter out) throws IOException, InterruptedException {
        Runtime runtime = Runtime.getRuntime();
        out.println("Java " + Runtime.version() + ", " + runtime.availableProcessors() + " cores, heap limit "
                + (runtime.maxMemory() >> 20) + " MB");
        for (Map.Entry<String, Suite> suite : SUITES.entrySet()) {
            if (names.contains(suite.getKey())) {
                out.println();
                out.println(suite.getKey());
                suite.getValue().run(new Report(out));
            }
        }
    }
}
