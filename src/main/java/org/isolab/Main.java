package org.isolab;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import org.isolab.cli.Cli;
import org.isolab.course.Lab;
import org.isolab.grading.MarksFile;
import org.isolab.launch.Relaunch;
import org.isolab.text.Language;
import org.isolab.ui.Window;

/** Opens the window or runs a command. Java loads the window's classes only if it is opened. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        OptionalInt exit = Relaunch.ifUntuned(arguments);
        if (exit.isPresent()) {
            System.exit(exit.getAsInt());
        }
        // Pictures are written through AWT, which must neither look for a display nor compete with JavaFX for it.
        System.setProperty("java.awt.headless", "true");
        Language.ofEnvironment().ifPresent(Language::use);
        System.exit(run(arguments));
    }

    private static int run(String[] arguments) {
        if (arguments.length == 0) {
            return Window.open(null);
        }
        if (arguments.length > 1 || !new File(arguments[0]).exists() || Cli.isCommand(arguments[0])) {
            return Cli.run(arguments);
        }
        Path path = Path.of(arguments[0]);
        boolean isLab = Files.isDirectory(path) && !Files.exists(path.resolve(MarksFile.NAME));
        // A lab with a mistake is reported where its author typed the command.
        return isLab && !isSoundLab(path) ? Cli.run("lab", "check", arguments[0]) : Window.open(path);
    }

    private static boolean isSoundLab(Path folder) {
        try {
            Lab.read(folder);
            return true;
        } catch (IOException mistake) {
            return false;
        }
    }
}
