package org.isolab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.isolab.conic.sketch.SketchText;
import org.isolab.grading.Zips;
import org.isolab.text.SystemLocale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kind of file as people type and save it, on systems whose digits, commas and letter case differ. */
class TypedFilesTest {
    private static final String LAB = """
            version:\u00A01
            id: rings
            rubric:
            \u00A0 items:
                -\u00A0id: start
                  points: 7,5
                  needs: {surfaces: 1}
            """;

    @TempDir
    private Path folder;

    private Charset charset = Charset.forName("UTF-8");

    private Path file(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text.replace("\n", "\r\n"), charset);
    }

    private static String output(Object... arguments) {
        CommandRun run = CommandRun.of(arguments);
        assertThat(run.exit()).as(run.err()).isZero();
        return run.out().strip();
    }

    @ParameterizedTest
    @CsvSource({"tr-TR, windows-1251", "ar-EG, UTF-16", "de-DE, UTF-16LE"})
    void everyKindGivesItsResult(String locale, String encoding) throws IOException {
        charset = Charset.forName(encoding);
        try (var system = new SystemLocale(locale)) {
            Path scene = file("a.iso", "шар = MIN(SPHERE(2), 9)\nSHOW(шар·2 –\u00A0SIN(0), COLOR = “INDIGO”)\n");
            assertThat(output("eval", scene, "--points", file("p.csv", "Точки\n\nx;y;z\n;;\n0,5;0;0\n")))
                    .isEqualTo("3.0");

            Path problem = file("c.jsonl", "{“ID”: “круг”, “POINTS”: [[5, 0], [0, 5], [–5, 0], [0, –5], [3, 4]]}\n");
            assertThat(output("conic", problem)).contains("круг", "x^2 + y^2 - 25 = 0", "[5.0,5.0]");

            Path lab = file("lab/lab.yaml", LAB).getParent();
            file("lab/texts.yaml", "title: Кольца\ntask: Кольцо.\nitems:\n  start: Начало\n");
            Path book = file(
                    "book.csv",
                    "Курс 2\n\nStudent ;ID;Lab (71);Other (72)\nPoints Possible;;1,5;9,25\nЛи, Анна;11;;3,25\n;;;\n");
            Path results = folder.resolve("results");
            assertThat(output(
                            "grade",
                            lab,
                            file("Анна Ли.iso", Zips.MINIMUM),
                            "--json",
                            "-o",
                            results,
                            "--gradebook",
                            book,
                            "--assignment",
                            71))
                    .contains("\"score\":7.5");
            assertThat(Files.readAllLines(results.resolve("canvas.csv")))
                    .containsExactly(
                            "\uFEFFStudent,ID,Lab (71),Other (72)",
                            "Points Possible,,1.5,9.25",
                            "\"Ли, Анна\",11,1.5,3.25");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Вмятина, замер 2\n\nх;у;z\n51,0;0;0\n39;20;0\n;;\n17;20;0\n5;0;0\n17;–20;0\n39;−20;0",
                "name,x,y,z\na&nbsp;,51,0,0\nb,39,20,0\nc,17,20,0\nd,5,0,0\ne,17,-20,0\nf,39,-20,0",
                "(51, 0, 0)\n(39, 20, 0)\n(17, 20, 0)\n(5, 0, 0)\n(17,\u00A0-20, 0)\n(39, -20, 0)"
            })
    void aRegionKeepsAllItsPoints(String points) throws IOException {
        String json = output("measure", "sample:plate", "--region", file("dent.csv", points), "--cells", 2, "--json");
        assertThat(new ObjectMapper().readTree(json).get("volume").asDouble())
                .isCloseTo(Math.PI / 3 * 18 * 18 * 9, withinPercentage(0.1));
    }

    @Test
    void anAccountantsMinusIsNotReadAsPlus() throws IOException {
        Path points = file("dent.csv", "x,y,z\n51,0,0\n39,20,0\n17,(20),0\n");
        assertThat(CommandRun.of("measure", "sample:plate", "--region", points).err())
                .contains("4:4: \"(20)\" is not a number");
    }

    @Test
    void aTabInALabIsNamed() throws IOException {
        Path lab = file("lab/lab.yaml", "version: 1\nrubric:\n\tcap: 1\n").getParent();
        assertThat(CommandRun.of("lab", "check", lab).err()).contains("lab.yaml:3:1:", "indent with spaces");
    }

    @Test
    void filesPastALimitAreRefusedByName() throws IOException {
        Path scene = file("a.iso", Zips.MINIMUM);
        Path row = file("row.txt", "1 ".repeat(1001));
        Path book = file("book.csv", ",".repeat(1_000_001));
        assertThat(CommandRun.of("eval", scene, "--points", row).err()).contains("row.txt:1:1", "limit of 2000");
        assertThat(CommandRun.of("measure", "sample:plate", "--region", row).err())
                .contains("limit of 2000");
        assertThat(CommandRun.of("conic", file("c.jsonl", "[".repeat(51))).err())
                .contains("50 levels");
        assertThat(CommandRun.of(
                                "lab",
                                "check",
                                file("lab/lab.yaml", "[".repeat(51)).getParent())
                        .err())
                .contains("limit is 50");
        assertThat(CommandRun.of("grade", "lab3", scene, "-o", folder.resolve("out"), "--gradebook", book)
                        .err())
                .contains("1000000 cells");
    }

    @Test
    void aDrawingIsReadAsPeopleTypeIt() {
        assertThat(SketchText.write(SketchText.read("Isolab  Conics 1\nA =\u00A0Point −0,5 2\nB = POINT 1, 3\n")))
                .isEqualTo("isolab conics 1\nA = point -0.5 2\nB = point 1 3\n");
    }

    @Test
    void aKnotOfNoSizeIsABall() throws IOException {
        assertThat(output("eval", file("a.iso", "show(trefoil(0, 2))"), "--at", "0,0.5,0"))
                .isEqualTo("1.5");
    }
}
