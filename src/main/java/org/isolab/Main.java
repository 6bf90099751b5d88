package org.isolab;

import java.io.File;
import java.nio.file.Path;
import org.isolab.cli.Cli;
import org.isolab.ui.Window;

/** Opens the window or runs a command. Java loads the window's classes only if it is opened. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Pictures are written through AWT, which must neither look for a display nor compete with JavaFX for it.
        System.setProperty("java.awt.headless", "true");
        System.exit(run(arguments));
    }

    private static int run(String[] arguments) {
        if (arguments.length == 0) {
            return Window.open(null);
        }
        if (arguments.length == 1 && new File(arguments[0]).isFile() && !Cli.isCommand(arguments[0])) {
            return Window.open(Path.of(arguments[0]));
        }
        return Cli.run(arguments);
    }
}
