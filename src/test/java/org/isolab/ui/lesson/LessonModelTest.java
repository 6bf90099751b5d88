package org.isolab.ui.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.isolab.course.HandIn;
import org.isolab.course.Lab;
import org.isolab.course.Notebook;
import org.isolab.course.Page;
import org.isolab.course.Step;
import org.isolab.course.Verdict;
import org.isolab.course.WordsExaminer;
import org.isolab.files.AtomicFiles;
import org.isolab.ui.shell.Bench;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LessonModelTest {
    @TempDir
    private Path folder;

    private final List<Seat> seats = new ArrayList<>();
    private Lab lab;

    /** One window. */
    private final class Seat {
        final Bench bench = new Bench(folder.resolve("home"));
        final StringProperty text = new SimpleStringProperty("free work");
        final Desk desk = new Desk(text, text::set);
        final LessonModel model = new LessonModel(bench.workbench(), "words", desk);

        Seat() {
            seats.add(this);
            model.begin(lab);
        }

        Standing now() {
            return model.standing().get().orElseThrow();
        }

        void solve(String work) throws InterruptedException {
            text.set(work);
            bench.runUntil(() -> now().isPassed());
        }

        void close() {
            model.close();
            bench.close();
        }
    }

    @BeforeEach
    void readLab() throws IOException {
        lab = Lab.read(WordsExaminer.copyLab(folder.resolve("lab")));
    }

    @AfterEach
    void close() {
        seats.forEach(Seat::close);
    }

    private Page stored(String step) {
        return Notebook.open(folder.resolve("home"), "words").page(step);
    }

    @Test
    void stepsAreSkippedAndRevisitedAndTheFreeWorkStays() throws InterruptedException {
        var seat = new Seat();
        seat.text.set("hel");
        seat.model.move(2);
        seat.solve("so long");
        seat.model.goTo(0);

        assertThat(seat.text.get()).isEqualTo("hel");
        assertThat(seat.now().passed()).containsExactly("part");
        assertThat(seat.desk.freeWork().get()).isEqualTo("free work");

        seat.model.leave();
        assertThat(seat.text.get()).isEqualTo("free work");
        assertThat(seat.model.step().get()).isEmpty();
    }

    @Test
    void workIsOnDiskWithoutClosingAnything() throws InterruptedException {
        var killed = new Seat();
        killed.model.openHint();
        killed.text.set("hel");
        killed.bench.runUntil(() -> "hel".equals(stored("greet").work()));

        var next = new Seat();
        assertThat(next.text.get()).isEqualTo("hel");
        assertThat(next.now().hints()).isEqualTo(1);
    }

    @Test
    void theNextStartGoesOnAtTheStepThatWasLeft() throws InterruptedException {
        var first = new Seat();
        first.bench.workbench().campus().add(first.model.subject(), () -> Optional.of(first.model));
        first.bench.workbench().campus().openLab(folder.resolve("lab"));
        first.model.move(2);
        first.close();

        var text = new SimpleStringProperty("");
        try (var bench = new Bench(folder.resolve("home"));
                var lesson = new Lesson(bench.workbench(), "words", text, text::set)) {
            lesson.start();
            bench.runUntil(() -> lesson.step().getValue().isPresent());

            assertThat(lesson.step().getValue().map(Step::id)).contains("part");
        }
    }

    @Test
    void aResetIsUndoneAfterARestartAndLosesNoNewerWork() throws InterruptedException {
        var first = new Seat();
        first.solve("hello");
        first.model.reset();
        assertThat(first.text.get()).isEqualTo("...");
        assertThat(first.now().passed()).isEmpty();
        first.close();

        var second = new Seat();
        second.text.set("anew");
        second.model.undoReset();
        assertThat(second.text.get()).isEqualTo("hello");
        second.model.undoReset();
        assertThat(second.text.get()).isEqualTo("anew");
    }

    @Test
    void theSolutionIsNeverTakenAsTheStudentsWork() throws InterruptedException {
        var seat = new Seat();
        seat.text.set("hi");
        seat.model.showSolution(true);
        seat.text.set(seat.text.get() + " there");
        seat.bench.runUntil(() ->
                seat.model.judging().verdict().get().filter(Verdict::passed).isPresent());

        assertThat(seat.now().passed()).isEmpty();
        assertThat(seat.model.work()).isEqualTo(Map.of("greet", "hi"));
        seat.model.showSolution(false);
        assertThat(seat.text.get()).isEqualTo("hi");
    }

    @Test
    void aSecondWindowFollowsTheFirst() throws InterruptedException {
        var first = new Seat();
        var second = new Seat();
        first.solve("hello");
        first.close();
        second.model.refresh();

        assertThat(second.text.get()).isEqualTo("hello");
        assertThat(second.now().hasRival()).isFalse();
    }

    @Test
    void aHandInNeedsANameAndOpensReadOnlyElsewhere() throws IOException, InterruptedException {
        var seat = new Seat();
        var handingIn = new HandingIn(seat.bench.workbench(), seat.model);
        seat.solve("hello");
        assertThat(handingIn.handIn()).isFalse();

        seat.model.move(1);
        seat.model.rename("Ann Lee");
        assertThat(seat.text.get()).isEqualTo("twice 72 is");
        Path file = folder.resolve("ann.isolab");
        seat.bench.willChoose(file);
        handingIn.handIn();
        seat.bench.runUntil(() -> handingIn.receipt().get().contains("worth 2 of 7"));
        HandIn handIn = HandIn.read(file);
        assertThat(handIn.work()).containsOnlyKeys("greet", "double", "part");

        seat.model.goTo(0);
        seat.text.set("my own");
        seat.model.review(lab, handIn);
        assertThat(seat.text.get()).isEqualTo("hello");
        seat.text.set("scribble");
        assertThat(stored("greet").work()).isEqualTo("my own");

        seat.model.adopt();
        assertThat(seat.text.get()).isEqualTo("hello");
        seat.model.undoReset();
        assertThat(seat.text.get()).isEqualTo("my own");
    }

    @Test
    void aFolderThatCannotBeWrittenIsToldOnce() throws IOException, InterruptedException {
        AtomicFiles.write(folder.resolve("home/labs"), "in the way");
        var seat = new Seat();
        seat.solve("hello");
        seat.model.move(1);
        seat.solve("20");

        assertThat(seat.bench.errors()).singleElement().asString().contains("cannot be saved");
        assertThat(seat.model.work()).containsOnlyKeys("greet", "double");
    }

    @Test
    void workThatCannotBeWrittenOutlastsLeavingTheLabAndHoldsTheWindowOpen() throws IOException {
        Path blocked = Files.writeString(folder.resolve("blocked"), "a file in the folder's place");
        var text = new SimpleStringProperty("");
        try (var bench = new Bench(blocked);
                var lesson = new Lesson(bench.workbench(), "words", text, text::set)) {
            lesson.classroom().begin(lab);
            text.set("hel");
            lesson.loadFree("");
            lesson.classroom().begin(lab);
            assertThat(text.get()).isEqualTo("hel");

            bench.willAnswer("Go Back");
            assertThat(lesson.mayClose()).isFalse();

            Files.delete(blocked);
            assertThat(lesson.mayClose()).isTrue();
            assertThat(Notebook.open(blocked, "words").page("greet").work()).isEqualTo("hel");
        }
    }
}
