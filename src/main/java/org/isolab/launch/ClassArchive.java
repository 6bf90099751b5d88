package org.isolab.launch;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** Makes a class-data archive, with which Java maps Isolab's classes instead of reading and checking each. */
public final class ClassArchive {
    private static final int PATIENCE_SECONDS = 90;

    private ClassArchive() {}

    /**
     * For the launchers: makes the archive named first, with the jar of the headless window named second. An empty
     * archive marks a Java that cannot make one.
     */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path archive = Path.of(arguments[0]);
        Path list = scratch(archive, "list");
        rehearse(Path.of(Self.classPath()), Path.of(arguments[1]), list);
        make(list, archive);
    }

    /** Lists the classes that the commands and the window load, and all of Isolab's own. It needs no display. */
    public static void rehearse(Path jar, Path headlessWindow, Path list) throws IOException, InterruptedException {
        run(
                recording(list),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                jar + File.pathSeparator + headlessWindow,
                "org.isolab.Rehearsal");
        try (var classes = new JarFile(jar.toFile())) {
            List<String> own = classes.stream()
                    .map(JarEntry::getName)
                    .filter(name -> name.startsWith("org/isolab/") && name.endsWith(".class"))
                    .map(name -> name.substring(0, name.lastIndexOf('.')))
                    .toList();
            Files.write(list, own, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        }
    }

    /** The option with which Java lists the classes that it loads. */
    static String recording(Path list) {
        return "-XX:DumpLoadedClassList=" + list;
    }

    /** The options with which Java uses an archive, and says nothing if it no longer fits. */
    static List<String> using(Path archive) {
        return List.of("-XX:SharedArchiveFile=" + archive, "-Xlog:disable");
    }

    /** Turns a list into the archive for this Java and this class path, and deletes the list. */
    static void make(Path list, Path archive) throws IOException, InterruptedException {
        Path partial = scratch(archive, "part");
        try {
            String[] dump = {
                "-Xshare:dump",
                "-XX:SharedClassListFile=" + list,
                "-XX:SharedArchiveFile=" + partial,
                "-cp",
                Self.classPath()
            };
            if (!run(dump) || !Files.exists(partial)) {
                delete(partial);
                Files.createFile(partial);
            }
            delete(archive);
            Files.move(partial, archive, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            delete(partial);
            delete(list);
        }
    }

    /** A file beside the archive that no other process uses. */
    static Path scratch(Path archive, String ending) {
        return archive.resolveSibling(
                archive.getFileName() + "." + ProcessHandle.current().pid() + "." + ending);
    }

    /** Java makes its archives read-only, and on Windows only {@link File} deletes such a file. */
    static void delete(Path file) {
        file.toFile().delete();
    }

    private static boolean run(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(Self.java()));
        command.addAll(List.of(arguments));
        Process java = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(Redirect.DISCARD)
                .start();
        try {
            return java.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS) && java.exitValue() == 0;
        } finally {
            java.destroyForcibly().waitFor();
        }
    }
}
