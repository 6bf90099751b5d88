package org.isolab.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import org.isolab.files.FileException;
import org.isolab.files.PointFiles;
import org.isolab.render.scene.Vec3;
import org.isolab.render.trace.Sampler;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "eval", description = "Print the value of each shown field at points, a line a point.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields in.
final class EvalCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "SCENE", description = "The scene's file.")
    private Path scene;

    @Option(names = "--at", paramLabel = "X,Y,Z", description = "A point. May be given more than once.")
    private @Nullable List<String> at;

    @Option(names = "--points", paramLabel = "FILE", description = "A file with a row of x y z for each point.")
    private @Nullable Path pointsFile;

    @Override
    public Integer call() throws FileException {
        List<Vec3> points = points();
        SceneFile file = SceneFile.read(scene);
        List<Sampler> fields = file.use(program -> {
            file.tell(program.warnings(), spec.commandLine().getErr());
            return program.samplers();
        });
        PrintWriter out = spec.commandLine().getOut();
        for (Vec3 point : points) {
            var row = new StringJoiner(" ", "", System.lineSeparator());
            for (Sampler field : fields) {
                row.add(Double.toString(field.valueAt(point.x(), point.y(), point.z())));
            }
            // Not println, which would flush every row.
            out.print(row);
        }
        return 0;
    }

    private List<Vec3> points() throws FileException {
        if (at != null && pointsFile == null) {
            return at.stream()
                    .map(text -> PointFiles.parse(text).orElseThrow(() -> BadInput.inArguments("at", text)))
                    .toList();
        }
        if (pointsFile != null && at == null) {
            return PointFiles.read(pointsFile);
        }
        throw BadInput.inArguments("at.or.points");
    }
}
