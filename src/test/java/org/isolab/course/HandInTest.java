package org.isolab.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.isolab.files.FileException;
import org.isolab.files.TextFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HandInTest {
    private static String fixture() throws FileException {
        return TextFiles.resource("stored/1/words.isolab");
    }

    @Test
    void aHandInOfVersion1OpensWholeAndScores(@TempDir Path folder) throws IOException {
        HandIn handIn = HandIn.parse("a", fixture());
        Lab lab = Lab.read(WordsExaminer.copyLab(folder));

        assertThat(handIn.student()).isEqualTo("Анна Петрова");
        assertThat(handIn.saved()).isEqualTo("2026-12-01T10:00:00Z");
        assertThat(ImageIO.read(new ByteArrayInputStream(handIn.picture())).getRGB(0, 0))
                .isEqualTo(0xFFFF0000);
        assertThat(Checklist.markFile(lab, fixture()).score()).isEqualTo(7);
    }

    @Test
    void aNeighboursWorkOrAWrittenScoreEarnsNothingMore(@TempDir Path folder) throws IOException {
        String copied = fixture().replace("\"Анна Петрова\"", "\"Ann Lee\", \"score\": 7");

        assertThat(Checklist.markFile(Lab.read(WordsExaminer.copyLab(folder)), copied)
                        .score())
                .isEqualTo(2);
    }

    @Test
    void inLab3OnlyTheFreeSceneScores() throws FileException {
        String scene = TextFiles.resource("submissions/minimum.iso");
        Marks bare = Checklist.markFile(Cases.LAB3, scene);
        Marks handedIn = Checklist.markFile(
                Cases.LAB3, HandIn.ofScene(Cases.LAB3, "Ann Lee", scene).toJson());

        assertThat(handedIn).isEqualTo(bare);
        assertThat(bare.items())
                .extracting(Mark::id)
                .containsExactly("base", "optics", "extra-surfaces", "operations", "earlier-labs");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            "version": 1;      "version": 2;                    is of version 2
            "version": 1;      "version": "1";                  its "version"
            "hello";           5;                               its "work"
            "lab": "words";    "lob": "words";                  its "lab"
            "part":;           "greet":;                        at line 10
            "hello";           [[[[[[[[[[[1]]]]]]]]]]];         damaged
            isolab-hand-in;    other;                           not a hand-in
            """)
    void damageIsRefusedWithItsCause(String right, String wrong, String cause) {
        assertThatThrownBy(() -> HandIn.parse("a.isolab", fixture().replace(right, wrong)))
                .isInstanceOf(FileException.class)
                .hasMessageStartingWith("a.isolab: ")
                .hasMessageContaining(cause);
    }

    @Test
    void whatIsPastALimitIsRefused() throws FileException {
        String many =
                IntStream.range(0, 5000).mapToObj(n -> "\"s" + n + "\": \"\",").collect(Collectors.joining());
        for (String text : List.of(
                fixture().replace("hello", "h".repeat(HandIn.LIMIT)),
                fixture().replace("Анна", "А".repeat(HandIn.LONGEST_NAME)),
                fixture().replace("\"greet\"", many + "\"greet\""))) {
            assertThatThrownBy(() -> HandIn.parse("a", text)).isInstanceOf(FileException.class);
        }
    }

    @Test
    void aPictureThatClaimsAHugeSizeIsDroppedAndTheWorkKept() throws FileException {
        byte[] png = HandIn.parse("a", fixture()).picture();
        ByteBuffer.wrap(png).putInt(16, 1_000_000);

        HandIn read = HandIn.parse("a", new HandIn("words", "A", Map.of("greet", "hello"), png).toJson());

        assertThat(read.picture()).isEmpty();
        assertThat(read.work()).containsEntry("greet", "hello");
    }

    @Property(tries = 100, seed = "4")
    void anyWorkComesBackAsItWas(@ForAll String work) throws FileException {
        String text = new HandIn("words", "A", Map.of("greet", work), new byte[0]).toJson();

        assertThat(HandIn.looksLike(text)).isTrue();
        assertThat(HandIn.parse("a", text).work()).containsEntry("greet", work);
    }

    @Property(tries = 100, seed = "4")
    void aFileCutShortIsNeverTakenAsWhole(@ForAll @IntRange(max = 300) int length) {
        assertThatThrownBy(() -> HandIn.parse("a", fixture().substring(0, length)))
                .isInstanceOf(FileException.class);
    }
}
