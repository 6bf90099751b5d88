package org.isolab.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.isolab.conic.solver.ProblemFile;
import org.isolab.conic.solver.ProblemLines;
import org.isolab.files.FileException;
import org.isolab.files.TextFiles;
import org.isolab.text.Texts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "conic", description = "Construct the conics through given points and tangent to given lines.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields in.
final class ConicCommand implements Callable<Integer> {
    private static final int FILE_LIMIT = 64 << 20;
    private static final int MOST_MISTAKES = 1000;
    private static final Texts TEXTS = Texts.of("conic");

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "A JSON object on each line, with id, points and lines.")
    private Path file;

    @Option(names = "--steps", description = "Also print each construction, move by move.")
    private boolean steps;

    @Option(names = "--json", description = "Changes nothing: the answers are always JSON, one to a line.")
    @SuppressWarnings("UnusedVariable")
    private boolean json;

    @Override
    public Integer call() throws FileException {
        PrintWriter out = spec.commandLine().getOut();
        List<String> unread = new ArrayList<>();
        ProblemFile.read(
                TextFiles.read(file, FILE_LIMIT),
                problem -> out.println(ProblemLines.answer(problem, steps)),
                (line, column, cause) -> {
                    String place = file + ":" + line + ":" + column + ": ";
                    if (unread.size() == MOST_MISTAKES) {
                        throw new BadInput(
                                unread.get(0) + System.lineSeparator() + place + TEXTS.get("json.many", MOST_MISTAKES));
                    }
                    String message = place + cause;
                    out.println(
                            JsonNodeFactory.instance.objectNode().putNull("id").put("error", message));
                    unread.add(message);
                });
        if (!unread.isEmpty()) {
            throw new BadInput(String.join(System.lineSeparator(), unread));
        }
        return 0;
    }
}
