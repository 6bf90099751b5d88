package org.isolab.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.isolab.compress.Compression;
import org.isolab.compress.Compressor;
import org.isolab.compress.Figures;
import org.isolab.compress.SampleMesh;
import org.isolab.compress.Summary;
import org.isolab.compress.UnfitMeshException;
import org.isolab.compress.fit.Watch;
import org.isolab.mesh.MendedMesh;
import org.isolab.mesh.Mesh;
import org.isolab.mesh.format.MeshFiles;
import org.isolab.text.Texts;

/** Size, error and time of compression, beside Draco's size at the same tolerance. */
final class CompressionBenchmarks {
    private static final String FOLDER_PROPERTY = "isolab.meshes";
    private static final String FIGURE = "figure.ply";
    private static final int MOST_BITS = 14;

    private record Case(String file, double tolerance, double ratio) {}

    private static final List<Case> CASES = List.of(
            new Case(FIGURE, 0.002, 400),
            new Case("organic/spot.obj", 0.01, 30),
            new Case("organic/cow.obj", 0.01, 30),
            new Case("organic/bunny.off", 0.01, 30),
            new Case("organic/horse.ply", 0.01, 30),
            new Case("mechanical/fandisk.obj", 0.01, 30),
            new Case("mechanical/angle_block.stl", 0.01, 10),
            new Case("mechanical/plate_holes.stl", 0.01, 10));

    private CompressionBenchmarks() {}

    static void compression(Report report) throws IOException, InterruptedException {
        Path folder = Path.of(System.getProperty(FOLDER_PROPERTY, "../shared/meshes"));
        try (var workshop = new Workshop()) {
            boolean hasDraco = hasDraco(workshop);
            if (!hasDraco) {
                report.note("draco_encoder was not found (Debian's package is draco), so Draco is left out");
            }
            for (Case each : CASES) {
                Path file = folder.resolve(each.file).toAbsolutePath();
                if (!Files.isRegularFile(file)) {
                    report.note(file.normalize() + " is absent; JAVA_OPTS=-D" + FOLDER_PROPERTY
                            + "=FOLDER says where it is");
                    continue;
                }
                MendedMesh mesh = MeshFiles.read(file);
                ours(each, mesh, report);
                if (each.file.equals(FIGURE)) {
                    wholeCommand(file, each.tolerance, workshop, report);
                }
                if (hasDraco) {
                    draco(mesh.mesh(), each.tolerance, workshop, report);
                }
            }
        }
        scaling(SampleMesh.BEAR, report);
        scaling(SampleMesh.DUCK, report);
    }

    private static void ours(Case each, MendedMesh mesh, Report report) {
        long start = System.nanoTime();
        Compression result = compressed(mesh, each.tolerance);
        double seconds = Timing.millisSince(start) / 1000;
        report.note(Texts.fill("{0} at {1}%: {2} bytes", each.file, 100 * each.tolerance, result.size()));
        report.atLeast("  ratio", result.ratio(), "", each.ratio);
        report.atMost("  deviation", Summary.percent(result.maxDeviation()), "%", 100 * each.tolerance);
        if (each.file.equals(FIGURE)) {
            report.atMost("  functions", result.functions(), "", 100);
            report.atMost("  time, warm", Timing.warmMillis(() -> compressed(mesh, each.tolerance)) / 1000, "s", 1);
        } else {
            report.figure("  functions", result.functions(), "");
            report.atMost("  time", seconds, "s", 30);
        }
    }

    private static void wholeCommand(Path file, double tolerance, Workshop workshop, Report report)
            throws IOException, InterruptedException {
        long start = System.nanoTime();
        workshop.isolab("compress", file.toString(), "-o", "out.isoq", "--tolerance", Double.toString(tolerance));
        report.atMost("  time, whole command", Timing.millisSince(start) / 1000, "s", 5);
    }

    private static boolean hasDraco(Workshop workshop) throws InterruptedException {
        try {
            workshop.run(List.of("draco_encoder", "-h"));
            return true;
        } catch (IOException absent) {
            return false;
        }
    }

    /** Draco gets the fewest bits that keep the same tolerance, judged at the vertices alone, which favours it. */
    private static void draco(Mesh mesh, double tolerance, Workshop workshop, Report report)
            throws IOException, InterruptedException {
        MeshFiles.write(workshop.file("in.obj"), mesh);
        int fewest = Math.getExponent(0.4 / tolerance);
        for (int bits = fewest; bits <= MOST_BITS; bits++) {
            workshop.run(List.of(
                    "draco_encoder", "-i", "in.obj", "-o", "out.drc", "-cl", "10", "-qp", Integer.toString(bits)));
            workshop.run(List.of("draco_decoder", "-i", "out.drc", "-o", "back.ply"));
            Mesh back = MeshFiles.read(workshop.file("back.ply")).mesh();
            double error = Math.max(farthest(mesh, back), farthest(back, mesh))
                    / mesh.bounds().diagonal();
            if (error <= tolerance) {
                long size = Files.size(workshop.file("out.drc"));
                report.note(
                        Texts.fill("  Draco, {0} bits: {1} bytes, deviation {2}%", bits, size, Summary.percent(error)));
                return;
            }
        }
    }

    private static double farthest(Mesh from, Mesh to) {
        return Arrays.stream(Figures.distances(from, to)).max().orElse(0);
    }

    private static void scaling(SampleMesh sample, Report report) {
        MendedMesh few = sample.mesh();
        MendedMesh many = sample.mesh(Math.sqrt(10));
        compressed(few, sample.tolerance());
        double times = millis(many, sample.tolerance()) / millis(few, sample.tolerance());
        String name = Texts.fill(
                "{0}: time for {1} triangles over {2}",
                sample.id(), many.mesh().triangleCount(), few.mesh().triangleCount());
        report.atMost(name, times, "times", 10);
    }

    private static double millis(MendedMesh mesh, double tolerance) {
        long start = System.nanoTime();
        compressed(mesh, tolerance);
        return Timing.millisSince(start);
    }

    private static Compression compressed(MendedMesh mesh, double tolerance) {
        try {
            return Compressor.compress(mesh, tolerance, Watch.silent());
        } catch (UnfitMeshException unfit) {
            throw new IllegalArgumentException(unfit.getMessage(), unfit);
        }
    }
}
