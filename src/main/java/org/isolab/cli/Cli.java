package org.isolab.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.isolab.launch.Self;
import org.isolab.text.Texts;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * Runs one command. A command writes to its {@code spec.commandLine().getOut()} and {@code getErr()}, and reports bad
 * input by throwing {@link BadInput} or an {@link IOException} with a message for the user.
 */
@Command(
        name = "isolab",
        description =
                "A lab for function-based geometry. With no command, or with a file or a lab's folder, it opens the window.",
        synopsisSubcommandLabel = "[FILE | COMMAND]",
        mixinStandardHelpOptions = true,
        versionProvider = Cli.Version.class,
        scope = ScopeType.INHERIT)
public final class Cli {
    private static final Texts TEXTS = Texts.of("cli");
    private static final List<Class<?>> COMMANDS = List.of(
            EvalCommand.class,
            RenderCommand.class,
            ExportCommand.class,
            MeshCommand.class,
            MeasureCommand.class,
            ConicCommand.class,
            GradeCommand.class,
            AutograderCommand.class,
            LabCommand.class,
            CompressCommand.class,
            BenchmarkCommand.class,
            CommandLine.HelpCommand.class);
    private static final int FAILURE = 1;
    private static final int BAD_INPUT = 2;

    private Cli() {}

    public static boolean isCommand(String word) {
        return named(word).isPresent();
    }

    private static Optional<Class<?>> named(String word) {
        return COMMANDS.stream()
                .filter(command -> command.getAnnotation(Command.class).name().equals(word))
                .findFirst();
    }

    /** With the named command alone, since studying them all takes picocli a tenth of a second or more. */
    public static CommandLine commands(String... arguments) {
        Optional<Class<?>> one =
                arguments.length == 0 || arguments[0].equals("help") ? Optional.empty() : named(arguments[0]);
        var commands = new CommandLine(new Cli());
        one.<List<Class<?>>>map(List::of).orElse(COMMANDS).forEach(commands::addSubcommand);
        return commands;
    }

    /** Runs on the standard streams, and returns the exit code. */
    public static int run(String... arguments) {
        return run(writer(FileDescriptor.out, "stdout"), writer(FileDescriptor.err, "stderr"), arguments);
    }

    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        try {
            return Usage.translated(commands(arguments))
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setParameterExceptionHandler(Cli::refuseArguments)
                    .setExecutionExceptionHandler(Cli::report)
                    .execute(arguments);
        } catch (OutOfMemoryError full) {
            err.println("isolab: " + TEXTS.get("memory", Self.optionsVariable()));
            return FAILURE;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static PrintWriter writer(FileDescriptor stream, String name) {
        Charset charset = Terminal.charset(name, System.getProperties());
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), charset)), true);
    }

    private static int refuseArguments(ParameterException mistake, String[] arguments) {
        CommandLine command = mistake.getCommandLine();
        PrintWriter err = command.getErr();
        if (arguments.length == 1 && mistake instanceof UnmatchedArgumentException && !arguments[0].startsWith("-")) {
            err.println(TEXTS.get("no.file.or.command", arguments[0]));
        } else {
            err.println("isolab: " + Usage.cause(mistake));
        }
        UnmatchedArgumentException.printSuggestions(mistake, err);
        err.println(TEXTS.get("see.help", command.getCommandSpec().qualifiedName()));
        return BAD_INPUT;
    }

    private static int report(Exception failure, CommandLine command, ParseResult parsed) {
        if (failure instanceof BadInput || failure instanceof IOException) {
            command.getErr().println(failure.getMessage());
            return BAD_INPUT;
        }
        command.getErr().println("isolab: " + TEXTS.get("internal", failure, Self.optionsVariable()));
        if (Boolean.getBoolean("isolab.debug")) {
            failure.printStackTrace(command.getErr());
        }
        return FAILURE;
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {("Isolab " + Self.version()).strip()};
        }
    }
}
