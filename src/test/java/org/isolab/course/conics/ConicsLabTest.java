package org.isolab.course.conics;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.isolab.conic.Figure;
import org.isolab.conic.Figure.Point;
import org.isolab.conic.sketch.Item;
import org.isolab.conic.sketch.Operation;
import org.isolab.conic.sketch.Sketch;
import org.isolab.conic.sketch.SketchText;
import org.isolab.course.Checklist;
import org.isolab.course.HandIn;
import org.isolab.course.Lab;
import org.isolab.course.Marks;
import org.isolab.course.Step;
import org.isolab.course.Verdict;
import org.junit.jupiter.api.Test;

class ConicsLabTest {
    private static final Lab LAB = Lab.builtIn("conics");

    private static Step step(String id) {
        return LAB.step(id).orElseThrow();
    }

    private static Verdict judge(Step step, String work) {
        return step.check().judge(work, () -> false);
    }

    @Property(seed = "1", tries = 8)
    void everyStudentsVariantCanBeSolved(@ForAll int number) throws IOException {
        for (Step step : LAB.forStudent("Student " + number).steps()) {
            assertThat(judge(step, step.solution()).passed()).as(step.id()).isTrue();
            assertThat(judge(step, step.start()).passed()).as(step.id()).isFalse();
        }
    }

    /** Each point of the solution is put down by hand, exact to the last digit. */
    @Test
    void aPerfectEyeFailsEveryStep() {
        for (Step step : LAB.steps()) {
            Sketch solved = SketchText.read(step.solution());
            Sketch start = SketchText.read(step.start());
            Map<String, Figure> figures = solved.figures(solved.solve().conics());
            List<Item> byEye = solved.items().stream()
                    .map(item -> start.item(item.name()).isEmpty() && figures.get(item.name()) instanceof Point point
                            ? new Item(item.name(), Operation.FREE, List.of(), List.of(point.x(), point.y()))
                            : item)
                    .toList();
            Verdict verdict = judge(step, SketchText.write(new Sketch(byEye)));
            assertThat(verdict.passed()).as(step.id()).isFalse();
            assertThat(verdict.lines().toString()).as(step.id()).contains("by eye");
        }
    }

    @Test
    void anotherCorrectWayIsAccepted() {
        // The feet of the perpendiculars from the foci to a tangent lie on the major circle.
        String byTangent = """
                l1 = line A B
                l2 = line D E
                P = meet l1 l2
                l3 = line B C
                l4 = line E A
                Q = meet l3 l4
                l5 = line P Q
                l6 = line C D
                R = meet l5 l6
                l7 = line A R
                c1 = circle O V
                S = meet l7 c1 1
                T = meet l7 c1 2
                l8 = perpendicular l7 S
                l9 = perpendicular l7 T
                U = meet l8 u
                """;
        Step foci = step("foci");
        assertThat(judge(foci, foci.start() + byTangent + "W = meet u l8")
                        .lines()
                        .toString())
                .contains("1 of 2");
        assertThat(judge(foci, foci.start() + byTangent + "W = meet l9 u").passed())
                .isTrue();
    }

    @Test
    void shortCutsEarnNothing() {
        Step centre = step("centre");
        assertThat(judge(centre, centre.start() + "O = known centre").passed()).isFalse();
        Step pascal = step("pascal");
        assertThat(judge(pascal, pascal.start() + "l1 = line A B\nl2 = line A C\nP = meet l1 l2")
                        .passed())
                .isFalse();
        assertThat(judge(pascal, "nonsense").status()).isEqualTo(Marks.Status.ERROR);
    }

    @Test
    void aHandInIsGradedOnItsOwnGivens() throws IOException {
        Lab own = LAB.forStudent("Anna");
        Map<String, String> work = own.steps().stream().collect(Collectors.toMap(Step::id, Step::solution));
        assertThat(Checklist.markFile(LAB, new HandIn("conics", "Anna", work, new byte[0]).toJson())
                        .score())
                .isEqualTo(100);
        assertThat(Checklist.markFile(LAB, new HandIn("conics", "Boris", work, new byte[0]).toJson())
                        .score())
                .isZero();
        assertThat(own.picture(new HandIn("conics", "Anna", work, new byte[0]))).isPresent();
    }

    @Test
    void workIsCarriedOverToANewName() throws IOException {
        Step renamed = LAB.forStudent("Anna").step("axes").orElseThrow();
        String carried =
                ((ConstructionCheck) renamed.check()).carriedOver(step("axes").solution());
        assertThat(judge(renamed, carried).passed()).isTrue();
    }
}
