package org.isolab.ui.lesson;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.isolab.course.Lab;
import org.isolab.course.Notebook;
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
    private final Map<String, Lab> builtIn = new LinkedHashMap<>();

    Shelf(Workbench workbench, LessonModel model) {
        this.workbench = workbench;
        this.model = model;
    }

    ReadOnlyObjectProperty<List<Card>> cards() {
        return cards.getReadOnlyProperty();
    }

    void refresh() {
        List<String> folders = workbench.campus().folders();
        reader.submit(() -> {
            if (builtIn.isEmpty()) {
                Lab.builtInIds(model.subject()).forEach(id -> builtIn.put(id, Lab.builtIn(id)));
            }
            List<Lab> labs = new ArrayList<>(builtIn.values());
            folders.forEach(folder -> find(folder).ifPresent(labs::add));
            List<Card> found = labs.stream().map(this::card).toList();
            workbench.ui().execute(() -> cards.set(found));
            // Loading the typesetter's fonts takes too long for the window's thread.
            Markdown.formulas("$x^2$").forEach(Typesetter::fault);
        });
    }

    /** Goes on with the lab that was open when the window last closed. */
    void resume() {
        if (!model.lastLab().isEmpty() && model.standing().get().isEmpty()) {
            find(model.lastLab()).ifPresent(model::begin);
        }
    }

    /** A folder that has gone or has a mistake is left out; opening it by hand tells why. */
    private Optional<Lab> find(String idOrFolder) {
        try {
            return Optional.of(Lab.open(idOrFolder)).filter(lab -> lab.subject().equals(model.subject()));
        } catch (IOException goneOrBroken) {
            return Optional.empty();
        }
    }

    private Card card(Lab lab) {
        var notebook = Notebook.open(workbench.settings().folder(), lab.id());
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
