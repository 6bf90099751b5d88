package org.isolab.ui.grading;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.isolab.course.Lab;
import org.isolab.files.FileException;
import org.isolab.grading.Adjustment;
import org.isolab.grading.Batch;
import org.isolab.grading.Grade;
import org.isolab.grading.Grader;
import org.isolab.grading.MarksFile;
import org.isolab.grading.Result;
import org.isolab.grading.StoredMarks;
import org.isolab.grading.Summary;
import org.isolab.text.Texts;
import org.isolab.ui.grading.ClassOpener.LabChoice;
import org.isolab.ui.grading.ClassOpener.Opened;
import org.isolab.ui.shell.Workbench;
import org.isolab.ui.shell.Worker;

/** The class in hand: its grading, its rows, and the instructor's changes. */
final class GradingModel implements AutoCloseable {
    private static final Texts TEXTS = Texts.of("grading-tab");
    private static final String LAST_FOLDER = "grading.folder";
    private static final String LAST_LAB = "grading.lab";

    /** What the tab leaves to the one that takes its place. */
    private record Left(Optional<Opened> opened, StoredMarks stored, List<MarksWriter.Change> unwritten) {}

    private interface Opening {
        Opened open(ClassOpener opener) throws IOException;
    }

    private final Workbench workbench;
    private final Worker worker = new Worker("grading");
    private final MarksWriter writer;
    private final ObservableList<LabChoice> labs = FXCollections.observableArrayList();
    private final ObservableList<Row> rows = FXCollections.observableArrayList();
    private final StringProperty labPlace = new SimpleStringProperty();
    private final ObjectProperty<Optional<Opened>> opened = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Batch>> batch = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<StoredMarks> stored = new SimpleObjectProperty<>(StoredMarks.NONE);
    private final BooleanProperty busy = new SimpleBooleanProperty();
    private final DoubleProperty progress = new SimpleDoubleProperty();
    private final StringProperty status = new SimpleStringProperty("");
    private final StringProperty unsaved = new SimpleStringProperty("");
    private final RubricDraft rubric =
            new RubricDraft(stored, (points, cap) -> change(all -> all.withRubric(points, cap)));
    private int run;

    GradingModel(Workbench workbench) {
        this.workbench = workbench;
        writer = new MarksWriter(cause -> workbench.ui().execute(() -> unsaved.set(cause)));
        labPlace.set(workbench.settings().get(LAST_LAB, "lab3"));
    }

    ObservableList<LabChoice> labs() {
        return labs;
    }

    ReadOnlyStringProperty labPlace() {
        return labPlace;
    }

    /** In the order in which they were marked. */
    ObservableList<Row> rows() {
        return rows;
    }

    ReadOnlyObjectProperty<Optional<Opened>> opened() {
        return opened;
    }

    /** Present once the whole class is marked. */
    ReadOnlyObjectProperty<Optional<Batch>> batch() {
        return batch;
    }

    ReadOnlyObjectProperty<StoredMarks> stored() {
        return stored;
    }

    ReadOnlyBooleanProperty busy() {
        return busy;
    }

    ReadOnlyDoubleProperty progress() {
        return progress;
    }

    ReadOnlyStringProperty status() {
        return status;
    }

    /** Why the instructor's last changes are not on disk, or empty. */
    ReadOnlyStringProperty unsaved() {
        return unsaved;
    }

    List<Grade> grades() {
        return batch.get().map(whole -> whole.grades(stored.get())).orElse(List.of());
    }

    void listLabs() {
        ClassOpener opener = opener();
        var reader = new Thread(() -> {
            List<LabChoice> found = opener.labs();
            workbench.ui().execute(() -> {
                labs.removeAll(found);
                labs.addAll(0, found);
                if (opened.get().isEmpty()
                        && labs.stream().noneMatch(lab -> lab.place().equals(labPlace.get()))) {
                    labPlace.set("lab3");
                }
            });
        });
        reader.setDaemon(true);
        reader.start();
    }

