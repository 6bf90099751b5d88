package org.isolab.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole scenes against the points that the rubric's words give them. The expected points are model-labelled. */
class RubricTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "by-hand",
                "does-not-parse",
                "everything",
                "glass-that-does-not-bend",
                "hidden-inside",
                "idle-operations",
                "idle-transforms",
                "minimum",
                "not-combined",
                "one-surface",
                "optics",
                "same-twice",
                "same-written-twice",
                "sphere-in-disguise"
            })
    void sampleSubmissions(String name) {
        check("", Cases.resource("submissions/" + name + ".iso"));
    }

    @TestFactory
    Stream<DynamicTest> eachSentenceOfTheRubric() {
        return Stream.of("base", "operations", "bonuses").flatMap(file -> {
            String[] cases = Cases.resource("course/" + file + ".cases").split("(?m)^=== ", -1);
            return Arrays.stream(cases)
                    .skip(1)
                    .map(text -> text.split("\n", 2))
                    .map(named -> dynamicTest(file + ": " + named[0], () -> check(cases[0], named[1])));
        });
    }

    private static void check(String prelude, String scene) {
        String expected = scene.lines().findFirst().orElseThrow().replaceAll("# expect: |[a-z-]+=", "");
        Marks marks = Checklist.mark(Cases.LAB3, prelude + scene);
        String why = scene + marks.items().stream().map(Mark::why).collect(Collectors.joining("\n"));

        assertThat(marks.status() == Marks.Status.ERROR ? "error" : Cases.points(marks))
                .as(why)
                .isEqualTo(expected);
        assertThat(marks.status()).as(why).isNotEqualTo(Marks.Status.TIMEOUT);
        assertThat(marks.items()).allSatisfy(item -> assertThat(item.why()).isNotBlank());
    }
}
