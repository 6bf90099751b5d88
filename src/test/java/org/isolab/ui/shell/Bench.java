package org.isolab.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** A {@link Workbench} with no window: the test's own thread runs the view-models, and a script answers dialogs. */
public final class Bench implements Dialogs, AutoCloseable {
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(60);

    private final BlockingQueue<Runnable> steps = new LinkedBlockingQueue<>();
    private final Deque<String> answers = new ArrayDeque<>();
    private final Deque<Path> files = new ArrayDeque<>();
    private final List<String> errors = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();
    private final Workbench workbench;

    public Bench(Path userFolder) {
        workbench = new Workbench(new Settings(userFolder), this, steps::add);
    }

    public Workbench workbench() {
        return workbench;
    }

    /** The next question gets the answer that starts so, or is cancelled by "Cancel". */
    public Bench willAnswer(String answer) {
        answers.add(answer);
        return this;
    }

    public Bench willChoose(Path file) {
        files.add(file);
        return this;
    }

    public List<String> errors() {
        return errors;
    }

    public List<String> notices() {
        return notices;
    }

    /** Runs what other threads hand over until a condition holds. */
    public void runUntil(BooleanSupplier condition) throws InterruptedException {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            assertThat(System.nanoTime() - start).as("time waited").isLessThan(PATIENCE_NANOS);
            Runnable step = steps.poll(20, TimeUnit.MILLISECONDS);
            if (step != null) {
                step.run();
            }
        }
    }

    @Override
    public OptionalInt ask(String question, String detail, List<String> offered) {
        assertThat(answers).as("an answer to: " + question).isNotEmpty();
        String answer = answers.remove();
        if (answer.equals("Cancel")) {
            return OptionalInt.empty();
        }
        return OptionalInt.of(offered.indexOf(offered.stream()
                .filter(text -> text.startsWith(answer))
                .findFirst()
                .orElseThrow()));
    }

    @Override
    public void tellError(String what, String cause) {
        errors.add(what + ": " + cause);
    }

    @Override
    public void tellNotice(String what, String detail) {
        notices.add(what + ": " + detail);
    }

    @Override
    public Optional<Path> fileToOpen(FileKind kind) {
        return Optional.ofNullable(files.poll());
    }

    @Override
    public Optional<Path> folderToOpen() {
        return Optional.ofNullable(files.poll());
    }

    @Override
    public Optional<Path> fileToSave(FileKind kind, String suggestedName) {
        return Optional.ofNullable(files.poll());
    }

    @Override
    public void run(String title, Job job) {
        try {
            job.run(share -> true);
        } catch (IOException failure) {
            tellError(title, failure.getMessage());
        }
    }

    @Override
    public void close() {
        workbench.settings().close();
    }
}
