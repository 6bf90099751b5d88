package org.isolab.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.isolab.files.AtomicFiles;
import org.isolab.files.FileException;
import org.isolab.render.trace.PovScene;
import org.isolab.render.trace.Renderer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "export", description = "Write a scene for POV-Ray 3.7.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields in.
final class ExportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "SCENE", description = "The scene's file.")
    private Path scene;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT.pov",
            description = "The file for POV-Ray.")
    private Path output;

    @Override
    public Integer call() throws FileException {
        if (!output.toString().toLowerCase(Locale.ROOT).endsWith(".pov")) {
            throw BadInput.inArguments("export.format", output);
        }
        SceneFile file = SceneFile.read(scene);
        PrintWriter err = spec.commandLine().getErr();
        AtomicFiles.write(output, file.<String>use(program -> {
            Renderer renderer = program.renderer();
            PovScene exported = renderer.toPovRay(renderer.camera());
            file.tell(program.warnings(), err);
            file.tell(program.diagnostics(renderer.notices()), err);
            file.tell(program.diagnostics(exported), err);
            return exported.text();
        }));
        return 0;
    }
}
