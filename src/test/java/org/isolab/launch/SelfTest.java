package org.isolab.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SelfTest {
    @TempDir
    private Path folder;

    private Path jar(String name, String libraries) throws IOException {
        var manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        if (!libraries.isEmpty()) {
            manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, libraries);
        }
        Path jar = Files.createDirectories(folder.resolve("with space")).resolve(name);
        new JarOutputStream(Files.newOutputStream(jar), manifest).close();
        return jar;
    }

    @Test
    void aJarsLibrariesAreThoseThatItNamesAndNotWhatLiesBesideIt() throws IOException {
        Path thin = jar("thin.jar", "lib/a.jar lib/b.jar");
        Path whole = jar("whole.jar", "");
        Files.writeString(Files.createDirectory(thin.resolveSibling("lib")).resolve("private.txt"), "");

        assertThat(Self.withLibraries(thin))
                .containsExactly(thin, thin.resolveSibling("lib/a.jar"), thin.resolveSibling("lib/b.jar"));
        assertThat(Self.withLibraries(whole)).containsExactly(whole);
    }

    @Test
    void anotherIsolabStartsInAnyFolderWithTheOptions() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("ball.iso"), "show(sphere(2))");
        List<String> command = Self.command(List.of("-XX:+PrintCommandLineFlags"));
        command.addAll(List.of("eval", "ball.iso", "--at", "0.5,0,0"));

        Process second = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();

        assertThat(new String(second.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines())
                .satisfiesExactly(
                        flags -> assertThat(flags).contains("dontinline"),
                        value -> assertThat(value).isEqualTo("1.5"));
        assertThat(second.waitFor()).isZero();
    }
}
