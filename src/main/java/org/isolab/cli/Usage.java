package org.isolab.cli;

import java.util.stream.Collectors;
import org.isolab.text.Language;
import org.isolab.text.Texts;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Translates what picocli writes in English: the help, and mistakes in the arguments. */
final class Usage {
    private static final Texts TEXTS = Texts.of("usage");

    private Usage() {}

    static CommandLine translated(CommandLine commands) {
        return Language.current() == Language.ENGLISH ? commands : commands.setResourceBundle(TEXTS.bundle());
    }

    static String cause(ParameterException mistake) {
        if (Language.current() != Language.ENGLISH) {
            if (mistake instanceof MissingParameterException missing) {
                return TEXTS.get(
                        "mistake.missing",
                        missing.getMissing().stream().map(Usage::withValue).collect(Collectors.joining(", ")));
            }
            if (mistake instanceof UnmatchedArgumentException unknown) {
                return TEXTS.get("mistake.unknown", String.join(" ", unknown.getUnmatched()));
            }
            if (mistake instanceof OverwrittenOptionException twice) {
                return TEXTS.get("mistake.twice", name(twice.getOverwritten()));
            }
            if (mistake.getArgSpec() != null && mistake.getValue() != null) {
                return TEXTS.get("mistake.value", name(mistake.getArgSpec()), mistake.getValue());
            }
        }
        return String.valueOf(mistake.getMessage());
    }

    private static String name(ArgSpec argument) {
        return argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
    }

    private static String withValue(ArgSpec argument) {
        return argument.isOption() ? name(argument) + " " + argument.paramLabel() : name(argument);
    }
}
