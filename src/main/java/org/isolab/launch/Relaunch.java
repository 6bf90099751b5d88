package org.isolab.launch;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.isolab.files.UserFolder;

/**
 * A jar cannot carry options for Java, so {@code java -jar} starts a second Java that has them. Once the window has
 * been closed for the first time, the classes that it loaded are archived in the user's cache for later starts.
 */
public final class Relaunch {
    /** Java has put their options among its own, and would announce them a second time. */
    private static final List<String> OPTION_VARIABLES =
            List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

    private static final int STOPPED = 130;
    private static final int KEPT_ARCHIVES = 2;

    private Relaunch() {}

    /** The exit code of the second Java, or nothing if this one should do the work. */
    public static OptionalInt ifUntuned(String[] arguments) {
        if (JavaOptions.areInForce() || !isStartedAsJar() || !canPassOn(arguments)) {
            return OptionalInt.empty();
        }
        try {
            return OptionalInt.of(run(arguments));
        } catch (IOException cannotStart) {
            return OptionalInt.empty();
        } catch (InterruptedException stopped) {
            return OptionalInt.of(STOPPED);
        }
    }

    private static boolean isStartedAsJar() {
        String jar = System.getProperty("java.class.path", "");
        return jar.endsWith(".jar")
                && System.getProperty("sun.java.command", "").startsWith(jar);
    }

    /** A second Java would have neither a debugger's port nor a pipe such as the shell's {@code <(...)}. */
    private static boolean canPassOn(String[] arguments) {
        for (String argument : arguments) {
            if (argument.contains("/dev/fd/") || argument.contains("/proc/self/")) {
                return false;
            }
        }
        for (String option : Self.givenOptions()) {
            if (option.startsWith("-agentlib:") || option.startsWith("-javaagent:")) {
                return false;
            }
        }
        return true;
    }

    private static int run(String[] arguments) throws IOException, InterruptedException {
        Path archive = archive();
        boolean opensWindow = arguments.length == 0 || (arguments.length == 1 && new File(arguments[0]).exists());
        boolean records = opensWindow && !Files.exists(archive) && isWritable(UserFolder.cache());
        List<String> command = Self.command(List.of());
        if (records) {
            command.add(1, ClassArchive.recording(ClassArchive.scratch(archive, "list")));
        } else if (archive.toFile().length() > 0) {
            command.addAll(1, ClassArchive.using(archive));
        }
        command.addAll(List.of(arguments));
        var builder = new ProcessBuilder(command).inheritIO();
        builder.environment().keySet().removeAll(OPTION_VARIABLES);
        Process second = builder.start();
        Runtime.getRuntime().addShutdownHook(new Thread(second::destroy));
        int exit = second.waitFor();
        if (records) {
            keepClasses(archive, exit == 0);
        }
        return exit;
    }

    /** An archive holds for one jar in one place, and one Java. */
    private static Path archive() {
        var jar = new File(Self.classPath());
        int key = Objects.hash(
                jar.getPath(),
                jar.length(),
                jar.lastModified(),
                System.getProperty("java.home"),
                System.getProperty("java.vm.version"));
        return UserFolder.cache().resolve(Integer.toHexString(key).concat(".jsa"));
    }

    private static boolean isWritable(Path folder) {
        return (folder.toFile().mkdirs() || Files.isDirectory(folder)) && Files.isWritable(folder);
    }

    private static void keepClasses(Path archive, boolean windowOpened) throws InterruptedException {
        Path list = ClassArchive.scratch(archive, "list");
        try {
            if (windowOpened) {
                ClassArchive.make(list, archive);
                dropOlder(UserFolder.cache());
            }
        } catch (IOException noRoom) {
            // The next start is only as slow as this one.
        } finally {
            ClassArchive.delete(list);
        }
    }

    private static void dropOlder(Path cache) throws IOException {
        List<Path> archives;
        try (Stream<Path> files = Files.list(cache)) {
            archives = new ArrayList<>(
                    files.filter(file -> file.toString().contains(".jsa")).toList());
        }
        archives.sort(
                (a, b) -> Long.compare(b.toFile().lastModified(), a.toFile().lastModified()));
        archives.stream().skip(KEPT_ARCHIVES).forEach(ClassArchive::delete);
    }
}
