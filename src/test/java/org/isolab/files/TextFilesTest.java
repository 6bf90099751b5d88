package org.isolab.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextFilesTest {
    @TempDir
    Path folder;

    @Property(tries = 200, seed = "1")
    void everyEncodingAndLineEndGivesTheSameText(
            @ForAll @CharRange(from = 'а', to = 'я') @CharRange(from = ' ', to = '~') @StringLength(max = 40)
                    String comment) {
        String text = "# " + comment + "\nshow(шар)\n";
        for (String lineEnd : new String[] {"\n", "\r\n", "\r"}) {
            String saved = text.replace("\n", lineEnd);
            for (String encoding : new String[] {"UTF-8", "UTF-16LE", "UTF-16BE"}) {
                Charset charset = Charset.forName(encoding);
                assertThat(TextFiles.decode(saved.getBytes(charset))).isEqualTo(text);
                assertThat(TextFiles.decode(("\uFEFF" + saved).getBytes(charset)))
                        .isEqualTo(text);
            }
            assertThat(TextFiles.decode(saved.getBytes(Charset.forName("windows-1251"))))
                    .isEqualTo(text);
        }
    }

    @Test
    void aStrayByteInUtf8LosesOnlyItself() {
        byte[] bytes = "кольцо = 1 # ?".getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 1] = (byte) 0xE9;
        assertThat(TextFiles.decode(bytes)).isEqualTo("кольцо = 1 # \uFFFD");
        // The bytes of "Её" in Windows-1251 happen to be a letter of UTF-8.
        assertThat(TextFiles.decode("# Её шар".getBytes(Charset.forName("windows-1251"))))
                .isEqualTo("# Её шар");
    }

    @Test
    void readsUpToTheLimitAndNoMore() throws IOException {
        Path file = Files.writeString(folder.resolve("a.iso"), "x".repeat(1 << 19));
        assertThat(TextFiles.read(file, 1 << 19)).hasSize(1 << 19);
        assertThatThrownBy(() -> TextFiles.read(file, 1 << 18)).hasMessageContaining("limit of 0.25 MB");
    }

    @Test
    void namesTheFileAndTheCause() throws IOException {
        Path missing = folder.resolve("missing.iso");
        Path binary = Files.write(folder.resolve("a.zip"), new byte[] {'P', 'K', 3, 4, 20, 0, 0, 0, 8});
        assertThatThrownBy(() -> TextFiles.read(missing)).hasMessage(missing + ": no such file");
        assertThatThrownBy(() -> TextFiles.read(folder)).hasMessageContaining("a folder");
        assertThatThrownBy(() -> TextFiles.read(binary)).hasMessageContaining("not a text file");
    }
}
