package org.isolab.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.isolab.launch.Self;

/** Builds a runnable jar for each system. */
public final class Jars {
    static final Path DIST = Path.of("dist");
    static final Path APPLICATION = Path.of("src/target/isolab.jar");

    private static final Path JAVAFX = Path.of("packaging/target/javafx");

    private Jars() {}

    public static void main(String[] arguments) throws IOException {
        for (Platform platform : Platform.values()) {
            List<Path> parts = new ArrayList<>(Self.withLibraries(APPLICATION));
            parts.removeIf(part -> part.getFileName().toString().startsWith("javafx-"));
            try (Stream<Path> files = Files.list(JAVAFX)) {
                files.filter(file -> file.toString().endsWith("-" + platform.classifier + ".jar"))
                        .sorted()
                        .forEach(parts::add);
            }
            build(platform, parts);
        }
    }

    static Path build(Platform platform, List<Path> parts) throws IOException {
        Path jar = DIST.resolve("isolab-" + Self.version() + "-" + platform.label + ".jar");
        MergedJar.write(parts, jar);
        announce(jar);
        return jar;
    }

    static void announce(Path made) {
        System.out.println("Made " + made);
    }
}
