package org.isolab.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.isolab.benchmark.Benchmarks;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "benchmark", description = "Measure speed and memory on this computer.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields in.
final class BenchmarkCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "NAME", description = "The benchmarks to run; all if none is named.")
    private List<String> names = new ArrayList<>();

    @Override
    public Integer call() throws IOException, InterruptedException {
        for (String name : names) {
            if (!Benchmarks.names().contains(name)) {
                throw BadInput.inArguments("benchmark.unknown", name, String.join(", ", Benchmarks.names()));
            }
        }
        Benchmarks.run(
                names.isEmpty() ? Benchmarks.names() : names, spec.commandLine().getOut());
        return 0;
    }
}
