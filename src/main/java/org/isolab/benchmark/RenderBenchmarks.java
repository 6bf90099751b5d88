package org.isolab.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.concurrent.atomic.LongAccumulator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isolab.language.Program;
import org.isolab.render.trace.Renderer;
import org.isolab.render.trace.Shot;

/** Times from a scene's text to its pixels, with one sample a pixel on two threads. */
final class RenderBenchmarks {
    private static final Pattern TRACE_TIME = Pattern.compile("Trace Time:.*\\(([\\d.]+) seconds\\)");
    private static final String STAGE = """
            bounds(2)
            camera(from = (2.9, -3.5, 2), to = (0, 0, 0), fov = 40)
            light(at = (5, -3, 7))
            rod = cylinder(0.45)
            """;
    private static final List<Map.Entry<String, String>> COMBINED = List.of(
            Map.entry("dented cube", "box(1.5, 1.5, 1.5) \\ move(sphere(0.7), 0.75, -0.75, 0.75)"),
            Map.entry("ring and die", "torus(1, 0.25) | move(0.2 - x^4 - y^4 - z^4, 0.8, 0, 0)"),
            Map.entry("cage", "box(1.5, 1.5, 1.5) & sphere(1) \\ (rod | rod(y, z, x) | rod(z, x, y))"));

    private RenderBenchmarks() {}

    static void speed(Report report) throws IOException, InterruptedException {
        double logOfRatios = 0;
        for (String name : Workshop.SPEED_SCENES) {
            double ours = millis(Workshop.text(name + ".iso"));
            if (name.equals("glass")) {
                report.figure(name + ", 640x480", ours, "ms");
            } else {
                report.atMost(name + ", 640x480", ours, "ms", 300);
            }
            double theirs = povRayMillis(name);
            logOfRatios += Math.log(theirs / ours);
            if (!Double.isNaN(theirs)) {
                report.figure(name + ", POV-Ray", theirs, "ms");
                report.atLeast(name + ", speed-up", theirs / ours, "times", 10);
            }
        }
        if (Double.isNaN(logOfRatios)) {
            report.note("povray did not run, so there is no comparison");
        } else {
            report.atLeast("geometric mean", Math.exp(logOfRatios / Workshop.SPEED_SCENES.size()), "times", 30);
        }
    }

    static void scaling(Report report) throws IOException {
        double few = millis(spheres(100));
        double many = millis(spheres(1000));
        report.figure("100 spheres", few, "ms");
        report.figure("1,000 spheres", many, "ms");
        report.atMost("1,000 spheres against 100", many / few, "times", 4);

        String gyroid = Workshop.text("gyroid.iso");
        double large = Timing.warmMillis(() -> render(gyroid, 2024, 1518));
        report.atMost("gyroid, 2024x1518 against 640x480", large / millis(gyroid), "times", 10);
        report.figure("memory beyond the picture, 640x480", megabytesBeyondPicture(gyroid, 640, 480), "MB");
        report.figure("memory beyond the picture, 2024x1518", megabytesBeyondPicture(gyroid, 2024, 1518), "MB");
    }

    static void offsets(Report report) {
        for (Map.Entry<String, String> solid : COMBINED) {
            String name = solid.getKey();
            double plain = millis(STAGE + "show(" + solid.getValue() + ")");
            double normal = millis(STAGE + "show(offset_normal(" + solid.getValue() + ", 0.1))");
            double shrunk = millis(STAGE + "show(offset_normal(" + solid.getValue() + ", -0.05))");
            double radius = millis(STAGE + "show(offset_radius(" + solid.getValue() + ", 0.1))");
            report.figure(name + ", plain", plain, "ms");
            report.atMost(name + ", offset_normal by 0.1", normal / plain, "times", 5);
            report.atMost(name + ", offset_normal by -0.05", shrunk / plain, "times", 5);
            report.atMost(name + ", offset_radius by 0.1", radius / plain, "times", 25);
        }
    }

    static void coldStart(Report report) throws IOException, InterruptedException {
        try (Workshop workshop = new Workshop()) {
            workshop.lay("cage.iso");
            double[] times = new double[5];
            for (int run = 0; run < times.length; run++) {
                long start = System.nanoTime();
                workshop.isolab("render", "cage.iso", "-o", "cage.png");
                times[run] = Timing.millisSince(start);
            }
            report.atMost("isolab render cage.iso, 16 samples", Timing.median(times), "ms", 1500);
        }
    }

    /** NaN where POV-Ray is not installed. */
    private static double povRayMillis(String name) throws InterruptedException {
        try (Workshop workshop = new Workshop()) {
            workshop.lay(name + ".pov");
            Matcher time = TRACE_TIME.matcher(
                    workshop.run(List.of("povray", "+W640", "+H480", "-A", "+WT2", "-D", name + ".pov")));
            return time.find() ? 1000 * Double.parseDouble(time.group(1)) : Double.NaN;
        } catch (IOException absent) {
            return Double.NaN;
        }
    }

    /** Seeded places in a cube, and a radius at which they fill the same share of it for any count. */
    private static String spheres(int count) {
        Random random = new Random(1);
        StringJoiner union = new StringJoiner("\n  | ", STAGE + "show(", ")");
        for (int i = 0; i < count; i++) {
            union.add(String.format(
                    Locale.ROOT,
                    "move(sphere(%.3f), %.3f, %.3f, %.3f)",
                    0.5 / Math.cbrt(count),
                    random.nextDouble(-1, 1),
                    random.nextDouble(-1, 1),
                    random.nextDouble(-1, 1)));
        }
        return union.toString();
    }

    /** The most that a collection leaves on the heap during a render, less what was there before and the pixels. */
    private static double megabytesBeyondPicture(String scene, int width, int height) {
        long before = liveBytes();
        LongAccumulator peak = new LongAccumulator(Math::max, 0);
        Renderer renderer = Program.parse(scene).renderer();
        renderer.render(Shot.of(renderer.camera(), width, height).withThreads(2).withProgress(share -> {
            if (share > 0.97) {
                peak.accumulate(liveBytes());
            }
            return true;
        }));
        return (peak.get() - before - 4.0 * width * height) / (1 << 20);
    }

    private static long liveBytes() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private static double millis(String scene) {
        return Timing.warmMillis(() -> render(scene, 640, 480));
    }

    private static void render(String scene, int width, int height) {
        Renderer renderer = Program.parse(scene).renderer();
        renderer.render(Shot.of(renderer.camera(), width, height).withThreads(2));
    }
}