    /** The results folder of the class that was graded last, if it is still there. */
    Optional<Path> lastFolder() {
        return workbench.settings().path(LAST_FOLDER).filter(folder -> Files.exists(folder.resolve(MarksFile.NAME)));
    }

    /** Opens a class's zip or folder, or a folder of results. */
    void open(Path given) {
        Path path = given.toAbsolutePath().normalize();
        Path results = path.endsWith(MarksFile.NAME) ? path.resolveSibling("") : path;
        if (Files.exists(results.resolve(MarksFile.NAME))) {
            grade(opener -> opener.resume(results));
            return;
        }
        Optional<Path> folder = workbench.settings().path(folderKey(path));
        Optional<Path> marked =
                folder.isPresent() ? Optional.empty() : lastFolder().filter(this::holdsDecisions);
        if (marked.isPresent()) {
            var answer = workbench
                    .dialogs()
                    .ask(
                            TEXTS.get("newer.question", path.getFileName()),
                            TEXTS.get("newer.detail", marked.get().getFileName()),
                            List.of(TEXTS.get("newer.yes"), TEXTS.get("newer.no")));
            if (answer.isEmpty()) {
                return;
            }
            folder = answer.getAsInt() == 0 ? marked : folder;
        }
        Path kept = folder.orElse(null);
        String chosen = labPlace.get();
        grade(opener -> opener.guess(opener.labIn(kept).orElse(chosen), List.of(path), kept));
    }

    /** Grades the class in hand, if there is one, by that lab. */
    void chooseLab(String place) {
        Optional<Opened> now = opened.get();
        if (now.isPresent()) {
            grade(opener ->
                    opener.open(place, now.get().sources(), now.get().file().folder()));
            return;
        }
        try {
            use(Lab.open(place));
        } catch (IOException mistake) {
            workbench.dialogs().tellError(TEXTS.get("lab.failed"), String.valueOf(mistake.getMessage()));
        }
    }

    /** Reads the lab and the submissions again. */
    void regrade() {
        chooseLab(labPlace.get());
    }

    RubricDraft rubric() {
        return rubric;
    }

    void setRubric(Map<String, Double> points, OptionalDouble cap) {
        rubric.type(points, cap);
        applyRubric();
    }

    void applyRubric() {
        rubric.save();
        regrade();
    }

    void adjust(Row row, UnaryOperator<Adjustment> step) {
        Result result = row.result();
        change(all -> all.adjust(result, step));
        opened.get().ifPresent(now -> row.grade().set(stored.get().grade(now.lab(), result)));
        summarize();
    }

    /** Shows a student's work, read-only, in the tab of its subject. */
    void review(Result result) {
        opened.get()
                .ifPresent(now ->
                        result.submission().handIn(now.lab()).ifPresent(work -> workbench.review(now.lab(), work)));
    }

    boolean hasWork(Result result) {
        return opened.get()
                .flatMap(now -> result.submission().handIn(now.lab()))
                .isPresent();
    }

    void cancel() {
        run++;
        worker.cancel();
        busy.set(false);
        status.set(batch.get().isPresent() || opened.get().isEmpty() ? "" : TEXTS.get("stopped", rows.size()));
        summarize();
    }

    boolean mayClose() {
        if (!rubric.mayClose(workbench.dialogs())) {
            return false;
        }
        return writer.flush()
                || workbench
                        .dialogs()
                        .ask(TEXTS.get("unsaved.question"), unsaved.get(), List.of(TEXTS.get("unsaved.close")))
                        .isPresent();
    }

    @Override
    public void close() {
        worker.close();
        writer.close();
        workbench.keepsakes().leave(LAST_FOLDER, new Left(opened.get(), stored.get(), writer.waiting()));
    }

