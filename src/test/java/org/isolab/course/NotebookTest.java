package org.isolab.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.isolab.files.AtomicFiles;
import org.isolab.files.FileException;
import org.isolab.files.TextFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NotebookTest {
    @TempDir
    private Path home;

    private Notebook open() {
        return Notebook.open(home, "words");
    }

    private static void write(Notebook notebook, String step, String work) throws FileException {
        notebook.put(step, notebook.page(step).withWork(work));
        notebook.save();
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(home.resolve("labs/words"))) {
            return files.toList();
        }
    }

    @Test
    void savedWorkOfVersion1OpensWhole() throws IOException {
        AtomicFiles.write(
                home.resolve("labs/words/greet.b.json"), TextFiles.resource("stored/1/labs/words/greet.b.json"));

        assertThat(open().page("greet")).isEqualTo(new Page("hello, мир", "hi", 1, true, 1_796_119_200_000L));
    }

    @Test
    void aKillBetweenWritingAndTidyingLeavesTheNewerWorkAlone() throws IOException {
        Notebook killed = open();
        write(killed, "greet", "h");
        Path older = files().get(0);
        byte[] content = Files.readAllBytes(older);
        write(killed, "greet", "hello");
        Files.write(older, content);

        Notebook next = open();

        assertThat(next.work()).isEqualTo(Map.of("greet", "hello"));
        assertThat(next.rival("greet")).isEmpty();
        assertThat(files()).hasSize(1);
    }

    @Test
    void aWindowTakesUpWhatAnotherSavedOnOtherSteps() throws IOException {
        Notebook first = open();
        Notebook second = open();
        write(first, "greet", "hello");
        write(second, "part", "so long");
        first.refresh();
        write(first, "part", "so very long");
        second.refresh();

        assertThat(second.work()).isEqualTo(Map.of("greet", "hello", "part", "so very long"));
        assertThat(second.rival("part")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"true, theirs, mine", "false, mine, theirs"})
    void twoWindowsOnOneStepKeepBothVersions(boolean takeRival, String kept, String setAside) throws IOException {
        write(open(), "greet", "common");
        Notebook own = open();
        Notebook other = open();
        write(own, "greet", "mine");
        write(other, "greet", "theirs");
        own.refresh();

        assertThat(own.page("greet").work()).isEqualTo("mine");
        assertThat(own.rival("greet")).contains("theirs");

        own.settle("greet", takeRival);

        assertThat(open().page("greet").work()).isEqualTo(kept);
        assertThat(open().page("greet").setAside()).isEqualTo(setAside);
        assertThat(open().rival("greet")).isEmpty();
    }

    @Test
    void aHintOpenedInAStaleWindowDoesNotHideNewerWork() throws IOException {
        write(open(), "greet", "h");
        Notebook stale = open();
        write(open(), "greet", "hello");
        stale.put("greet", stale.page("greet").withHints(1));
        stale.save();

        assertThat(open().page("greet").work()).isEqualTo("hello");
    }

    @Test
    void aDamagedOrNewerFileIsLeftAlone() throws IOException {
        AtomicFiles.write(home.resolve("labs/words/greet.x.json"), "{\"version\": 1, \"st");
        AtomicFiles.write(home.resolve("labs/words/greet.y.json"), "{\"version\": 2, \"step\": \"greet\"}");
        write(open(), "greet", "hello");

        assertThat(open().work()).isEqualTo(Map.of("greet", "hello"));
        assertThat(files()).hasSize(3);
    }

    /** A text grows from the one that its window had, so a text is safe while some file begins with it. */
    @Test
    void noOrderOfEditsInThreeWindowsLosesOne() throws IOException {
        var random = new Random(4);
        List<Notebook> windows = new ArrayList<>(List.of(open(), open(), open()));
        List<String> written = new ArrayList<>();
        for (int move = 0; move < 120; move++) {
            int which = random.nextInt(windows.size());
            Notebook window = windows.get(which);
            switch (random.nextInt(4)) {
                case 0 -> window.refresh();
                case 1 -> windows.set(which, open());
                default -> {
                    written.add(window.work().getOrDefault("greet", "") + move + ";");
                    write(window, "greet", written.get(written.size() - 1));
                }
            }
        }
        var stored = new StringBuilder();
        for (Path file : files()) {
            stored.append(Files.readString(file));
        }

        assertThat(written).allSatisfy(text -> assertThat(stored).contains('"' + text));
    }
}
