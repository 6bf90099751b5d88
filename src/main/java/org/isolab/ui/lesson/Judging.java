package org.isolab.ui.lesson;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.isolab.course.Lab;
import org.isolab.course.Marker;
import org.isolab.course.Marks;
import org.isolab.course.Step;
import org.isolab.course.Verdict;
import org.isolab.ui.checklist.ChecklistModel;
import org.isolab.ui.shell.Worker;
import org.jspecify.annotations.Nullable;

/** Checks a lab's work after each pause: first the step in hand, then the score, then the other steps. */
final class Judging implements AutoCloseable {
    private static final long PAUSE_MILLIS = 250;

    /** Hears whether this work passes its step. */
    interface Listener {
        void judged(Step step, String work, boolean passed);
    }

    private final Executor ui;
    private final Listener listener;
    private final Worker worker = new Worker("lesson");
    private final ChecklistModel marks;
    private final ReadOnlyObjectWrapper<Optional<Verdict>> verdict = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper checking = new ReadOnlyBooleanWrapper();
    private @Nullable Lab markersLab;
    private @Nullable Marker marker;
    private int version;

    Judging(Executor ui, Listener listener) {
        this.ui = ui;
        this.listener = listener;
        marks = new ChecklistModel(ui);
    }

    /** That of the text on the desk. */
    ReadOnlyObjectProperty<Optional<Verdict>> verdict() {
        return verdict.getReadOnlyProperty();
    }

    ReadOnlyBooleanProperty checking() {
        return checking.getReadOnlyProperty();
    }

    ChecklistModel marks() {
        return marks;
    }

    /** Forgets the verdict, as when another text is laid on the desk. */
    void clear() {
        version++;
        worker.cancel();
        verdict.set(Optional.empty());
    }

    /** The text on the desk may be other than the step's work, as the solution is. */
    void check(Lab lab, Step step, String shown, Map<String, String> work) {
        if (marker == null || !lab.equals(markersLab)) {
            marker = new Marker(lab);
            markersLab = lab;
            marks.clear();
        }
        Marker own = marker;
        int mine = ++version;
        checking.set(true);
        marks.expect();
        Map<String, String> scored = new HashMap<>(work);
        if (step.free()) {
            scored.put(step.id(), shown);
        }
        worker.restart(() -> {
            try {
                Thread.sleep(PAUSE_MILLIS);
            } catch (InterruptedException overtaken) {
                return;
            }
            BooleanSupplier cancelled = Thread.currentThread()::isInterrupted;
            Verdict found = own.judge(step, shown, cancelled);
            post(mine, () -> {
                verdict.set(Optional.of(found));
                checking.set(false);
                listener.judged(step, shown, found.passed());
            });
            Marks total = own.mark(scored, cancelled);
            post(mine, () -> show(total, step.free() && found.status() == Marks.Status.ERROR));
            for (Step other : lab.steps()) {
                String text = work.get(other.id());
                if (text != null) {
                    boolean passed = own.judge(other, text, cancelled).passed();
                    post(mine, () -> listener.judged(other, text, passed));
                }
            }
        });
    }

    /** A half-typed scene keeps the marks of its last good version on display. */
    private void show(Marks total, boolean broken) {
        if (broken
                && total.status() == Marks.Status.ERROR
                && marks.marks().get().isPresent()) {
            marks.await();
        } else {
            marks.show(total);
        }
    }

    private void post(int sent, Runnable step) {
        ui.execute(() -> {
            if (sent == version) {
                step.run();
            }
        });
    }

    @Override
    public void close() {
        worker.close();
        marks.close();
    }
}
