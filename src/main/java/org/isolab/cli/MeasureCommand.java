package org.isolab.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.isolab.files.FileException;
import org.isolab.measure.Cells;
import org.isolab.measure.LandmarkFiles;
import org.isolab.measure.Landmarks;
import org.isolab.measure.Measurement;
import org.isolab.measure.Plane;
import org.isolab.measure.Report;
import org.isolab.measure.Scan;
import org.isolab.measure.ScanFiles;
import org.isolab.measure.Study;
import org.isolab.measure.Units;
import org.isolab.mesh.format.MeshFiles;
import org.isolab.text.Texts;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "measure",
        description = "Measure the volume and area of a mesh, or of a region on it.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli fills the fields in.
final class MeasureCommand implements Callable<Integer> {
    private static final Texts TEXTS = Texts.of("measure");

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "MESH", description = "An OBJ, STL, PLY or OFF file, a scene, or sample:face.")
    private String source;

    @Option(
            names = "--region",
            paramLabel = "POINTS",
            description = "Measure inside the curve through these points: text, CSV, .pp, .fcsv or .mrk.json.")
    private @Nullable Path region;

    @Option(
            names = "--mirror",
            paramLabel = "PLANE",
            description = "Also measure the region's mirror image: auto, or as in x=12.")
    private @Nullable String mirror;

    @Option(names = "--close", description = "Cap all the holes of an open mesh, and measure it whole.")
    private boolean close;

    @Option(
            names = "--cells",
            paramLabel = "N",
            defaultValue = "64",
            description = "For the method of cells; 64 if not given.")
    private int cells;

    @Option(
            names = "--units",
            paramLabel = "UNIT",
            defaultValue = "unknown",
            description = "The mesh's unit: mm, cm, m or in.")
    private String units;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.stl",
            description = "Write the closed solid: .stl, .obj or .ply.")
    private @Nullable Path output;

    @Option(names = "--json", description = "Print the figures as JSON.")
    private boolean json;

    @Override
    public Integer call() throws FileException {
        Study study = checkedOptions();
        Landmarks landmarks = region == null ? new Landmarks(List.of(), false) : LandmarkFiles.read(region);
        Scan scan = MeshFiles.ending(source).startsWith("iso")
                ? ScanFiles.ofScene(source, SceneFile.read(Path.of(source)).text())
                : ScanFiles.open(source);
        tell(source, scan.notices());
        Landmarks.Placed placed = landmarks.on(scan);
        tell(region, placed.notice().stream().toList());
        Optional<Plane> plane = "auto".equals(mirror) ? Optional.of(scan.symmetry()) : study.mirror();
        Measurement found =
                Measurement.of(scan, study.withPoints(placed.points()).withMirror(plane));
        if (found.fault().isPresent()) {
            throw new BadInput(region + ": " + found.fault().get());
        }
        tell(source, found.notices());
        if (output != null) {
            MeshFiles.write(
                    output,
                    found.solid()
                            .orElseThrow(() -> new BadInput(source + ": " + TEXTS.get("nothing.to.write")))
                            .solid());
        }
        Report report = new Report(found);
        spec.commandLine().getOut().println(json ? report.json() : report.text().stripTrailing());
        return 0;
    }

    private Study checkedOptions() throws FileException {
        if (cells < Cells.COARSEST || cells > Cells.FINEST) {
            throw BadInput.inArguments("range", "--cells", Cells.COARSEST, Cells.FINEST, cells);
        }
        if (region == null ? mirror != null : close) {
            throw refusal(region == null ? "option.mirror.alone" : "option.close.region");
        }
        Optional<Plane> plane = Optional.ofNullable(mirror).flatMap(Plane::parse);
        if (mirror != null && plane.isEmpty() && !mirror.equals("auto")) {
            throw refusal("option.mirror", mirror);
        }
        if (output != null) {
            MeshFiles.checkWritable(output);
            if (Files.exists(output)
                    && output.toAbsolutePath()
                            .normalize()
                            .equals(Path.of(source).toAbsolutePath().normalize())) {
                throw refusal("option.same", output);
            }
        }
        Units unit = Units.named(units).orElseThrow(() -> refusal("option.units", units));
        return Study.of(source, unit).withWhole(close).withCells(cells).withMirror(plane);
    }

    private static BadInput refusal(String key, Object... arguments) {
        return new BadInput("isolab: " + TEXTS.get(key, arguments));
    }

    private void tell(@Nullable Object file, List<String> notices) {
        notices.forEach(
                notice -> spec.commandLine().getErr().println(TEXTS.get("notice", String.valueOf(file), notice)));
    }
}
