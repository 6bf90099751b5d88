package org.isolab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NoticesTest {
    private static final String JARS = "  Jars: ";

    @Test
    void theNoticesNameEachLibraryThatIsShippedAndNoOther() throws IOException {
        List<String> named = Files.readAllLines(Path.of("../NOTICES.txt")).stream()
                .filter(line -> line.startsWith(JARS))
                .flatMap(line -> Stream.of(line.substring(JARS.length()).split(", ", -1)))
                .toList();

        // Maven lists them here, with each one's group, name, version and scope.
        List<String> shipped = Files.readAllLines(Path.of("target/libraries.txt")).stream()
                .filter(line -> line.contains(":jar:") && !line.contains("org.isolab:"))
                .map(line -> line.split(":", -1)[1])
                .distinct()
                .toList();

        assertThat(shipped).contains("picocli").containsExactlyInAnyOrderElementsOf(named);
    }
}
