package org.isolab.ui.lesson;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import org.isolab.course.HandIn;
import org.isolab.course.Lab;
import org.isolab.course.Notebook;
import org.isolab.course.Page;
import org.isolab.course.Step;
import org.isolab.files.FileException;
import org.isolab.text.Texts;
import org.isolab.ui.shell.Classroom;
import org.isolab.ui.shell.Settings;
import org.isolab.ui.shell.Workbench;
import org.isolab.ui.shell.Worker;
import org.jspecify.annotations.Nullable;

/** A student's way through the labs of one subject. Every change is saved as it happens. */
final class LessonModel implements Classroom, AutoCloseable {
    private static final Texts TEXTS = Texts.of("lesson");
    private static final String LAST_NAME = "student";

    private final Workbench workbench;
    private final Settings settings;
    private final String subject;
    private final Desk desk;
    private final Judging judging;
    private final Notebooks notebooks;
    private final Worker keeper = new Worker("notebook");
    private final ReadOnlyObjectWrapper<Optional<Standing>> standing = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Step>> step = new ReadOnlyObjectWrapper<>(Optional.empty());
    private @Nullable Sitting sitting;
    private boolean warnedOfSaving;

    LessonModel(Workbench workbench, String subject, Desk desk) {
        this.workbench = workbench;
        this.subject = subject;
        this.desk = desk;
        settings = workbench.settings();
        judging = new Judging(workbench.ui(), this::judged);
        notebooks = workbench
                .keepsakes()
                .take(subject + ".notebooks", Notebooks.class)
                .orElseGet(() -> new Notebooks(settings.folder()));
    }

