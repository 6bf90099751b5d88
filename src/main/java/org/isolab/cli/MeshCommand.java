package org.isolab.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.isolab.files.FileException;
import org.isolab.language.Program;
import org.isolab.mesh.Mesh;
import org.isolab.mesh.contour.Polygonizer;
import org.isolab.mesh.contour.TooManyTrianglesException;
import org.isolab.mesh.format.MeshFiles;
import org.isolab.render.trace.Renderer;
import org.isolab.text.Texts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "mesh", description = "Turn a scene's solids into a closed mesh.", sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli fills the fields in.
final class MeshCommand implements Callable<Integer> {
    private static final Texts TEXTS = Texts.of("mesh");
    private static final int LOWEST_RESOLUTION = 2;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "SCENE", description = "The scene's file.")
    private Path scene;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT.stl",
            description = "The mesh's file: .stl, .obj or .ply.")
    private Path output;

    @Option(names = "--resolution", paramLabel = "N", description = "Cells along the longest side; 128 if not given.")
    private int resolution = Polygonizer.USUAL_RESOLUTION;

    @Option(names = "--json", description = "Print the mesh's triangles, volume and area.")
    private boolean json;

    @Override
    public Integer call() throws FileException {
        if (resolution < LOWEST_RESOLUTION || resolution > Polygonizer.HIGHEST_RESOLUTION) {
            throw BadInput.inArguments(
                    "range", "--resolution", LOWEST_RESOLUTION, Polygonizer.HIGHEST_RESOLUTION, resolution);
        }
        SceneFile file = SceneFile.read(scene);
        MeshFiles.checkWritable(output);
        Mesh mesh = file.use(program -> mesh(program, file));
        if (mesh.triangleCount() == 0) {
            throw new BadInput(scene + ": " + TEXTS.get("nothing.found", resolution));
        }
        MeshFiles.write(output, mesh);
        if (json) {
            spec.commandLine()
                    .getOut()
                    .println("{\"triangles\": " + mesh.triangleCount() + ", \"closed\": true, \"volume\": "
                            + mesh.volume() + ", \"area\": " + mesh.area() + "}");
        }
        return 0;
    }

    private Mesh mesh(Program program, SceneFile file) {
        PrintWriter err = spec.commandLine().getErr();
        Renderer renderer = program.renderer();
        file.tell(program.warnings(), err);
        file.tell(program.diagnostics(renderer.notices()), err);
        Polygonizer.Meshed meshed;
        try (var bar = new ProgressBar(err, TEXTS.get("progress"))) {
            meshed = Polygonizer.checkedMesh(program.scene(), renderer, resolution, bar);
        } catch (TooManyTrianglesException tooFine) {
            throw new BadInput(scene + ": " + tooFine.getMessage());
        }
        meshed.notices().forEach(notice -> err.println(Texts.of("cli").get("grade.notice", scene, notice)));
        return meshed.mesh();
    }
}
