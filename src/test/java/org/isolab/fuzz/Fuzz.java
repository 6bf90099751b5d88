package org.isolab.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** What Jazzer runs, for the target that the system property {@code fuzz} names. */
public final class Fuzz {
    private static final Target TARGET = Objects.requireNonNull(
            Target.ALL.get(System.getProperty("fuzz", "")), "-Dfuzz takes one of " + Target.ALL.keySet());

    private Fuzz() {}

    /** Lays the seeds into the folder of the corpus. */
    public static void main(String[] arguments) throws IOException {
        Path corpus = Files.createDirectories(Path.of(arguments[0]));
        int number = 0;
        for (byte[] seed : TARGET.seeds()) {
            Files.write(corpus.resolve("seed-" + number++), seed);
        }
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        TARGET.read(input);
    }
}
