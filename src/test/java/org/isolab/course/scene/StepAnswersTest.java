package org.isolab.course.scene;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isolab.course.Lab;
import org.isolab.course.Step;
import org.isolab.course.Verdict;
import org.isolab.files.TextFiles;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Each built-in step takes a right answer that is written another way, and tells typical wrong ones what is off. */
class StepAnswersTest {
    private static final List<String> LABS = List.of("lab1", "lab2", "lab3");
    private static final String ARROW = " => ";
    private static final String PASSES = "passes";

    private record Answer(String lab, String step, String edits, String told) {}

    @TestFactory
    Stream<DynamicTest> answersAreJudged() throws IOException {
        Map<String, Lab> labs = LABS.stream().collect(Collectors.toMap(id -> id, Lab::builtIn));
        return answers().stream()
                .map(answer -> DynamicTest.dynamicTest(
                        answer.lab() + " " + answer.step() + ": " + answer.edits(),
                        () -> judge(labs.get(answer.lab()).step(answer.step()).orElseThrow(), answer)));
    }

    @Test
    void everyStepHasARightAnswerAndAWrongOne() throws IOException {
        List<Answer> answers = answers();
        for (String lab : LABS) {
            Lab.builtIn(lab).steps().stream()
                    .filter(step -> !step.free())
                    .forEach(step -> assertThat(answers)
                            .filteredOn(answer ->
                                    answer.lab().equals(lab) && answer.step().equals(step.id()))
                            .extracting(answer -> answer.told().equals(PASSES))
                            .as(lab + " " + step.id())
                            .contains(true, false));
        }
    }

    private static void judge(Step step, Answer answer) {
        String work = step.solution();
        for (String edit : answer.edits().split(" ;; ", -1)) {
            String[] sides = edit.split(ARROW, -1);
            assertThat(work).contains(sides[0]);
            work = work.replace(sides[0], sides[1]);
        }

        Verdict verdict = step.check().judge(work, () -> false);

        String told = SceneChecksTest.told(verdict);
        assertThat(verdict.passed()).as(told).isEqualTo(answer.told().equals(PASSES));
        if (!verdict.passed()) {
            assertThat(told).contains(answer.told());
        }
    }

    private static List<Answer> answers() throws IOException {
        List<Answer> answers = new ArrayList<>();
        String[] heading = {};
        for (String line : TextFiles.resource("course/step-answers.txt").lines().toList()) {
            if (line.startsWith("@")) {
                heading = line.split(" ", -1);
            } else if (!line.startsWith("#")) {
                int last = line.lastIndexOf(ARROW);
                answers.add(new Answer(
                        heading[1], heading[2], line.substring(0, last), line.substring(last + ARROW.length())));
            }
        }
        return answers;
    }
}
