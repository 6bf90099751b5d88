package org.isolab.packaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MergedJarTest {
    private static final String MANIFEST = "Manifest-Version: 1.0\nMain-Class: a.Main\nClass-Path: lib/b.jar\n";

    @TempDir
    private Path folder;

    private Path jar(String name, String... namesAndTexts) throws IOException {
        try (var zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            for (int i = 0; i < namesAndTexts.length; i += 2) {
                zip.putNextEntry(new ZipEntry(namesAndTexts[i]));
                zip.write(namesAndTexts[i + 1].getBytes(StandardCharsets.UTF_8));
            }
        }
        return folder.resolve(name);
    }

    @Test
    void servicesAreJoinedAndEachLicenceIsKept() throws IOException {
        Path merged = folder.resolve("all.jar");

        MergedJar.write(
                List.of(
                        jar(
                                "a.jar",
                                JarFile.MANIFEST_NAME,
                                MANIFEST,
                                "META-INF/services/S",
                                "a.One",
                                "META-INF/LICENSE",
                                "A"),
                        jar("b.jar", "META-INF/services/S", "b.Two", "META-INF/LICENSE", "B", "module-info.class", "")),
                merged);

        try (var jar = new JarFile(merged.toFile())) {
            assertThat(jar.stream().map(JarEntry::getName))
                    .containsExactly(
                            JarFile.MANIFEST_NAME,
                            "META-INF/licenses/a/LICENSE",
                            "META-INF/licenses/b/LICENSE",
                            "META-INF/services/S");
            assertThat(jar.getInputStream(jar.getEntry("META-INF/services/S"))).hasContent("a.One\nb.Two\n");
            assertThat(jar.getManifest().getMainAttributes().getValue("Main-Class"))
                    .isEqualTo("a.Main");
            assertThat(jar.getManifest().getMainAttributes().getValue("Class-Path"))
                    .isNull();
        }
    }

    @Test
    void twoDifferentFilesOfOneNameAreRefused() throws IOException {
        List<Path> parts = List.of(
                jar("a.jar", JarFile.MANIFEST_NAME, MANIFEST, "x/Y.class", "1"), jar("b.jar", "x/Y.class", "2"));

        assertThatThrownBy(() -> MergedJar.write(parts, folder.resolve("all.jar")))
                .hasMessageContaining("another x/Y.class");
    }
}
