package org.isolab.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.isolab.grading.Classes.LAB;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.isolab.course.HandIn;
import org.isolab.course.Item;
import org.isolab.course.Lab;
import org.isolab.course.Marks;
import org.isolab.course.Step;
import org.isolab.grading.intake.Intake;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GraderTest {
    @TempDir
    private Path folder;

    @Test
    void oneTimeOutOrCrashDoesNotKillTheBatch() throws IOException {
        var never = new Semaphore(0);
        var tries = new AtomicInteger();
        BiFunction<String, BooleanSupplier, Marks> checklist = (text, stop) -> {
            switch (text) {
                case "slow" -> {
                    while (!stop.getAsBoolean()) {
                        LockSupport.parkNanos(10_000_000);
                    }
                    return new Marks(Marks.Status.TIMEOUT, 30, Classes.MINIMUM.items(), "");
                }
                case "deaf" -> never.acquireUninterruptibly();
                case "greedy" -> throw new OutOfMemoryError();
                case "deep" -> throw new StackOverflowError();
                case "odd" -> throw new IllegalStateException("odd");
                default -> {
                    if (text.equals("crowded") && tries.getAndIncrement() == 0) {
                        throw new OutOfMemoryError();
                    }
                }
            }
            return Classes.MINIMUM;
        };
        Path zip = Zips.classZip(
                folder, "a.iso", "slow", "b.iso", "deaf", "c.iso", "greedy", "d.iso", "deep", "e.iso", "odd", "f.iso",
                "crowded", "g.iso", "fine");

        List<Grade> grades = new Grader(LAB, Duration.ofSeconds(2), checklist)
                .score(Intake.read("lab3", List.of(zip)), result -> {})
                .grades(StoredMarks.NONE);
        never.release();

        assertThat(grades)
                .map(grade -> grade.status() + " " + Points.text(grade.score()))
                .containsExactly(
                        "timeout 30", "timeout 0", "timeout 0", "timeout 0", "error 0", "graded 30", "graded 30");
        assertThat(grades.get(0).cause()).isEqualTo("marking was stopped after 2 s");
        assertThat(grades.get(2).cause()).contains("memory");
    }

    @Test
    void aSceneThatExpandsWithoutEndGetsItsCause() throws IOException {
        var doubling = new StringBuilder("f0(a) = a + x\n");
        for (int i = 1; i <= 60; i++) {
            doubling.append("f%d(a) = f%d(f%d(a))\n".formatted(i, i - 1, i - 1));
        }
        String heavy = "show(offset_radius(offset_radius(offset_radius(box(1, 1, 1), 0.1), -0.1), 0.1))\n";
        Path zip = Zips.classZip(folder, "a.iso", doubling + "show(f60(y))", "b.iso", Zips.MINIMUM + heavy);

        List<Grade> grades = new Grader(LAB, Duration.ofMinutes(2))
                .score(Intake.read("lab3", List.of(zip)), result -> {})
                .grades(StoredMarks.NONE);

        assertThat(grades)
                .allMatch(Grade::isFailed)
                .noneMatch(grade -> grade.cause().isEmpty());
        assertThat(grades.get(1).status()).isEqualTo("timeout");
        assertThat(grades.get(1).score()).isEqualTo(30);
    }

    @Test
    void eachHandInIsMarkedByTheNumbersOfTheNameInIt() throws IOException {
        Lab lab = Lab.builtIn("lab1");
        Step annas = lab.forStudent("Anna Lee").steps().stream()
                .filter(Step::varies)
                .findFirst()
                .orElseThrow();
        String neighbour = Stream.of("Boris", "Carl", "Dora", "Ed")
                .filter(name -> !lab.forStudent(name)
                        .step(annas.id())
                        .orElseThrow()
                        .solution()
                        .equals(annas.solution()))
                .findFirst()
                .orElseThrow();
        Map<String, String> work = new HashMap<>();
        lab.forStudent("Anna Lee").steps().stream()
                .filter(step -> lab.rubric().items().stream()
                        .anyMatch(item -> item.rule() instanceof Item.Steps rule
                                && rule.ids().containsAll(List.of(step.id(), annas.id()))))
                .forEach(step -> work.put(step.id(), step.solution()));
        // Canvas writes her name otherwise than she did, and the neighbour has copied her answer.
        Path zip = Zips.classZip(
                folder,
                "leeanna_1_501_a.isolab",
                new HandIn("lab1", "Anna Lee", work, new byte[0]).toJson(),
                "next_2_502_a.isolab",
                new HandIn("lab1", neighbour, work, new byte[0]).toJson());

        List<Grade> grades = new Grader(lab, Duration.ofMinutes(2))
                .score(Intake.read("lab1", List.of(zip)), result -> {})
                .grades(StoredMarks.NONE);

        assertThat(grades.get(0).score())
                .isPositive()
                .isGreaterThan(grades.get(1).score());
        assertThat(grades.get(0).notes()).isEmpty();
    }

    @Test
    void theItemsMissedMostComeFirstAndUnreadableWorkIsLeftOut() throws IOException {
        List<Missed> missed =
                Missed.in(Classes.marked(folder, "a.iso", Zips.MINIMUM, "b.iso", Zips.PENDING, "c.pdf", "")
                        .grades(StoredMarks.NONE));

        assertThat(missed)
                .map(item -> item.id() + " " + item.count() + "/" + item.outOf())
                .containsExactly("optics 2/2", "extra-surfaces 2/2", "earlier-labs 2/2", "base 1/2", "operations 0/2");
    }
}
