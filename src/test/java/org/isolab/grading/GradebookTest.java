package org.isolab.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.isolab.grading.Zips.MINIMUM;
import static org.isolab.grading.Zips.PENDING;
import static org.isolab.grading.Zips.moodle;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.isolab.grading.gradebook.Gradebook;
import org.isolab.grading.gradebook.GradesCsv;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GradebookTest {
    private static final String WORKSHEET = """
            Identifier,"Full name",Group,Grade,"Maximum Grade","Grade can be changed","Feedback comments"
            "Participant 11","Anna Lee",,,5.00,Yes,
            "Participant 12","Anna Lee",,1.00,5.00,Yes,"Seen, in class"
            "Participant 13","Dora Moss",,4.00,5.00,Yes," as it was "
            "Participant 14","Ed Fox",,2.00,5.00,No,
            "Participant 15","Gia Ho",Team A,,5.00,Yes,
            "Participant 16","Ian Jo",Team A,,5.00,Yes,
            """;
    private static final String CANVAS = """
            Student,ID,Section,Lab 2 (70),Lab 3 (71),Current Score
            ,,,Manual Posting,,
                Points Possible,,,10.00,20.00,(read only)
            "Lee, Anna",101,A,9.00,,90
            "Петров, Борис",102,A,,,
            "Moss, Dora",103,A,,EX,
            """;

    @TempDir
    private Path folder;

    @Test
    void moodleIsJoinedOnTheNumberScaledAndOtherwiseLeftAlone() throws IOException {
        Gradebook.Filled filled = filled(
                WORKSHEET,
                "",
                moodle("Anna Lee", 11) + "a.iso",
                MINIMUM,
                moodle("Anna Lee", 12) + "a.iso",
                PENDING,
                moodle("Ed Fox", 14) + "a.iso",
                MINIMUM,
                moodle("Team A", 13) + "a.iso",
                MINIMUM,
                moodle("Dora Moss", 99) + "a.iso",
                MINIMUM);

        List<List<String>> rows = cells(filled.csv(), ',');
        assertThat(rows).map(row -> row.get(3)).containsExactly("Grade", "1.5", "0", "4.00", "2.00", "1.5", "1.5");
        assertThat(rows.get(1).get(6)).startsWith("[Isolab: 30 of 100.");
        assertThat(rows.get(2).get(6)).isEqualTo("Seen, in class");
        assertThat(rows.get(3))
                .containsExactly("Participant 13", "Dora Moss", "", "4.00", "5.00", "Yes", " as it was ");
        assertThat(filled.unmatched()).containsExactly("Dora Moss");
        assertThat(filled.absent()).containsExactly("Dora Moss");
        assertThat(filled.locked()).containsExactly("Ed Fox");
    }

    @Test
    void aRussianWorksheetIsFilledHoweverItWasSaved() throws IOException {
        String text = "Идентификатор;Полное имя;Оценка;Максимальная оценка;Отзыв в виде комментария\r\n"
                + "Участник12;Пётр Ёлкин;;12,50;\r\nУчастник13;Юлия Щукина;;12,50;\r\n";
        List<Grade> grades = Classes.marked(folder, moodle("П", 12) + "a.iso", MINIMUM, "щукина_юлия.iso", MINIMUM)
                .grades(StoredMarks.NONE);
        for (Charset charset :
                List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16, Charset.forName("windows-1251"))) {
            Path file = Files.writeString(folder.resolve("book.csv"), text, charset);

            assertThat(cells(Gradebook.read(file, "", 100).fill(grades).csv(), ','))
                    .map(row -> row.get(1) + " " + row.get(2))
                    .containsExactly("Полное имя Оценка", "Пётр Ёлкин 3.75", "Юлия Щукина 3.75");
        }
    }

    @Test
    void fillingAgainReplacesOurCommentAndKeepsAPersons() throws IOException {
        Batch batch = Classes.marked(folder, moodle("Anna Lee", 12) + "a.iso", MINIMUM);
        Path file = Files.writeString(folder.resolve("book.csv"), WORKSHEET);
        for (String comment : List.of("old [one]", "x < 1")) {
            StoredMarks stored = StoredMarks.NONE.adjust(batch.results().get(0), own -> own.withComment(comment));
            Files.writeString(
                    file,
                    Gradebook.read(file, "", 100).fill(batch.grades(stored)).csv());
        }

        assertThat(cells(Files.readString(file), ',').get(2).get(6))
                .startsWith("Seen, in class [Isolab: 30")
                .endsWith("x &lt; 1]")
                .doesNotContain("old");
    }

    @Test
    void canvasTakesTheNamedAssignmentOutOfItsPointsPossible() throws IOException {
        Object[] work = {
            "leeanna_101_5001_a.iso", MINIMUM, "Борис Петров.iso", MINIMUM, "mossdora_103_5002_a.iso", MINIMUM
        };

        for (String assignment : List.of("71", "lab 3")) {
            assertThat(cells(filled(CANVAS, assignment, work).csv(), ','))
                    .map(row -> row.get(3) + "|" + row.get(4))
                    .containsExactly("Lab 2 (70)|Lab 3 (71)", "Manual Posting|", "10.00|20.00", "9.00|6", "|6", "|EX");
        }
        assertThat(filled(CANVAS.replace("Points Possible", "Возможные баллы"), "71", work)
                        .maximum())
                .isEqualTo(20);
        assertThatThrownBy(() -> filled(CANVAS, "", work)).hasMessageContaining("Lab 2 (70); Lab 3 (71)");
    }

    @Test
    void aNameThatTwoShareIsNotGuessedAt() throws IOException {
        Gradebook.Filled filled = filled(WORKSHEET, "", "Anna Lee.iso", MINIMUM);

        assertThat(filled.marked()).isZero();
        assertThat(filled.unmatched()).containsExactly("Anna Lee");
    }

    @Test
    void aWrongFileIsRefusedWithItsPlace() {
        assertThatThrownBy(() -> filled("a,b\n1,2\n", "", "a.iso", "")).hasMessageContaining("not a Moodle");
        assertThatThrownBy(() -> filled(WORKSHEET.replace("1.00,5.00", "1.00,five"), "", "a.iso", ""))
                .hasMessageContaining("book.csv:3:5: expected the highest mark here, not \"five\"");
        assertThatThrownBy(() -> filled(WORKSHEET + "\"Participant 17,", "", "a.iso", ""))
                .hasMessageContaining("book.csv:8: a quotation mark");
    }

    @Test
    void excelGetsAByteOrderMarkAndNoFormulaAndNegativeNumbersStayNumbers() throws IOException {
        Batch batch = Classes.marked(folder, "=1+1.iso", MINIMUM, "Пётр, \"младший\".iso", MINIMUM);
        List<Grade> grades = batch.grades(StoredMarks.NONE.adjust(
                batch.results().get(0),
                own -> own.withPoints("optics", OptionalDouble.of(-2.5)).withComment("-late")));

        String csv = GradesCsv.of(batch.lab(), grades, false);

        assertThat(csv.getBytes(StandardCharsets.UTF_8)).startsWith(0xEF, 0xBB, 0xBF);
        assertThat(cells(csv, ',').get(1))
                .startsWith("'=1+1", "", "graded", "27.5", "25", "-2.5")
                .contains("'-late");
        assertThat(cells(csv, ',').get(2)).startsWith("Пётр, \"младший\"");
        assertThat(cells(GradesCsv.of(batch.lab(), grades, true), ';').get(1)).contains("27,5", "-2,5");
    }

    private Gradebook.Filled filled(String book, String assignment, Object... work) throws IOException {
        Path file = Files.writeString(folder.resolve("book.csv"), book);
        return Gradebook.read(file, assignment, 100)
                .fill(Classes.marked(folder, work).grades(StoredMarks.NONE));
    }

    private static List<List<String>> cells(String csv, char separator) throws IOException {
        try (var parser = CSVParser.parse(
                csv.substring(1),
                CSVFormat.EXCEL.builder().setDelimiter(separator).get())) {
            return parser.stream().map(CSVRecord::toList).toList();
        }
    }
}
