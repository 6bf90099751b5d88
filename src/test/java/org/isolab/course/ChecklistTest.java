package org.isolab.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.isolab.course.Cases.LAB3;
import static org.isolab.course.Cases.MINIMUM;
import static org.isolab.course.Cases.SOLIDS;
import static org.isolab.course.Cases.item;
import static org.isolab.course.Cases.texts;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isolab.language.Span;
import org.junit.jupiter.api.Test;

class ChecklistTest {
    @Test
    void reasonsUseTheStudentsNamesAndPointAtTheirLines() {
        String scene = SOLIDS + "ring2 = torus(0.7, 0.1)\nlost = heart(1)\nshow(ring | move(ring2, 1, 0, 0))";

        Mark base = item(Checklist.mark(LAB3, scene), "base");

        assertThat(base.state()).isEqualTo(Mark.State.MISSING);
        assertThat(base.reasons())
                .filteredOn(reason -> reason.text().equals("ring2 is the same surface as ring, with other numbers."))
                .singleElement()
                .satisfies(reason ->
                        assertThat(reason.spans()).extracting(Span::line).containsExactly(3, 1));
        assertThat(base.why()).contains("with other numbers. (lines 3, 1)", "lost is never shown");
        assertThat(base.reasons().get(base.reasons().size() - 1).kind()).isEqualTo(Reason.Kind.HINT);
    }

    @Test
    void aCopyUnderAnotherNameIsPointedOut() {
        Marks marks = Checklist.mark(LAB3, SOLIDS + "hoop = torus(1, 0.25)\nshow(ring | move(hoop, 1, 0, 0))");

        assertThat(texts(item(marks, "base"))).contains("hoop is the same surface as ring, under another name.");
    }

    @Test
    void aPlainMinusOrPlusIsToldOfTheOperation() {
        Marks marks = Checklist.mark(LAB3, SOLIDS + "show((ring + 0.1) & -move(die, 1, 0, 0))");

        assertThat(item(marks, "operations").why())
                .contains("The minus in -move(die, 1, 0, 0) is part of a formula. For a negation write ~.")
                .contains("The number added in ring + 0.1 is part of a formula. For an offset write offset(f, c).");
    }

    @Test
    void bonusesArePendingUntilTheBaseIsMet() {
        Marks marks = Checklist.mark(LAB3, SOLIDS + "show(offset(ring, 0.1) | sphere(0.8))");

        Mark operations = item(marks, "operations");
        assertThat(marks.score()).isZero();
        assertThat(operations.state()).isEqualTo(Mark.State.PENDING);
        assertThat(operations.points()).isZero();
        assertThat(operations.pending()).isEqualTo(10);
        assertThat(item(marks, "optics").state()).isEqualTo(Mark.State.MISSING);
    }

    @Test
    void theScoreIsCappedAndTheItemsAreNot() {
        String more = """
                show(move(octahedron(0.6), -3, -3, 0) | move(teardrop(0.6), 4, -1.5, 1))
                show(move(capsule(0.3, 0.6), -4, -1.5, 1))
                """;

        Marks marks = Checklist.mark(LAB3, Cases.resource("submissions/everything.iso") + more);

        assertThat(Cases.points(marks)).isEqualTo("25 5 25 45 5");
        assertThat(marks.score()).isEqualTo(100);
    }

    @Test
    void anErrorScoresNothingAndSaysWhere() {
        Marks marks = Checklist.mark(LAB3, SOLIDS + "show(rign)");

        assertThat(marks.status()).isEqualTo(Marks.Status.ERROR);
        assertThat(marks.cause()).startsWith("3:6: ");
        assertThat(Cases.points(marks)).isEqualTo("0 0 0 0 0");
    }

    @Test
    void aSceneThatExpandsWithoutEndIsRefused() {
        String copies = IntStream.range(0, 60)
                .mapToObj(i -> "f%d = f%d(x + 1, y, z) | f%d(y, 2*z, x)\n".formatted(i + 1, i, i))
                .collect(Collectors.joining());

        Marks marks = Checklist.mark(LAB3, "f0 = torus(1, 0.2)\n" + copies + "show(f60)");

        assertThat(marks.status()).isEqualTo(Marks.Status.ERROR);
        assertThat(marks.cause()).contains("operations");
    }

    @Test
    void aSolidTooHeavyToCheckLeavesTheRestTheirPoints() {
        String heavy = "show(offset_radius(offset_radius(offset_radius(die, 0.3), -0.2), 0.1))";

        Marks marks = Checklist.mark(LAB3, MINIMUM + heavy);

        assertThat(marks.status()).isEqualTo(Marks.Status.TIMEOUT);
        assertThat(marks.score()).isEqualTo(30);
        assertThat(marks.cause()).contains("left out").endsWith("(line 4)");
    }

    @Test
    void aVeryLongFormulaNeedsNoDeepStack() {
        String wobble = IntStream.range(0, 5000).mapToObj(i -> " + 0.00001*x").collect(Collectors.joining());

        Marks marks = Checklist.mark(LAB3, SOLIDS + "show(ring | move(die" + wobble + ", 1, 0, 0))");

        assertThat(marks.score()).isEqualTo(30);
    }

    @Test
    void marksAreTheSameEachTime() {
        String scene = Cases.resource("submissions/optics.iso");

        assertThat(Checklist.mark(LAB3, scene)).isEqualTo(Checklist.mark(LAB3, scene));
    }

    @Test
    void markingEndsSoonAfterItIsCancelled() {
        var asked = new AtomicInteger();

        assertThatThrownBy(() -> Checklist.mark(LAB3, MINIMUM, () -> asked.incrementAndGet() > 100))
                .isInstanceOf(CancellationException.class);
        assertThat(asked.get()).isLessThan(200);
    }

    @Test
    void anInterruptEndsTheMarking() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> Checklist.mark(LAB3, MINIMUM)).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }
}
