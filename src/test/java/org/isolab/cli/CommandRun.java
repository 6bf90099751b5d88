package org.isolab.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** What one command line printed and returned. */
public record CommandRun(int exit, String out, String err) {
    public static CommandRun of(Object... arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
        int exit = Cli.run(new PrintWriter(out), new PrintWriter(err), words);
        return new CommandRun(exit, out.toString(), err.toString());
    }
}
