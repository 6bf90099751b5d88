package org.isolab.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.isolab.course.Lab;
import org.isolab.files.AtomicFiles;
import org.isolab.grading.Batch;
import org.isolab.grading.Grade;
import org.isolab.grading.Grader;
import org.isolab.grading.MarksFile;
import org.isolab.grading.Result;
import org.isolab.grading.StoredMarks;
import org.isolab.grading.Summary;
import org.isolab.grading.gradebook.Gradebook;
import org.isolab.grading.intake.Intake;
import org.isolab.grading.intake.Submission;
import org.isolab.grading.report.Gradescope;
import org.isolab.grading.report.Results;
import org.isolab.text.Texts;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "grade", description = "Scores a class's submissions by a lab's rubric.")
@SuppressWarnings("NullAway.Init")
final class GradeCommand implements Callable<Integer> {
    private static final Texts TEXTS = Texts.of("cli");
    private static final int MOST_SECONDS = 86_400;

    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "LAB", description = "A built-in lab, such as lab3, or a lab's folder.")
    private String labName;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "PATH",
            description = "A hand-in, a scene, or a folder or zip of them.")
    private List<Path> paths;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "Write grades.csv, index.html and feedback here. Your own marks kept there are applied.")
    private @Nullable Path folder;

    @Option(names = "--gradebook", paramLabel = "CSV", description = "Fill in a Moodle worksheet or Canvas gradebook.")
    private @Nullable Path gradebookFile;

    @Option(names = "--assignment", paramLabel = "NAME", description = "Canvas's column, by its number or title.")
    private String assignment = "";

    @Option(names = "--semicolons", description = "Write grades.csv with semicolons and decimal commas.")
    private boolean semicolons;

    @Option(
            names = "--gradescope",
            paramLabel = "FILE",
            description = "Take the paths as one student's work, and write Gradescope's results.json.")
    private @Nullable Path gradescope;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Stop a submission after this long (120).")
    private int seconds = Grader.USUAL_SECONDS;

    @Option(names = "--json", description = "Print a JSON object a submission.")
    private boolean json;

    @Option(names = "--why", description = "Print the reasons under each row of the table.")
    private boolean why;

    @Override
    public Integer call() throws IOException {
        checkOptions();
        Lab plain = Lab.open(labName);
        List<Submission> submissions =
                gradescope == null ? Intake.read(plain.id(), paths) : List.of(Intake.readOne(plain.id(), paths));
        StoredMarks stored = folder == null ? StoredMarks.NONE : new MarksFile(folder).begin(plain, paths);
        Lab lab = stored.applyTo(plain);
        Gradebook gradebook = gradebookFile == null ? null : Gradebook.read(gradebookFile, assignment, lab.cap());
        Batch batch = grade(lab, submissions, stored);
        List<Grade> grades = batch.grades(stored);
        if (gradescope != null) {
            AtomicFiles.write(gradescope, Gradescope.results(lab, grades.get(0)));
        }
        if (folder != null) {
            write(folder, batch, grades, gradebook);
        }
        return 0;
    }

    private void checkOptions() throws IOException {
        if (seconds < 1 || seconds > MOST_SECONDS) {
            throw BadInput.inArguments("range", "--time-limit", 1, MOST_SECONDS, seconds);
        }
        if (folder == null && (gradebookFile != null || semicolons)) {
            throw BadInput.inArguments("grade.needs.output", semicolons ? "--semicolons" : "--gradebook");
        }
        if (folder != null) {
            Path grades = folder.resolve(Results.GRADES);
            AtomicFiles.checkWritable(grades);
            if (gradebookFile != null
                    && Files.exists(grades)
                    && Files.exists(gradebookFile)
                    && Files.isSameFile(grades, gradebookFile)) {
                throw BadInput.inArguments("grade.overwrites", gradebookFile);
            }
        }
        if (gradescope != null) {
            AtomicFiles.checkWritable(gradescope);
        }
    }

    private Batch grade(Lab lab, List<Submission> submissions, StoredMarks stored) {
        PrintWriter err = spec.commandLine().getErr();
        var printer = new GradePrinter(spec.commandLine().getOut(), err, lab, submissions, json, why);
        printer.head();
        Deque<Submission> unprinted = new ArrayDeque<>(submissions);
        Map<Submission, Result> ready = new HashMap<>();
        try (var bar = new ProgressBar(err, TEXTS.get("grade.progress"))) {
            Consumer<Result> told = result -> {
                ready.put(result.submission(), result);
                while (ready.containsKey(unprinted.peek())) {
                    bar.wipe();
                    printer.print(stored.grade(lab, Objects.requireNonNull(ready.get(unprinted.pop()))));
                }
                bar.proceed((double) ready.size() / submissions.size());
            };
            var grader = new Grader(lab, Duration.ofSeconds(seconds));
            return folder == null ? grader.score(submissions, told) : grader.review(submissions, told);
        }
    }

    private void write(Path into, Batch batch, List<Grade> grades, @Nullable Gradebook gradebook) throws IOException {
        PrintWriter err = spec.commandLine().getErr();
        List<String> report;
        try (var bar = new ProgressBar(err, TEXTS.get("grade.writing"))) {
            report = new Results(into, batch, grades).write(semicolons, gradebook, bar);
        }
        err.println(Summary.of(grades, batch.lab().cap()));
        report.forEach(err::println);
        err.println(TEXTS.get(
                "grade.written", into.resolve(Results.INDEX), batch.flags().size()));
    }
}
