package org.isolab;

import org.isolab.cli.Cli;

/** Starts a command. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        System.exit(Cli.run(arguments));
    }
}
