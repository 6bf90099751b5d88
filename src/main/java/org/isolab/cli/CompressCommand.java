package org.isolab.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.isolab.compress.Compression;
import org.isolab.compress.Compressor;
import org.isolab.compress.PaperMeasures;
import org.isolab.compress.Summary;
import org.isolab.compress.UnfitMeshException;
import org.isolab.compress.fit.Watch;
import org.isolab.compress.model.Isoq;
import org.isolab.files.AtomicFiles;
import org.isolab.files.FileException;
import org.isolab.mesh.MendedMesh;
import org.isolab.mesh.format.MeshFiles;
import org.isolab.text.Texts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "compress", description = "Turn a closed mesh into quadrics with perturbations, within a tolerance.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields in.
final class CompressCommand implements Callable<Integer> {
    private static final Texts TEXTS = Texts.of("compress");
    private static final int NOT_MET = 1;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "MESH", description = "An OBJ, STL, PLY or OFF file.")
    private Path mesh;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT.isoq",
            description = "The result: compact .isoq, or readable .iso.")
    private Path output;

    @Option(
            names = "--tolerance",
            paramLabel = "SHARE",
            description = "The largest distance between the surfaces, as a share of the mesh's diagonal (0.01).")
    private double tolerance = 0.01;

    @Option(names = "--json", description = "Print the figures as JSON.")
    private boolean json;

    @Override
    public Integer call() throws FileException {
        long start = System.nanoTime();
        if (!Isoq.isNameOf(output)
                && !output.toString().toLowerCase(Locale.ROOT).endsWith(".iso")) {
            throw new BadInput("isolab: " + TEXTS.get("output.format", output));
        }
        if (!(tolerance > 0 && tolerance < 1)) {
            throw new BadInput("isolab: " + TEXTS.get("tolerance.range", tolerance));
        }
        AtomicFiles.checkWritable(output);
        Compression compression = compressed(MeshFiles.read(mesh));
        byte[] written = Isoq.isNameOf(output) ? compression.bytes() : compression.sceneBytes();
        AtomicFiles.write(output, written);
        report(compression, written.length, (System.nanoTime() - start) / 1e9);
        return compression.isWithinTolerance() ? 0 : NOT_MET;
    }

    private Compression compressed(MendedMesh given) throws FileException {
        try (var bar = new ProgressBar(spec.commandLine().getErr(), TEXTS.get("progress"))) {
            return Compressor.compress(given, tolerance, new Watch((phase, share) -> bar.proceed(share)));
        } catch (UnfitMeshException unfit) {
            throw new BadInput(mesh + ": " + unfit.getMessage());
        }
    }

    private void report(Compression compression, int bytes, double seconds) {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        PaperMeasures measures = PaperMeasures.of(compression);
        compression.notices().forEach(notice -> err.println(mesh + ": " + notice));
        if (json) {
            out.println(JsonNodeFactory.instance
                    .objectNode()
                    .put("functions", compression.functions())
                    .put("bytes", bytes)
                    .put("ratio", (double) Compression.rawSize(compression.original()) / bytes)
                    .put("maxDeviation", compression.maxDeviation())
                    .put("seconds", seconds)
                    .put("withinTolerance", compression.isWithinTolerance())
                    .put("vertexDeviation", measures.vertexDeviation())
                    .put("normalDeviation", measures.normalDeviation())
                    .put("depthDifference", measures.depthDifference()));
        } else {
            Summary.of(compression, measures, bytes).forEach(row -> out.printf("%-20s %s%n", row.name(), row.value()));
        }
        if (!compression.isWithinTolerance()) {
            err.println(mesh + ": " + Summary.verdict(compression));
        }
    }
}