    /** Empty during free work. */
    ReadOnlyObjectProperty<Optional<Standing>> standing() {
        return standing.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<Optional<Step>> step() {
        return step.getReadOnlyProperty();
    }

    /** Whether a lab is open and stands so. */
    ObservableValue<Boolean> when(Predicate<Standing> condition) {
        return standing.map(now -> now.filter(condition).isPresent());
    }

    Notebooks notebooks() {
        return notebooks;
    }

    Judging judging() {
        return judging;
    }

    @Override
    public String subject() {
        return subject;
    }

    static String address(Lab lab) {
        return lab.folder().map(Path::toString).orElse(lab.id());
    }

    /** The address of the lab that was open when the window last closed, or nothing. */
    String lastLab() {
        return settings.get(subject + ".lab", "");
    }

    @Override
    public void begin(Lab lab) {
        saveNow();
        String student = settings.get(key(lab, LAST_NAME), settings.get(LAST_NAME, ""));
        drawn(lab, student).ifPresent(own -> {
            var opened = new Sitting(own, student, notebooks.open(lab), null);
            sitting = opened;
            settings.put(subject + ".lab", address(lab));
            goTo(own.step(settings.get(key(lab, "step"), ""))
                    .map(own.steps()::indexOf)
                    .orElse(0));
        });
    }

    @Override
    public void review(Lab lab, HandIn handIn) {
        saveNow();
        drawn(lab, handIn.student()).ifPresent(own -> {
            sitting = new Sitting(own, handIn.student(), Notebook.of(handIn), handIn);
            goTo(own.steps().stream()
                    .map(Step::id)
                    .toList()
                    .indexOf(lab.mainStep(handIn).id()));
        });
    }

    /** Makes the hand-in under review the user's own work, as on another computer. What it replaces is set aside. */
    void adopt() {
        Sitting old = sitting;
        if (old == null || old.reviewed == null) {
            return;
        }
        settings.put(key(old.lab, LAST_NAME), old.student);
        settings.put(key(old.lab, "step"), old.step().id());
        begin(old.lab);
        HandIn handIn = old.reviewed;
        change(now -> {
            for (Step each : now.lab.steps()) {
                Page page = now.notebook.page(each.id());
                String work = handIn.workOf(each);
                if (each.isBegun(work) && !work.equals(page.work())) {
                    now.notebook.put(each.id(), page.replacedBy(work));
                }
            }
        });
    }

    private Optional<Lab> drawn(Lab lab, String student) {
        try {
            return Optional.of(lab.forStudent(student));
        } catch (UncheckedIOException mistake) {
            workbench.dialogs().tellError(TEXTS.get("lab.failed"), String.valueOf(mistake.getMessage()));
            return Optional.empty();
        }
    }

    /** Goes back to the free work, as it was left. */
    void leave() {
        if (sitting != null) {
            loadFree(desk.freeWork().get());
        }
    }

    void loadFree(String text) {
        if (sitting != null) {
            saveNow();
            sitting = null;
            judging.clear();
            settings.put(subject + ".lab", "");
            standing.set(Optional.empty());
            step.set(Optional.empty());
        }
        desk.loadFree(text);
    }

    void goTo(int index) {
        if (sitting == null || index < 0 || index >= sitting.lab.steps().size()) {
            return;
        }
        change(now -> {
            now.notebook.refresh();
            now.index = index;
            if (now.reviewed == null) {
                settings.put(key(now.lab, "step"), now.step().id());
            }
        });
    }

    void move(int steps) {
        if (sitting != null) {
            goTo(sitting.index + steps);
        }
    }

    void openHint() {
        Sitting now = sitting;
        if (now != null && now.page().hints() < now.step().hints().size()) {
            put(now, now.page().withHints(now.page().hints() + 1));
        }
    }

    /** The solution lies over the student's work, which stays as it is. */
    void showSolution(boolean shown) {
        if (sitting != null && sitting.showsSolution != shown) {
            sitting.showsSolution = shown;
            lay(sitting);
        }
    }

    void reset() {
        change(now -> put(now, now.page().replacedBy(null)));
    }

    /** Swaps the work with what was set aside, so that neither is lost. */
    void undoReset() {
        change(now -> put(now, now.page().replacedBy(now.page().setAside())));
    }

    void settleRival(boolean takeRival) {
        change(now -> {
            try {
                now.notebook.settle(now.step().id(), takeRival);
            } catch (FileException failure) {
                warnOfSaving(failure);
            }
        });
    }

    /** Takes up what another window has saved. */
    void refresh() {
        Sitting now = sitting;
        if (now == null) {
            return;
        }
        Map<String, String> before = now.notebook.work();
        String shown = now.work();
        now.notebook.refresh();
        if (!now.work().equals(shown)) {
            lay(now);
        } else if (!now.notebook.work().equals(before)) {
            check(now);
        }
        publish(now);
    }

    /** Steps that vary get the numbers of the new name. Work that was done on them stays. */
    void rename(String typed) {
        Sitting now = sitting;
        String name = typed.replaceAll("\\p{Cntrl}", " ").strip();
        if (now == null || now.reviewed != null || name.equals(now.student)) {
            return;
        }
        drawn(now.lab, name).ifPresent(own -> {
            now.student = name;
            now.lab = own;
            settings.put(LAST_NAME, name);
            settings.put(key(own, LAST_NAME), name);
            own.steps().stream().filter(Step::varies).forEach(varied -> carryOver(now.notebook, varied));
            saveSoon(now);
            if (now.step().varies()) {
                lay(now);
            } else {
                publish(now);
                check(now);
            }
        });
    }

    private static void carryOver(Notebook notebook, Step step) {
        Page page = notebook.page(step.id());
        if (page.work() != null) {
            notebook.put(step.id(), page.withWork(step.check().carriedOver(page.work())));
        }
    }

    /** The work of the steps that are begun, by their ids. */
    Map<String, String> work() {
        return sitting == null ? Map.of() : sitting.notebook.work();
    }

    /** Does something after which the step's own work is laid on the desk anew. */
    private void change(Consumer<Sitting> change) {
        Sitting now = sitting;
        if (now != null) {
            change.accept(now);
            now.showsSolution = false;
            lay(now);
            saveSoon(now);
        }
    }

    private void lay(Sitting now) {
        judging.clear();
        publish(now);
        step.set(Optional.of(now.step()));
        desk.lay(now.showsSolution ? now.step().solution() : now.work(), text -> edited(now, text));
        check(now);
    }

    private void edited(Sitting now, String text) {
        if (!now.showsSolution && now.reviewed == null) {
            put(now, now.page().withWork(text.equals(now.step().start()) ? null : text));
        }
        check(now);
    }

    private void check(Sitting now) {
        judging.check(now.lab, now.step(), desk.text(), now.notebook.work());
    }

    private void judged(Step judged, String work, boolean passed) {
        Sitting now = sitting;
        if (now == null) {
            return;
        }
        Page page = now.notebook.page(judged.id());
        if (work.equals(page.work()) && page.passed() != passed) {
            now.notebook.put(judged.id(), page.withPassed(passed));
            saveSoon(now);
            publish(now);
        }
    }

    private void put(Sitting now, Page page) {
        now.notebook.put(now.step().id(), page);
        saveSoon(now);
        publish(now);
    }

    private void publish(Sitting now) {
        standing.set(Optional.of(now.standing()));
    }

    private void saveSoon(Sitting now) {
        String lab = now.lab.id();
        keeper.submit(() -> save(lab, now.notebook));
    }

    /** Before another notebook takes its place in the keeper's queue. */
    private void saveNow() {
        if (sitting != null) {
            save(sitting.lab.id(), sitting.notebook);
        }
    }

    private void save(String lab, Notebook notebook) {
        try {
            notebooks.save(lab, notebook);
        } catch (FileException failure) {
            workbench.ui().execute(() -> warnOfSaving(failure));
        }
    }

    /** Why some work on a lab is in memory alone, if it is. */
    Optional<String> unsaved() {
        saveNow();
        return notebooks.trouble();
    }

    private void warnOfSaving(FileException failure) {
        if (!warnedOfSaving) {
            warnedOfSaving = true;
            workbench.dialogs().tellError(TEXTS.get("save.failed"), TEXTS.get("save.advice", failure.getMessage()));
        }
    }

    private static String key(Lab lab, String setting) {
        return "lab." + lab.id() + "." + setting;
    }

    @Override
    public void close() {
        judging.close();
        keeper.finish();
        workbench.keepsakes().leave(subject + ".notebooks", notebooks);
        workbench.keepsakes().leave(subject + ".place", new Place(sitting));
        sitting = null;
        desk.release();
    }
}
