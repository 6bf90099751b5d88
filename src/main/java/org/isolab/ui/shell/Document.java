package org.isolab.ui.shell;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.isolab.compress.model.Isoq;
import org.isolab.files.AtomicFiles;
import org.isolab.files.FileException;
import org.isolab.files.TextFiles;
import org.isolab.text.Texts;
import org.isolab.ui.shell.Drafts.Draft;
import org.isolab.ui.shell.Drafts.Work;
import org.jspecify.annotations.Nullable;

/** The text that a tab works on: its file, its recent files and its draft. No command drops unsaved work unasked. */
public final class Document implements AutoCloseable {
    private static final Texts TEXTS = Texts.of("shell");
    private static final int RECENT_FILES = 10;

    /** Other work that is on display in the document's place, and of which "Save" writes a copy. */
    public record Cover(String title, String fileName, Supplier<String> text) {}

    private final ObjectProperty<Optional<Cover>> cover = new SimpleObjectProperty<>(Optional.empty());
    private final Workbench workbench;
    private final Dialogs.FileKind kind;
    private final ObservableValue<String> text;
    private final Consumer<String> loader;
    private final Drafts drafts;
    private final Worker keeper = new Worker("drafts");
    private final ReadOnlyStringWrapper name = new ReadOnlyStringWrapper(TEXTS.get("untitled"));
    private final ReadOnlyBooleanWrapper modified = new ReadOnlyBooleanWrapper();
    private @Nullable Path file;
    private String base = "";
    private boolean warnedOfDrafts;
    private boolean isWelcome;

    /** The text is the tab's own; the loader puts another in its place when a file is opened. */
    public Document(Workbench workbench, Dialogs.FileKind kind, ObservableValue<String> text, Consumer<String> loader) {
        this.workbench = workbench;
        this.kind = kind;
        this.text = text;
        this.loader = loader;
        drafts = new Drafts(workbench.settings().folder().resolve("drafts").resolve(kind.extension()));
        text.addListener((property, old, now) -> changed());
    }

