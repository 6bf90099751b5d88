package org.isolab.benchmark;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.isolab.language.Program;
import org.isolab.launch.Self;
import org.isolab.measure.Drawing;
import org.isolab.measure.Measurement;
import org.isolab.measure.Samples;
import org.isolab.measure.Scan;
import org.isolab.measure.Study;
import org.isolab.measure.Units;
import org.isolab.mesh.Mesh;
import org.isolab.mesh.contour.Polygonizer;
import org.isolab.mesh.format.MeshFiles;
import org.isolab.render.scene.Vec3;

/** Reading, measuring and making meshes. */
final class MeshBenchmarks {
    /** A ball of this many cells a side has two million triangles. */
    private static final int LARGE = 409;

    private static final int SMALL = 129;
    private static final int REGION = 92;
    private static final int RUNS = 3;

    private MeshBenchmarks() {}

    static void meshes(Report report) throws IOException, InterruptedException {
        try (Workshop workshop = new Workshop()) {
            reading(report, workshop);
            workshop.lay("cage.iso");
            report.atMost(
                    "isolab mesh cage.iso --resolution 256, to STL",
                    seconds(workshop, "mesh", "cage.iso", "-o", "cage.stl", "--resolution", "256"),
                    "s",
                    2);
        }
        Program cage = Program.parse(Workshop.text("cage.iso"));
        double millis = Timing.warmMillis(() -> Polygonizer.mesh(cage.scene(), cage.renderer(), 256, share -> true));
        report.atMost("cage at resolution 256, warm", millis / 1000, "s", 2);
        region(report);
    }

    private static void reading(Report report, Workshop workshop) throws IOException, InterruptedException {
        Mesh large = Samples.ball(Vec3.ORIGIN, 1, LARGE);
        Mesh small = Samples.ball(Vec3.ORIGIN, 1, SMALL);
        for (String ending : MeshFiles.WRITABLE) {
            MeshFiles.write(workshop.file("large." + ending), large);
            MeshFiles.write(workshop.file("small." + ending), small);
            double slow = seconds(workshop, "measure", "large." + ending, "--json");
            report.atMost("isolab measure, 2 million triangles of " + ending + ", 512 MB", slow, "s", 3);
            report.atMost(
                    "  against a tenth of them",
                    slow / seconds(workshop, "measure", "small." + ending, "--json"),
                    "times",
                    10);
        }
    }

    /** The median for a whole command, in a Java of its own with a heap of 512 MB. */
    private static double seconds(Workshop workshop, String... arguments) throws IOException, InterruptedException {
        List<String> command = Self.command(List.of("-Xmx512m"));
        command.addAll(List.of(arguments));
        double[] times = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            workshop.run(command);
            times[run] = Timing.millisSince(start) / 1000;
        }
        return Timing.median(times);
    }

    /** From the points to the figures and the meshes to show, as when a point is dragged. */
    private static void region(Report report) {
        Scan scan = Scan.of(Samples.ball(Vec3.ORIGIN, 1, REGION));
        List<Vec3> points = IntStream.range(0, 24)
                .mapToObj(index -> new Vec3(Math.cos(Math.PI * index / 12), Math.sin(Math.PI * index / 12), 0.6).unit())
                .toList();
        Study study = Study.of("", Units.UNKNOWN).withPoints(points);
        double millis = Timing.warmMillis(() -> {
            Measurement found = Measurement.of(scan, study);
            Drawing.of(found, Drawing.Look.SURFACE);
            found.solid().orElseThrow().cells(study.cells());
        });
        report.atMost("a region of a quarter of 100,000 triangles", millis, "ms", 100);
    }
}
