package org.isolab.grading;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.isolab.course.Checklist;
import org.isolab.course.HandIn;
import org.isolab.course.Lab;
import org.isolab.course.Marks;
import org.isolab.grading.intake.Submission;
import org.isolab.grading.likeness.Fingerprint;
import org.isolab.grading.likeness.Likeness;
import org.isolab.grading.likeness.Supplied;
import org.isolab.text.Texts;

/** Marks a class, a submission to a core, by the function that marks it in the student's window. */
public final class Grader {
    /** Many times what a scene that earns every item of Lab 3 takes. */
    public static final int USUAL_SECONDS = 120;

    private static final Texts TEXTS = Texts.of("grading");
    private static final Duration LONGEST_LOOK = Duration.ofSeconds(20);

    /** Each running submission may need this much. */
    private static final long HEAP_FOR_ONE = 128L << 20;

    private final Lab lab;
    private final Duration limit;
    private final Backstop marking;
    private final Backstop looking;
    private final Backstop glancing = new Backstop(Duration.ofSeconds(4));
    private final BiFunction<String, BooleanSupplier, Marks> checklist;

    public Grader(Lab lab, Duration limit) {
        this(lab, limit, (text, stop) -> Checklist.markUntil(lab, text, stop));
    }

    Grader(Lab lab, Duration limit, BiFunction<String, BooleanSupplier, Marks> checklist) {
        this.lab = lab;
        this.limit = limit;
        this.checklist = checklist;
        marking = new Backstop(limit);
        looking = new Backstop(limit.compareTo(LONGEST_LOOK) < 0 ? limit : LONGEST_LOOK);
    }

    /** Scores alone. Each result is told once ready, on this thread; interrupting it throws a CancellationException. */
    public Batch score(List<Submission> submissions, Consumer<Result> told) {
        return new Batch(lab, each(submissions, this::mark, told), List.of());
    }

    /** As {@link #score}, with pictures and the pairs that are alike. */
    public Batch review(List<Submission> submissions, Consumer<Result> told) {
        var supplied = new Supplied(lab);
        List<Result> results = each(submissions, submission -> look(mark(submission), supplied), told);
        List<Fingerprint> prints = results.stream().map(Result::fingerprint).toList();
        return new Batch(lab, results, Likeness.flags(prints, supplied));
    }

    private static List<Result> each(
            List<Submission> submissions, Function<Submission, Result> job, Consumer<Result> told) {
        Runtime runtime = Runtime.getRuntime();
        int threads = (int) Math.max(1, Math.min(runtime.availableProcessors(), runtime.maxMemory() / HEAP_FOR_ONE));
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            var finished = new ExecutorCompletionService<Result>(pool);
            List<Future<Result>> coming = submissions.stream()
                    .map(submission -> finished.submit(() -> job.apply(submission)))
                    .toList();
            for (int i = 0; i < coming.size(); i++) {
                told.accept(finished.take().get());
            }
            List<Result> results = new ArrayList<>();
            for (Future<Result> future : coming) {
                results.add(future.get());
            }
            return results;
        } catch (InterruptedException cancelled) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException fault) {
            throw new IllegalStateException(fault.getCause());
        } finally {
            pool.shutdownNow();
        }
    }

    private Result mark(Submission submission) {
        if (!submission.problem().isEmpty()) {
            return failed(submission, Marks.Status.ERROR, submission.problem());
        }
        Backstop.Outcome<Result> outcome = marking.run(
                stop -> new Result(submission, checklist.apply(submission.text(), stop), submission.digest(lab)));
        Result result = outcome.value();
        String late = lateCause();
        if (result != null) {
            Marks marks = result.marks();
            return outcome.late() && marks.status() != Marks.Status.GRADED
                    ? new Result(
                            submission,
                            new Marks(Marks.Status.TIMEOUT, marks.score(), marks.items(), late),
                            result.digest())
                    : result;
        }
        if (outcome.late()) {
            return failed(submission, Marks.Status.TIMEOUT, late);
        }
        if (outcome.fault() instanceof OutOfMemoryError || outcome.fault() instanceof StackOverflowError) {
            return failed(submission, Marks.Status.TIMEOUT, TEXTS.get("cause.memory"));
        }
        return failed(submission, Marks.Status.ERROR, TEXTS.get("cause.fault", String.valueOf(outcome.fault())));
    }

    private String lateCause() {
        return TEXTS.get("cause.late", limit.toSeconds());
    }

    private Result failed(Submission submission, Marks.Status status, String cause) {
        return new Result(
                submission,
                new Marks(status, 0, Checklist.unreadable(lab, cause).items(), cause),
                "");
    }

    /** Neither a picture nor a fingerprint bears on the score, so work that yields none just goes without. */
    private Result look(Result result, Supplied supplied) {
        if (result.marks().cause().equals(lateCause())) {
            return result;
        }
        // Work that was too heavy to mark is likely too heavy to draw.
        Backstop clock = result.marks().status() == Marks.Status.TIMEOUT ? glancing : looking;
        Backstop.Outcome<byte[]> picture = clock.run(
                stop -> work(result).flatMap(lab::picture).map(Jpeg::of).orElse(new byte[0]));
        if (picture.late()) {
            return result;
        }
        Backstop.Outcome<Fingerprint> print =
                clock.run(stop -> work(result).map(supplied::fingerprint).orElse(Fingerprint.NONE));
        return result.with(
                Objects.requireNonNullElse(picture.value(), new byte[0]),
                Objects.requireNonNullElse(print.value(), Fingerprint.NONE));
    }

    private Optional<HandIn> work(Result result) {
        return result.digest().isEmpty()
                ? Optional.empty()
                : result.submission().handIn(lab);
    }
}