    /** Grades the earlier tab's class again, since the reasons are worded as they are found. */
    void takeOver() {
        workbench.keepsakes().take(LAST_FOLDER, Left.class).ifPresent(left -> {
            left.unwritten().forEach(change -> writer.store(change.file(), change.step()));
            stored.set(left.stored());
            opened.set(left.opened());
            left.opened().ifPresent(now -> regrade());
        });
    }

    private ClassOpener opener() {
        return new ClassOpener(workbench.settings().folder(), workbench.campus().folders());
    }

    private static String folderKey(Path source) {
        return LAST_FOLDER + "." + source;
    }

    private boolean holdsDecisions(Path folder) {
        try {
            return writer.flush() && new MarksFile(folder).read().hasDecisions();
        } catch (FileException damaged) {
            return false;
        }
    }

    private void change(UnaryOperator<StoredMarks> step) {
        opened.get().ifPresent(now -> {
            stored.set(step.apply(stored.get()));
            writer.store(now.file(), step);
        });
    }

    private void use(Lab lab) {
        LabChoice choice = LabChoice.of(lab);
        if (!labs.contains(choice)) {
            labs.add(choice);
        }
        labPlace.set(choice.place());
        workbench.settings().put(LAST_LAB, choice.place());
    }

    /** What is on display stays until the new class has been read, and so outlasts a wrong file. */
    private void grade(Opening opening) {
        int mine = ++run;
        ClassOpener opener = opener();
        StoredMarks before = stored.get();
        busy.set(true);
        progress.set(-1);
        status.set(TEXTS.get("reading"));
        worker.restart(() -> {
            try {
                writer.flush();
                Opened found = opening.open(opener);
                post(mine, () -> begin(found, before));
                Batch whole = new Grader(found.lab(), Duration.ofSeconds(Grader.USUAL_SECONDS))
                        .review(found.submissions(), result -> post(mine, () -> add(found, result)));
                post(mine, () -> finish(whole));
            } catch (CancellationException overtaken) {
                // Whatever stopped it has set the status.
            } catch (IOException | RuntimeException | OutOfMemoryError failure) {
                String cause =
                        failure instanceof IOException ? String.valueOf(failure.getMessage()) : failure.toString();
                post(mine, () -> {
                    cancel();
                    workbench.dialogs().tellError(TEXTS.get("failed"), cause);
                });
            }
        });
    }

    private void post(int sent, Runnable step) {
        workbench.ui().execute(() -> {
            if (sent == run) {
                step.run();
            }
        });
    }

    private void begin(Opened found, StoredMarks before) {
        boolean sameClass = opened.get()
                .filter(old -> old.file().folder().equals(found.file().folder()))
                .isPresent();
        // Changes made while the class was being read, or not yet written, are newer than the file that was read.
        if (!sameClass || (stored.get().equals(before) && unsaved.get().isEmpty())) {
            stored.set(found.stored());
        }
        rubric.drop();
        batch.set(Optional.empty());
        rows.clear();
        use(found.plain());
        opened.set(Optional.of(found));
        progress.set(0);
        status.set(TEXTS.get("grading", 0, found.submissions().size()));
        workbench.settings().put(LAST_FOLDER, found.file().folder());
        workbench.settings().put(folderKey(found.sources().get(0)), found.file().folder());
    }

    private void add(Opened found, Result result) {
        rows.add(new Row(stored.get().grade(found.lab(), result)));
        progress.set((double) rows.size() / found.submissions().size());
        status.set(TEXTS.get("grading", rows.size(), found.submissions().size()));
    }

    private void finish(Batch whole) {
        batch.set(Optional.of(whole));
        busy.set(false);
        summarize();
    }

    private void summarize() {
        if (!busy.get()) {
            List<Grade> shown = rows.stream().map(row -> row.grade().get()).toList();
            batch.get()
                    .ifPresent(whole -> status.set(Summary.of(shown, whole.lab().cap())));
        }
    }
}
