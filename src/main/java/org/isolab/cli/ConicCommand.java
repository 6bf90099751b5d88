package org.isolab.cli;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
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
        List<String> lines = TextFiles.read(file, FILE_LIMIT).lines().toList();
        List<String> unread = new ArrayList<>();
        for (int index = 0; index < lines.size(); index++) {
            if (lines.get(index).isBlank()) {
                continue;
            }
            try {
                out.println(ProblemLines.answer(ProblemLines.parse(lines.get(index)), steps));
            } catch (JsonProcessingException broken) {
                JsonLocation place = broken.getLocation();
                int column = place == null ? 1 : Math.max(1, place.getColumnNr());
                String message = file + ":" + (index + 1) + ":" + column + ": " + TEXTS.get("json.broken");
                out.println(JsonNodeFactory.instance.objectNode().putNull("id").put("error", message));
                unread.add(message);
            }
        }
        if (!unread.isEmpty()) {
            throw new BadInput(String.join(System.lineSeparator(), unread));
        }
        return 0;
    }
}