    public ReadOnlyStringProperty name() {
        return name.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty modified() {
        return modified.getReadOnlyProperty();
    }

    public void coverWith(ObservableValue<Optional<Cover>> other) {
        cover.bind(other);
    }

    ObservableValue<Optional<Cover>> cover() {
        return cover;
    }

    void saveCopy(Cover shown) {
        workbench.dialogs().fileToSave(kind, suggestedName(kind.extension())).ifPresent(target -> {
            try {
                AtomicFiles.write(target, shown.text().get());
            } catch (FileException failure) {
                workbench.dialogs().tellError(TEXTS.get("save.failed", nameOf(target)), failure.getMessage());
            }
        });
    }

    /** Brings back the file if one is named, else unsaved work, else the last file. False if there is none of them. */
    public boolean resume(@Nullable Path named) {
        Path wanted = named == null ? null : named.toAbsolutePath().normalize();
        Optional<Draft> draft = workbench
                .keepsakes()
                .take(key("document"), Draft.class)
                .or(() -> drafts.left().stream()
                        .filter(left ->
                                wanted == null || wanted.equals(left.work().file()))
                        .findFirst());
        if (draft.isPresent()) {
            recover(draft.get());
            return true;
        }
        return Optional.ofNullable(wanted)
                .or(() -> workbench.settings().path(key("last")).filter(Files::isRegularFile))
                .map(this::open)
                .orElse(false);
    }

    /** Starts on a text that has no file, such as an example. False if the user would rather stay. */
    public boolean startFrom(String title, String start) {
        if (!mayReplace()) {
            return false;
        }
        load(new Work(title, null, start, start));
        return true;
    }

    /** Says that the text is only there to fill an empty tab, so that another language may bring its own. */
    public void markAsWelcome() {
        isWelcome = true;
    }

    public void startBlank() {
        startFrom(TEXTS.get("untitled"), "");
    }

    public void chooseAndOpen() {
        workbench.dialogs().fileToOpen(kind).ifPresent(this::open);
    }

    public boolean open(Path chosen) {
        try {
            if (Isoq.isNameOf(chosen) && kind.alsoOpened().contains(Isoq.EXTENSION)) {
                // As a text with no file, so that "Save" cannot write over the compressed one.
                return startFrom(nameOf(chosen).replaceFirst("\\.[^.]*$", ""), Isoq.sceneText(chosen));
            }
            String content = TextFiles.read(chosen);
            boolean wasModified = modified.get();
            if (!mayReplace()) {
                return false;
            }
            // The answer may have been to save into this very file.
            content = wasModified ? TextFiles.read(chosen) : content;
            load(new Work(nameOf(chosen), chosen.toAbsolutePath().normalize(), content, content));
            return true;
        } catch (FileException failure) {
            workbench.dialogs().tellError(TEXTS.get("open.failed", nameOf(chosen)), failure.getMessage());
            return false;
        }
    }

    public List<Draft> leftDrafts() {
        return drafts.left();
    }

    public void recover(Draft draft) {
        if (mayReplace()) {
            load(draft.work());
            try {
                drafts.take(draft);
            } catch (FileException failure) {
                warnOfDrafts(failure);
            }
        }
    }

    public boolean save() {
        Path target = file;
        if (target == null) {
            return saveAs();
        }
        if (!changedElsewhere(target)) {
            return write(target);
        }
        OptionalInt answer = ask("conflict", "save.copy", "replace");
        return answer.isPresent() && (answer.getAsInt() == 0 ? saveAs() : write(target));
    }

    public boolean saveAs() {
        return workbench
                .dialogs()
                .fileToSave(kind, suggestedName(kind.extension()))
                .map(this::write)
                .orElse(false);
    }

    /** A name for a file that is made from the text on display. */
    public String suggestedName(String extension) {
        String own = file == null ? name.get() : name.get().replaceFirst("\\.[^.]*$", "");
        String stem = cover.get().map(Cover::fileName).orElse(own);
        return stem.replaceAll("[\\\\/:*?\"<>|]", "") + "." + extension;
    }

    public List<Path> recentFiles() {
        List<Path> recent = new ArrayList<>();
        for (int place = 0; place < RECENT_FILES; place++) {
            workbench.settings().path(key("recent." + place)).ifPresent(recent::add);
        }
        return recent;
    }

    /** Offers to save unsaved work, or else to keep it for the next start. */
    public boolean mayClose() {
        if (!modified.get()) {
            return true;
        }
        OptionalInt answer = ask("closing", "save", "keep.draft", "discard");
        if (answer.isEmpty()) {
            return false;
        }
        return switch (answer.getAsInt()) {
            case 0 -> save();
            case 1 -> keepDraft();
            default -> {
                load(new Work(name.get(), file, base, base));
                yield true;
            }
        };
    }

    @Override
    public void close() {
        keeper.finish();
        if (modified.get() || !isWelcome) {
            workbench.keepsakes().leave(key("document"), drafts.letGo(work()));
        }
    }

    private boolean keepDraft() {
        try {
            drafts.keep(work());
            return true;
        } catch (FileException failure) {
            workbench.dialogs().tellError(TEXTS.get("draft.failed"), failure.getMessage());
            return false;
        }
    }

    private boolean mayReplace() {
        if (!modified.get()) {
            return true;
        }
        OptionalInt answer = ask("replacing", "save", "discard");
        return answer.isPresent() && (answer.getAsInt() == 1 || save());
    }

    private OptionalInt ask(String question, String... answers) {
        return workbench
                .dialogs()
                .ask(
                        TEXTS.get(question + ".question", name.get()),
                        TEXTS.get(question + ".detail"),
                        List.of(answers).stream().map(TEXTS::get).toList());
    }

    private boolean changedElsewhere(Path target) {
        try {
            return !TextFiles.read(target).equals(base);
        } catch (FileException unreadable) {
            return Files.exists(target);
        }
    }

    private boolean write(Path target) {
        try {
            AtomicFiles.write(target, text.getValue());
        } catch (FileException failure) {
            workbench.dialogs().tellError(TEXTS.get("save.failed", nameOf(target)), failure.getMessage());
            return false;
        }
        become(nameOf(target), target.toAbsolutePath().normalize(), text.getValue());
        changed();
        return true;
    }

    private void load(Work work) {
        become(work.name(), work.file(), work.base());
        loader.accept(work.text());
        changed();
    }

    private void become(String title, @Nullable Path saved, String savedText) {
        name.set(title);
        isWelcome = false;
        file = saved;
        base = savedText;
        workbench.settings().put(key("last"), Objects.toString(saved, ""));
        if (saved != null) {
            List<Path> recent = recentFiles();
            recent.remove(saved);
            recent.add(0, saved);
            for (int place = 0; place < Math.min(RECENT_FILES, recent.size()); place++) {
                workbench.settings().put(key("recent." + place), recent.get(place));
            }
        }
    }

    private void changed() {
        Work work = work();
        boolean unsaved = !work.text().equals(base);
        modified.set(unsaved);
        keeper.submit(() -> {
            try {
                if (unsaved) {
                    drafts.keep(work);
                } else {
                    drafts.discard();
                }
            } catch (FileException failure) {
                workbench.ui().execute(() -> warnOfDrafts(failure));
            }
        });
    }

    private void warnOfDrafts(FileException failure) {
        if (!warnedOfDrafts) {
            warnedOfDrafts = true;
            workbench.dialogs().tellError(TEXTS.get("draft.failed"), TEXTS.get("draft.advice", failure.getMessage()));
        }
    }

    private Work work() {
        return new Work(name.get(), file, base, text.getValue());
    }

    private String key(String setting) {
        return kind.extension() + "." + setting;
    }

    private static String nameOf(Path path) {
        return Objects.toString(path.getFileName(), path.toString());
    }
}
