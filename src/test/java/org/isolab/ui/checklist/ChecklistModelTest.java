package org.isolab.ui.checklist;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import org.isolab.course.Mark;
import org.isolab.course.Marks;
import org.isolab.course.Reason;
import org.isolab.language.Span;
import org.isolab.ui.checklist.ChecklistModel.Standing;
import org.isolab.ui.shell.Bench;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChecklistModelTest {
    private static final Reason NOTE = new Reason(Reason.Kind.NOTE, "hidden", List.of(new Span(0, 1, 1, 1)));
    private static final Reason HINT = new Reason(Reason.Kind.HINT, "try this", List.of());

    private Bench bench;
    private ChecklistModel model;

    @BeforeEach
    void open(@TempDir Path folder) {
        bench = new Bench(folder);
        model = new ChecklistModel(bench.workbench().ui());
    }

    @AfterEach
    void close() {
        model.close();
        bench.close();
    }

    private static Mark missing(String id) {
        return new Mark(id, id, Mark.State.MISSING, 0, 0, 5, false, List.of(NOTE, HINT), "");
    }

    private Marks check(double score, Mark... items) throws InterruptedException {
        var marks = new Marks(Marks.Status.GRADED, score, List.of(items), "");
        model.check(() -> marks);
        bench.runUntil(() -> model.standing().get() == Standing.CURRENT);
        return marks;
    }

    @Test
    void newerWorkInterruptsAMarkingThatWouldNeverEnd() throws InterruptedException {
        var started = new CountDownLatch(1);
        model.check(() -> {
            started.countDown();
            while (!Thread.currentThread().isInterrupted()) {
                LockSupport.park();
            }
            throw new CancellationException();
        });
        started.await();
        Marks newer = check(25);
        assertThat(model.marks().get()).contains(newer);
    }

    @Test
    void marksTheLastGoodVersionEvenIfAnErrorFollowsAtOnce() throws InterruptedException {
        check(25);
        var good = new Marks(Marks.Status.GRADED, 30, List.of(), "");
        model.check(() -> good);
        model.await();
        bench.runUntil(() -> model.marks().get().orElseThrow().equals(good));
        assertThat(model.standing().get()).isEqualTo(Standing.WAITING);
    }

    @Test
    void opensTheNextThingToDoAndShowsOnlyNotesOfTheRest() throws InterruptedException {
        check(0, missing("first"), missing("second"));
        assertThat(model.reasonsShown(missing("first"))).containsExactly(NOTE, HINT);
        assertThat(model.reasonsShown(missing("second"))).containsExactly(NOTE);
        model.toggle(missing("second"));
        assertThat(model.reasonsShown(missing("second"))).containsExactly(NOTE, HINT);
    }
}
