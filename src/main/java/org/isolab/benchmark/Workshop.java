package org.isolab.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.isolab.files.TextFiles;
import org.isolab.launch.Self;

/** A scratch folder in which to run other programs on the benchmark's files. */
final class Workshop implements AutoCloseable {
    static final List<String> SPEED_SCENES = List.of("barth", "blend", "cage", "glass", "gyroid");

    private final Path folder;

    Workshop() throws IOException {
        folder = Files.createTempDirectory("isolab-benchmark");
    }

    static String text(String file) throws IOException {
        return TextFiles.resource("assets/benchmark/" + file);
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    void lay(String file) throws IOException {
        Files.writeString(folder.resolve(file), text(file));
    }

    /** Runs a command of Isolab's, started as its user starts it. */
    void isolab(String... arguments) throws IOException, InterruptedException {
        run(Stream.concat(Self.launcher().stream(), Stream.of(arguments)).toList());
    }

    /** Returns all that the program prints. */
    String run(List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(command.get(0) + " failed: " + output);
        }
        return output;
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
