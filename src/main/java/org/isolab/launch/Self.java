package org.isolab.launch;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** The Isolab that is running: where its files are, and how to start another like it. */
public final class Self {
    public static final String MAIN = "org.isolab.Main";

    private Self() {}

    /** Such as {@code 1.0.0}; empty where the classes are in no package. */
    public static String version() {
        Module module = Self.class.getModule();
        return module.isNamed()
                ? module.getDescriptor().rawVersion().orElse("")
                : Objects.requireNonNullElse(Self.class.getPackage().getImplementationVersion(), "");
    }

    /** The variable by which a user gives options to Java. The scripts have their own. */
    public static String optionsVariable() {
        return System.getProperty("isolab.launcher") == null ? "JAVA_TOOL_OPTIONS" : "JAVA_OPTS";
    }

    /** The words that start Isolab as its user does. A command and its arguments may follow. */
    public static List<String> launcher() throws IOException {
        String script = System.getProperty("isolab.launcher");
        return script == null ? command(List.of()) : List.of(script);
    }

    /** The words that start Isolab with this Java's options and some more, which prevail. */
    public static List<String> command(List<String> moreOptions) throws IOException {
        List<String> command = new ArrayList<>(List.of(java()));
        Module module = Self.class.getModule();
        // A runtime of our own has the options built in.
        if (!module.isNamed()) {
            if (!JavaOptions.areInForce()) {
                command.addAll(JavaOptions.all());
            }
            command.addAll(givenOptions());
        }
        command.addAll(moreOptions);
        command.addAll(
                module.isNamed()
                        ? List.of("--module", module.getName() + "/" + MAIN)
                        : List.of("-cp", classPath(), MAIN));
        return command;
    }

    /** The jars and folders that hold Isolab and its libraries. A folder may be inside the runtime's image. */
    public static List<Path> parts() throws IOException {
        Module module = Self.class.getModule();
        if (module.isNamed()) {
            return List.of(FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules", module.getName()));
        }
        List<Path> parts = new ArrayList<>();
        for (String entry : classPath().split(File.pathSeparator, -1)) {
            parts.addAll(withLibraries(Path.of(entry)));
        }
        return parts;
    }

    /** An entry of the class path, and the jars that its manifest adds. */
    public static List<Path> withLibraries(Path entry) throws IOException {
        List<Path> parts = new ArrayList<>(List.of(entry));
        if (Files.isRegularFile(entry)) {
            try (var jar = new JarFile(entry.toFile())) {
                Manifest manifest = jar.getManifest();
                String named =
                        manifest == null ? null : manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
                for (String library :
                        named == null ? new String[0] : named.strip().split(" +", -1)) {
                    parts.add(Path.of(entry.toUri().resolve(library)));
                }
            }
        }
        return parts;
    }

    static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    /** Absolute, so that it holds in any folder. */
    static String classPath() {
        List<String> entries = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            entries.add(new File(entry).getAbsolutePath());
        }
        return String.join(File.pathSeparator, entries);
    }

    static List<String> givenOptions() {
        return ManagementFactory.getRuntimeMXBean().getInputArguments();
    }
}
