package org.isolab.ui.lesson;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.isolab.course.Lab;
import org.isolab.course.prose.Markdown;
import org.isolab.course.prose.Typesetter;
import org.isolab.ui.shell.Workbench;
import org.isolab.ui.shell.Worker;

/** The labs of one subject, built in or from an instructor's folder, each with how far the student has come. */
final class Shelf implements AutoCloseable {
    /** A lab, and how many of its steps are done. */
    record Card(Lab lab, int passed, boolean begun) {}

    private final Workbench workbench;
    private final LessonModel model;
    private final Worker reader = new Worker("labs");
    private final ReadOnlyObjectWrapper<List<Card>> cards = new ReadOnlyObjectWrapper<>(List.of());
    /** Only the reader's thread uses it. */
    private final List<Lab> builtIn = new ArrayList<>();

    Shelf(Workbench workbench, LessonModel model) {
        this.workbench = workbench;
        this.model = model;
    }

    ReadOnlyObjectProperty<List<Card>> cards() {
        return cards.getReadOnlyProperty();
    }

    void refresh() {
        read(labs -> {});
    }

    /** Goes on with the lab that was open when the window last closed, unless other work has begun by the time it is read. */
    void resume(BooleanSupplier untouched) {
        String last = model.lastLab();
        if (last.isEmpty()) {
            return;
        }
        read(labs -> labs.stream()
                .filter(lab -> LessonModel.address(lab).equals(last))
                .findFirst()
                .filter(lab -> model.standing().get().isEmpty() && untouched.getAsBoolean())
                .ifPresent(model::begin));
    }

    private void read(Consumer<List<Lab>> then) {
        List<String> folders = workbench.campus().folders();
        reader.submit(() -> {
            if (builtIn.isEmpty()) {
                Lab.builtInIds(model.subject()).forEach(id -> builtIn.add(Lab.builtIn(id)));
            }
            List<Lab> labs = new ArrayList<>(builtIn);
            folders.forEach(folder -> find(folder).ifPresent(labs::add));
            List<Card> found = labs.stream().map(this::card).toList();
            workbench.ui().execute(() -> {
                cards.set(found);
                then.accept(labs);
            });
            // Loading the typesetter's fonts takes too long for the window's thread.
            Markdown.formulas("$x^2$").forEach(Typesetter::fault);
        });
    }

    /** A folder that has gone or has a mistake is left out; opening it by hand tells why. */
    private Optional<Lab> find(String folder) {
        try {
            return Optional.of(Lab.open(folder)).filter(lab -> lab.subject().equals(model.subject()));
        } catch (IOException goneOrBroken) {
            return Optional.empty();
        }
    }

    private Card card(Lab lab) {
        var notebook = model.notebooks().open(lab);
        long passed = lab.steps().stream()
                .filter(step -> notebook.page(step.id()).passed())
                .count();
        return new Card(lab, (int) passed, !notebook.work().isEmpty());
    }

    @Override
    public void close() {
        reader.close();
    }
}
