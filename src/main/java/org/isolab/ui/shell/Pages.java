package org.isolab.ui.shell;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import org.isolab.text.Texts;

/** The window's tabs in one language. Each is built when it is first opened. */
final class Pages {
    private static final Texts TEXTS = Texts.of("shell");

    /** A tab that has been built. */
    record Page(Subject.Kind kind, Subject subject, Node content, Subject.Menus menus) {}

    private final Workbench workbench;
    private final List<Subject.Kind> kinds;
    private final Map<Subject.Kind, Page> built = new LinkedHashMap<>();
    private final ObjectProperty<Optional<Page>> front = new SimpleObjectProperty<>(Optional.empty());

    /** The first kind edits scenes, and opens a file that no other claims. */
    Pages(Workbench workbench, List<Subject.Kind> kinds) {
        this.workbench = workbench;
        this.kinds = kinds;
        for (Subject.Kind kind : kinds) {
            workbench.campus().add(kind.subject(), () -> select(kind).classroom());
        }
        workbench.courier().deliverTo((title, text) -> select(kinds.get(0)).openScene(title, text));
    }

    Workbench workbench() {
        return workbench;
    }

    List<Subject.Kind> kinds() {
        return kinds;
    }

    ObservableValue<Optional<Page>> front() {
        return front;
    }

    Subject select(Subject.Kind kind) {
        boolean isNew = !built.containsKey(kind);
        Subject subject = bringToFront(kind);
        if (isNew) {
            subject.start(null);
        }
        return subject;
    }

    private Subject bringToFront(Subject.Kind kind) {
        Page page = built.get(kind);
        if (page == null) {
            Subject subject = kind.maker().apply(workbench);
            page = new Page(kind, subject, subject.content(), subject.menus());
            built.put(kind, page);
        }
        if (page.subject().classroom().isEmpty()) {
            workbench.presenting().set(false);
        }
        front.set(Optional.of(page));
        return page.subject();
    }

    /** A tab holds one file, so of several it takes the first. */
    void open(List<Path> files) {
        Map<Subject.Kind, Path> firsts = new LinkedHashMap<>();
        files.forEach(file -> firsts.putIfAbsent(kindOf(file), file));
        firsts.forEach(this::open);
        if (firsts.size() < files.size()) {
            workbench
                    .dialogs()
                    .tellNotice(TEXTS.get("dropped", firsts.size(), files.size()), TEXTS.get("dropped.detail"));
        }
    }

    private void open(Subject.Kind kind, Path file) {
        if (Campus.opens(file)) {
            workbench.campus().open(file);
        } else if (built.containsKey(kind)) {
            bringToFront(kind).open(file);
        } else {
            bringToFront(kind).start(file);
        }
    }

    private Subject.Kind kindOf(Path file) {
        return front.get()
                .filter(page -> page.subject().opens(file))
                .map(Page::kind)
                .or(() -> kinds.stream().filter(kind -> kind.opens().test(file)).findFirst())
                .orElse(kinds.get(0));
    }

    /** Opens the tabs that the closed ones had open, each of which takes up its keepsakes. */
    void takeOver(Pages closed) {
        closed.built.keySet().forEach(this::select);
        closed.front.get().map(Page::kind).ifPresent(this::select);
    }

    /** A tab with unsaved work comes to the front, so that the user sees what the question is about. */
    boolean mayClose() {
        for (Page page : List.copyOf(built.values())) {
            if (page.subject().hasUnsavedWork()) {
                bringToFront(page.kind());
            }
            if (!page.subject().mayClose()) {
                return false;
            }
        }
        return true;
    }

    void close() {
        built.values().forEach(page -> page.subject().close());
    }
}
