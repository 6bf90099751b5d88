package org.isolab.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.isolab.course.Lab;
import org.isolab.course.Proof;
import org.isolab.text.Texts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "lab",
        description = "Checks a lab. To open one in the window, give its folder alone: isolab DIR.",
        subcommands = LabCommand.Check.class)
final class LabCommand {
    private static final Texts TEXTS = Texts.of("course");

    private LabCommand() {}

    @Command(name = "check", description = "Proves that each step's solution passes and its starting work does not.")
    @SuppressWarnings("NullAway.Init")
    static final class Check implements Callable<Integer> {
        private static final int UNSOUND = 2;

        @Spec
        private CommandSpec spec;

        @Parameters(
                paramLabel = "DIR",
                description = "A lab's folder or a built-in lab's id. With none, all built-in labs.")
        private List<String> named = List.of();

        @Option(names = "--json", description = "Print a JSON object a lab.")
        private boolean json;

        @Override
        public Integer call() {
            boolean sound = true;
            for (String name : named.isEmpty() ? Lab.builtInIds() : named) {
                sound &= prove(name);
            }
            return sound ? 0 : UNSOUND;
        }

        private boolean prove(String name) {
            try {
                Lab lab = Lab.open(name);
                return report(lab.id(), lab.steps().size(), Proof.faults(lab));
            } catch (IOException mistake) {
                return report(name, 0, List.of(String.valueOf(mistake.getMessage())));
            }
        }

        private boolean report(String lab, int steps, List<String> faults) {
            faults.forEach(spec.commandLine().getErr()::println);
            PrintWriter out = spec.commandLine().getOut();
            if (json) {
                out.println(JsonNodeFactory.instance
                        .objectNode()
                        .put("lab", lab)
                        .put("steps", steps)
                        .put("ok", faults.isEmpty()));
            } else if (steps > 0) {
                out.println(TEXTS.get(faults.isEmpty() ? "proof.sound" : "proof.unsound", lab, steps, faults.size()));
            }
            return faults.isEmpty();
        }
    }
}
