package org.isolab.ui.lesson;

import java.nio.file.Path;
import java.util.Map;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.isolab.course.Checklist;
import org.isolab.course.HandIn;
import org.isolab.course.Lab;
import org.isolab.course.Marks;
import org.isolab.files.AtomicFiles;
import org.isolab.text.Texts;
import org.isolab.ui.shell.Dialogs;
import org.isolab.ui.shell.Workbench;

/** Writes the hand-in, and tells the student what the instructor will find in it. */
final class HandingIn {
    private static final Texts TEXTS = Texts.of("lesson");

    private final Workbench workbench;
    private final LessonModel model;
    private final ReadOnlyStringWrapper receipt = new ReadOnlyStringWrapper("");

    HandingIn(Workbench workbench, LessonModel model) {
        this.workbench = workbench;
        this.model = model;
        // It would tell of a file that no longer holds the work.
        model.judging().checking().subscribe(checking -> {
            if (checking) {
                receipt.set("");
            }
        });
    }

    /** What became of the last request, or nothing. */
    ReadOnlyStringProperty receipt() {
        return receipt.getReadOnlyProperty();
    }

    /** False if the student has yet to give a name. */
    boolean handIn() {
        model.refresh();
        Standing now = model.standing().get().orElseThrow();
        if (now.student().isBlank()) {
            receipt.set(TEXTS.get("hand.in.name"));
            return false;
        }
        Map<String, String> work = model.work();
        String name = now.lab().id() + " " + now.student().replaceAll("[\\\\/:*?\"<>|]", "");
        Dialogs dialogs = workbench.dialogs();
        dialogs.fileToSave(kind(), name + "." + HandIn.EXTENSION)
                .ifPresent(file -> dialogs.run(TEXTS.get("hand.in.running"), progress -> {
                    String text = HandIn.of(now.lab(), now.student(), work).toJson();
                    // What the instructor could not open is refused here, while it can still be mended.
                    HandIn.parse(file.toString(), text);
                    Marks marks = Checklist.markFile(now.lab(), text, () -> !progress.proceed(-1));
                    AtomicFiles.write(file, text);
                    workbench.ui().execute(() -> receipt.set(written(file, marks, now.lab())));
                }));
        return true;
    }

    static Dialogs.FileKind kind() {
        return new Dialogs.FileKind(TEXTS.get("hand.ins"), HandIn.EXTENSION);
    }

    private static String written(Path file, Marks marks, Lab lab) {
        String done = TEXTS.get("hand.in.done", file.getFileName(), marks.score(), lab.cap());
        return marks.status() == Marks.Status.GRADED ? done : TEXTS.get("hand.in.but", done, marks.cause());
    }
}
