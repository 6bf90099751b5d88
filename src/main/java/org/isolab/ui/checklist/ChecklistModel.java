package org.isolab.ui.checklist;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.isolab.course.Item;
import org.isolab.course.Lab;
import org.isolab.course.Mark;
import org.isolab.course.Marks;
import org.isolab.course.Reason;
import org.isolab.text.Texts;
import org.isolab.ui.shell.Worker;

/** The marks of the work in hand, found anew after each pause in the work. */
public final class ChecklistModel implements AutoCloseable {
    /** How the marks on display stand to the work. */
    public enum Standing {
        CURRENT,
        CHECKING,
        /** The work has an error, and the marks are those of its last good version. */
        WAITING,
        FAILED
    }

    private static final Texts TEXTS = Texts.of("checklist");
    /** Lets the picture have the cores first, and spares the marking of every half-typed number. */
    private static final long PAUSE_MILLIS = 250;

    private final Executor ui;
    private final Worker worker = new Worker("checklist");
    private final ReadOnlyObjectWrapper<Optional<Marks>> marks = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Standing> standing = new ReadOnlyObjectWrapper<>(Standing.CHECKING);
    private final Map<String, Boolean> openedByUser = new HashMap<>();
    private int version;

    public ChecklistModel(Executor ui) {
        this.ui = ui;
    }

    public ReadOnlyObjectProperty<Optional<Marks>> marks() {
        return marks.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Standing> standing() {
        return standing.getReadOnlyProperty();
    }

    /** Runs a marking on another thread, and interrupts it if newer work comes first. */
    public void check(Supplier<Marks> marking) {
        int mine = ++version;
        standing.set(Standing.CHECKING);
        worker.restart(() -> {
            try {
                Thread.sleep(PAUSE_MILLIS);
                Marks found = marking.get();
                ui.execute(() -> receive(
                        mine,
                        Optional.of(found),
                        standing.get() == Standing.WAITING ? Standing.WAITING : Standing.CURRENT));
            } catch (InterruptedException | CancellationException overtaken) {
                // The newer marking reports.
            } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
                ui.execute(() -> receive(mine, Optional.empty(), Standing.FAILED));
            }
        });
    }

    /** Marks that are found elsewhere are on their way. */
    public void expect() {
        standing.set(Standing.CHECKING);
    }

    /** Takes marks that were found elsewhere. */
    public void show(Marks found) {
        receive(++version, Optional.of(found), Standing.CURRENT);
    }

    /** The work has an error. The marking of its last good version goes on, and those marks then stay. */
    public void await() {
        standing.set(Standing.WAITING);
    }

    /** Forgets the marks, as when other work is opened. */
    public void clear() {
        worker.cancel();
        openedByUser.clear();
        receive(++version, Optional.empty(), Standing.CHECKING);
    }

    /** Shows a lab's items with nothing done, as for a blank page. */
    public void reset(Lab lab) {
        List<Reason> start = List.of(new Reason(Reason.Kind.HINT, TEXTS.get("blank"), List.of()));
        List<Mark> items = lab.rubric().items().stream()
                .map(item -> new Mark(
                        item.id(),
                        lab.title(item),
                        Mark.State.MISSING,
                        0,
                        0,
                        item.points(),
                        item.rule() instanceof Item.Each,
                        start,
                        ""))
                .toList();
        var known = new Marks(Marks.Status.GRADED, 0, items, "");
        worker.cancel();
        receive(++version, Optional.of(known), Standing.CURRENT);
    }

    /** Unless the user has chosen, the first item that is missing is open: it is what to do next. */
    boolean isOpen(Mark mark) {
        Optional<Mark> next = marks.get().stream()
                .flatMap(all -> all.items().stream())
                .filter(item -> item.state() == Mark.State.MISSING)
                .findFirst();
        return openedByUser.getOrDefault(mark.id(), next.equals(Optional.of(mark)));
    }

    void toggle(Mark mark) {
        openedByUser.put(mark.id(), !isOpen(mark));
    }

    /** A closed item still tells what in the work does not count, since the student expects that it does. */
    List<Reason> reasonsShown(Mark mark) {
        return mark.reasons().stream()
                .filter(reason -> isOpen(mark)
                        || (reason.kind() == Reason.Kind.NOTE && !reason.spans().isEmpty()))
                .toList();
    }

    /** The state and the points in words, so that neither rests on colour. */
    static String summary(Mark mark) {
        return switch (mark.state()) {
            case MET ->
                mark.forEach() ? TEXTS.get("met.each", mark.points(), mark.worth()) : TEXTS.get("met", mark.points());
            case PENDING -> TEXTS.get("pending", mark.pending());
            case MISSING -> TEXTS.get(mark.forEach() ? "missing.each" : "missing", mark.worth());
        };
    }

    private void receive(int sent, Optional<Marks> found, Standing now) {
        if (sent == version) {
            marks.set(found);
            standing.set(now);
        }
    }

    @Override
    public void close() {
        worker.close();
    }
}
