package org.isolab.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.isolab.course.Lab;
import org.isolab.grading.report.Gradescope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "autograder", description = "Builds the zip that makes Gradescope grade a lab.")
@SuppressWarnings("NullAway.Init")
final class AutograderCommand implements Callable<Integer> {
    @Parameters(paramLabel = "LAB", description = "A built-in lab, such as lab3, or a lab's folder.")
    private String labName;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.zip",
            required = true,
            description = "The zip to upload.")
    private Path file;

    @Override
    public Integer call() throws IOException {
        Gradescope.writeAutograder(Lab.open(labName), file);
        return 0;
    }
}
