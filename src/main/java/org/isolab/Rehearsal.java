package org.isolab;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.isolab.cli.Cli;
import org.isolab.files.TextFiles;
import org.isolab.ui.Window;

/** Runs the usual commands and opens the window unseen, so that a class-data archive learns what they load. */
public final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createTempDirectory("isolab-rehearsal");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(folder)));
        System.setProperty("java.awt.headless", "true");
        System.setProperty("isolab.home", folder.toString());
        runCommands(folder);
        System.setProperty("isolab.trial", "true");
        System.setProperty("glass.platform", "Monocle");
        System.setProperty("monocle.platform", "Headless");
        System.setProperty("headless.geometry", "1366x768-32");
        System.setProperty("prism.order", "sw");
        System.exit(Window.open(null));
    }

    private static void runCommands(Path folder) throws IOException {
        String scene = Files.writeString(folder.resolve("cage.iso"), TextFiles.resource("assets/benchmark/cage.iso"))
                .toString();
        String mesh = folder.resolve("cage.stl").toString();
        Cli.run("eval", scene, "--at", "0,0,0");
        Cli.run("render", scene, "-o", folder.resolve("cage.png").toString(), "--size", "16x16");
        Cli.run("mesh", scene, "-o", mesh, "--resolution", "12");
        Cli.run("measure", mesh, "--json");
    }

    private static void delete(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        } catch (IOException busy) {
            // It is among the temporary files, which the system clears.
        }
    }
}
