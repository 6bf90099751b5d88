package org.isolab.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.isolab.grading.Zips.moodle;
import static org.isolab.grading.Zips.zip;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.isolab.course.HandIn;
import org.isolab.grading.intake.Intake;
import org.isolab.grading.intake.Submission;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IntakeTest {
    @TempDir
    private Path folder;

    @Test
    void readsEachOfMoodlesThreeLayouts() throws IOException {
        List<Submission> read = read(
                "Anna Lee_11_assignsubmission_file/lab.iso", "a",
                "Борис Петров_12_assignsubmission_file_/deep/lab.iso", "b",
                "Carl_von_X_13_assignsubmission_file_my_1_22_lab.iso", "c");

        assertThat(rows(read)).containsExactly("Anna Lee=a", "Carl_von_X=c", "Борис Петров=b");
        assertThat(read).map(found -> found.student().id()).containsExactly("11", "13", "12");
        assertThat(read)
                .map(found -> found.student().feedbackPrefix())
                .containsExactly(
                        "Anna Lee_11_assignsubmission_file/",
                        "Carl_von_X_13_assignsubmission_file_",
                        "Борис Петров_12_assignsubmission_file_/");
    }

    @Test
    void attemptsAreNotMixed() throws IOException {
        List<Submission> read = read(
                "leeanna_101_5001_lab.iso", "first",
                "leeanna_LATE_101_10003_lab-10.iso", "last",
                "leeanna_101_5002_lab-2.iso", "second",
                "leeanna_101_10004_report.pdf", "%PDF",
                "leeanna_102_4000_lab.iso", "namesake");

        assertThat(rows(read)).containsExactly("leeanna=last", "leeanna=namesake");
        assertThat(read.get(0).notes()).hasSize(2).contains("Handed in late.");
        assertThat(rows(read(moodle("A", 1) + "lab (1).iso", "again", moodle("A", 1) + "lab.iso", "first")))
                .containsExactly("A=again");
    }

    @Test
    void numbersInANameOfOnesOwnAreNotCanvass() throws IOException {
        assertThat(rows(read("lab_3_12_anna.iso", "a", "lab_3_13_boris.iso", "b")))
                .containsExactly("lab_3_12_anna=a", "lab_3_13_boris=b");
    }

    @Test
    void theLaterOfTwoHandInsIsTaken() throws IOException {
        String early = handIn("Anna", "early").replaceFirst("20\\d\\d-", "2001-");

        List<Submission> read = read("lab3 (1).isolab", early, "lab3.isolab", handIn("Anna", "late"));

        assertThat(read)
                .singleElement()
                .satisfies(found -> assertThat(found.text()).contains("late"));
    }

    @Test
    void theArchiveNamesAStudentThenTheHandInThenTheFile() throws IOException {
        List<Submission> read = read(
                moodle("Anna Lee", 1) + "x.isolab",
                handIn("Dora Moss", ""),
                "b.isolab",
                handIn("Boris Petrov", ""),
                "carl.iso",
                "");

        assertThat(read).map(found -> found.student().name()).containsExactly("Anna Lee", "Boris Petrov", "carl");
        assertThat(read.get(0).notes()).containsExactly("The hand-in is signed \"Dora Moss\".");
    }

    @Test
    void aHandInWithANeighboursNameOrNoneIsNoted() throws IOException {
        List<Submission> read = read(
                moodle("Anna Lee", 1) + "x.isolab", handIn("Anna Lee", ""),
                moodle("Anna Leeson", 2) + "x.isolab", handIn("Anna Lee", ""),
                moodle("Carl", 3) + "x.isolab", handIn("", ""));

        assertThat(read.get(1).notes()).containsExactly("Another student's hand-in is signed with the same name.");
        assertThat(read.get(2).notes()).containsExactly("The hand-in has no name in it.");
    }

    @Test
    void litterIsNotWork() throws IOException {
        assertThat(rows(read(
                        "__MACOSX/anna.iso", "junk",
                        "._anna.iso", "junk",
                        ".DS_Store", "junk",
                        "Thumbs.db", "junk",
                        "README.txt", "for the instructor",
                        "anna.png", "her picture",
                        "anna.iso", "a")))
                .containsExactly("anna=a");
    }

    @Test
    void aZippedEnclosingFolderChangesNothing() throws IOException {
        byte[] own = zip("lab3/lab3/scene.iso", "a", "__MACOSX/lab3/._scene.iso", "junk", "lab3/report.pdf", "");

        assertThat(rows(read("all/" + moodle("Anna", 1) + "lab3.zip", own))).containsExactly("Anna=a");
        assertThat(rows(read("all/anna.zip", own, "all/boris.zip", own))).containsExactly("anna=a", "boris=a");
        assertThat(rows(read("anna/lab3.zip", own, "boris/lab3.zip", own))).containsExactly("anna=a", "boris=a");
        assertThat(rows(Intake.read("lab3", List.of(Files.write(folder.resolve("dora.zip"), own)))))
                .containsExactly("dora=a");
    }

    @Test
    void aFolderNamesWorkWhoseFileDoesNot() throws IOException {
        assertThat(rows(read(
                        "anna/ring.iso", "a",
                        "anna/report.docx", "",
                        "boris/ring.iso", "b",
                        "carl/Лаба 3.iso", "c",
                        "group/dora.iso", "d",
                        "group/student-1.iso", "1",
                        "group/student-2.iso", "2")))
                .containsExactly("anna=a", "boris=b", "carl=c", "dora=d", "student-1=1", "student-2=2");
    }

    @Test
    void namesAreReadInTheCodePagesOfWindowsAndTheFormOfMacOs() throws IOException {
        Map<String, String> names =
                Map.of("IBM866", "Ёлкин Пётр", "windows-1251", "Щукина Юлия", "IBM850", "José Müller");
        for (var name : names.entrySet()) {
            byte[] bytes = Zips.zipIn(Charset.forName(name.getKey()), moodle(name.getValue(), 7) + "lab.iso", "a");
            assertThat(rows(Intake.read("lab3", List.of(Files.write(folder.resolve("old.zip"), bytes)))))
                    .containsExactly(name.getValue() + "=a");
        }
        assertThat(rows(read("Андреи\u0306.iso", "a"))).containsExactly("Андрей=a");
    }

    @Test
    void textIsReadInUtf16AndWindows1251() throws IOException {
        String scene = "шар = sphere(1)";

        assertThat(rows(read(
                        "a.iso", scene.getBytes(StandardCharsets.UTF_16),
                        "b.iso.txt", scene.getBytes(Charset.forName("windows-1251")))))
                .containsExactly("a=" + scene, "b=" + scene);
    }

    @Test
    void whoeverSentAnythingGetsARowWithTheCause() throws IOException {
        List<Submission> read = read(
                moodle("A", 1) + "report.docx",
                "x",
                moodle("B", 2) + "lab.zip",
                "not a zip",
                moodle("C", 3) + "lab.zip",
                zip(),
                moodle("D", 4) + "lab.isolab",
                "{\"format\": \"isolab-hand-in\", ",
                "E_5_assignsubmission_onlinetext/onlinetext.html",
                "hello",
                "f.pdf",
                "x");

        assertThat(read).map(found -> found.student().name()).containsExactly("A", "B", "C", "D", "E", "f");
        assertThat(read).map(Submission::problem).doesNotContain("");
        assertThat(read.get(0).problem()).startsWith("report.docx is not a hand-in");
    }

    @Test
    void aZipPastALimitFailsOnlyItsOwner() throws IOException {
        byte[] nested = zip("a.iso", "deep");
        for (int depth = 0; depth < 3; depth++) {
            nested = zip("in.zip", nested);
        }
        byte[] blank = " ".repeat(8 << 20).getBytes(StandardCharsets.UTF_8);
        List<Submission> read = read(
                moodle("A", 1) + "a.zip", nested,
                moodle("B", 2) + "b.zip", zip(many(2001, ".txt", "")),
                moodle("C", 3) + "c.zip", zip(many(9, ".zip", blank)),
                moodle("D", 4) + "d.zip", understated(zip("d.iso", new byte[9 << 20])),
                moodle("E", 5) + "e.zip", zip(many(25_000, ".txt", "")),
                moodle("F", 6) + "f.iso", "fine");

        assertThat(read)
                .map(Submission::problem)
                .containsExactly(
                        "zips are inside one another more than 3 deep",
                        "the zip holds more than 2000 files",
                        "the zip unpacks to more than 64 MB",
                        "the file is larger than the limit of 8 MB",
                        "the zip holds more than 2000 files",
                        "");
    }

    @Test
    void aBrokenZipIsBadInputOnlyWhenItIsAllThatWasGiven() throws IOException {
        Path broken = Files.writeString(folder.resolve("anna.zip"), "PK");
        Path good = Files.writeString(folder.resolve("boris.iso"), "b");

        assertThatThrownBy(() -> Intake.read("lab3", List.of(broken)))
                .hasMessageContaining("anna.zip: the zip is damaged");
        assertThat(rows(Intake.read("lab3", List.of(broken, good)))).containsExactly("anna=", "boris=b");
    }

    @Property(tries = 150, seed = "8")
    void aDamagedByteInOneStudentsZipNeverReachesAnother(@ForAll @IntRange(max = 130) int place, @ForAll byte damage)
            throws IOException {
        byte[] own = zip("scene.iso", "show(sphere(1))");
        own[place % own.length] = damage;
        Path file = Files.createTempFile("class", ".zip");
        try {
            Files.write(file, zip(moodle("A", 1) + "a.zip", own, moodle("B", 2) + "b.iso", "b"));
            assertThat(rows(Intake.read("lab3", List.of(file))))
                    .isIn(List.of("A=", "B=b"), List.of("A=show(sphere(1))", "B=b"));
        } finally {
            Files.delete(file);
        }
    }

    private static Object[] many(int count, String extension, Object content) {
        return IntStream.range(0, count)
                .boxed()
                .flatMap(i -> Stream.of(i + extension, content))
                .toArray();
    }

    /** Writes 10 for the unpacked size of a zip's only entry, 24 bytes into its record in the central directory. */
    private static byte[] understated(byte[] zip) {
        ByteBuffer bytes = ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN);
        return bytes.putInt(bytes.getInt(zip.length - 6) + 24, 10).array();
    }

    private static String handIn(String student, String work) {
        return new HandIn("lab3", student, Map.of("free", work), new byte[0]).toJson();
    }

    private List<Submission> read(Object... entries) throws IOException {
        return Intake.read("lab3", List.of(Zips.classZip(folder, entries)));
    }

    private static List<String> rows(List<Submission> submissions) {
        return submissions.stream()
                .map(found -> found.student().name() + "=" + found.text())
                .toList();
    }
}
