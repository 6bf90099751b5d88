package org.isolab.course.compression;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.isolab.course.Lab;
import org.isolab.course.Marks;
import org.isolab.course.Step;
import org.isolab.course.Verdict;
import org.junit.jupiter.api.Test;

class CompressionLabTest {
    private static final Lab LAB = Lab.builtIn("compression");

    private static Step step(String id) {
        return LAB.steps().stream()
                .filter(step -> step.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static Verdict judge(String id, String work) {
        return step(id).check().judge(work, () -> false);
    }

    private static List<String> reasons(Verdict verdict) {
        return verdict.lines().stream()
                .flatMap(line -> line.reasons().stream())
                .map(reason -> reason.text())
                .toList();
    }

    /** -8x² - 12y² - 16z² + 2x + 7 at ((x + 1)/2, (y - 1)/2, (z + 1)/2), multiplied out by hand. */
    @Test
    void workOfVersionOneIsJudgedAndItsSlipIsNamed() {
        String right =
                "{\"version\":1,\"points\":[],\"numbers\":{\"A\":-2,\"B\":-3,\"C\":-4,\"G\":-3,\"H\":6,\"I\":-8}}";
        assertThat(judge("octant", right).passed()).isTrue();
        assertThat(reasons(judge("octant", right.replace("\"H\":6", "\"H\":-6"))))
                .singleElement()
                .asString()
                .startsWith("Not yet: H′.");
    }

    @Test
    void pointsOffTheSurfaceDoNotCount() {
        String work = step("nine").solution().replace("[1.25, 0, 0]", "[2, 0, 0]");
        assertThat(reasons(judge("nine", work))).contains("Point 1 is not on the surface.");
        assertThat(judge("nine", work.replace("[2, 0, 0]", "[0, 0, 0]")).passed())
                .isFalse();
    }

    @Test
    void aPointOnTheBumpSpoilsTheBase() {
        assertThat(reasons(judge("base", step("base").start())))
                .singleElement()
                .asString()
                .contains("on the bump");
    }

    @Test
    void whatIsNoWorksheetIsAnError() {
        for (String work : List.of(
                "{",
                "[]",
                "{\"version\": 2}",
                "{\"version\": 1, \"points\": [[1, 2]]}",
                "{\"version\": 1, \"numbers\": {\"k\": 1e999}}")) {
            assertThat(judge("bump", work).status()).as(work).isEqualTo(Marks.Status.ERROR);
        }
    }

    @Test
    void blankWorkHasAPicture() {
        for (String id : List.of("nine", "bump", "octant")) {
            assertThat(new CompressionExaminer().picture(step(id), "").orElseThrow())
                    .startsWith((byte) 0x89, (byte) 'P');
        }
    }
}
