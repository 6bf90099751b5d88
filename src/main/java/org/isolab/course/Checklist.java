package org.isolab.course;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.isolab.files.FileException;
import org.isolab.text.Texts;

/**
 * Marks what was handed in, by the {@link Marker} that also marks it in the student's window. Each function ends with a
 * {@code CancellationException} when its thread is interrupted, or else when {@code cancelled} says so.
 */
public final class Checklist {
    private static final Texts TEXTS = Texts.of("course");

    private Checklist() {}

    /** Marks a file's text, which is a hand-in or a bare scene. */
    public static Marks markFile(Lab lab, String text) {
        return markFile(lab, text, Thread.currentThread()::isInterrupted, false);
    }

    public static Marks markFile(Lab lab, String text, BooleanSupplier cancelled) {
        return markFile(lab, text, cancelled, false);
    }

    /** As {@link #markFile}, but when told to stop it gives what is earned by then, with the status {@code TIMEOUT}. */
    public static Marks markUntil(Lab lab, String text, BooleanSupplier stop) {
        return markFile(lab, text, stop, true);
    }

    private static Marks markFile(Lab lab, String text, BooleanSupplier cancelled, boolean settles) {
        try {
            return HandIn.looksLike(text)
                    ? markHandIn(lab, HandIn.parse("", text), cancelled, settles)
                    : markScene(lab, text, cancelled, settles);
        } catch (FileException damaged) {
            return refused(lab, damaged.reason());
        }
    }

    /** Marks a hand-in anew from its work, with the numbers that its name draws. */
    public static Marks mark(Lab lab, HandIn handIn) {
        return markHandIn(lab, handIn, Thread.currentThread()::isInterrupted, false);
    }

    /** Marks a bare scene as the work of the lab's free step. */
    public static Marks mark(Lab lab, String scene) {
        return mark(lab, scene, Thread.currentThread()::isInterrupted);
    }

    public static Marks mark(Lab lab, String scene, BooleanSupplier cancelled) {
        return markScene(lab, scene, cancelled, false);
    }

    private static Marks markHandIn(Lab lab, HandIn handIn, BooleanSupplier cancelled, boolean settles) {
        return handIn.lab().equals(lab.id())
                ? new Marker(lab.forStudent(handIn.student()), settles).mark(handIn.work(), cancelled)
                : refused(lab, TEXTS.get("hand.in.lab", handIn.lab(), lab.id()));
    }

    private static Marks markScene(Lab lab, String scene, BooleanSupplier cancelled, boolean settles) {
        if (lab.freeStep().isEmpty()) {
            return refused(lab, TEXTS.get("hand.in.needed"));
        }
        var marker = new Marker(lab, settles);
        Verdict verdict = marker.judge(lab.freeStep().get(), scene, cancelled);
        Marks marks = marker.mark(HandIn.ofScene(lab, "", scene).work(), cancelled);
        // An empty file is a mistake, where an empty step of a hand-in is only not begun.
        return verdict.status() == Marks.Status.ERROR
                ? new Marks(verdict.status(), marks.score(), marks.items(), verdict.cause())
                : marks;
    }

    /** The marks of work that could not even be opened. */
    public static Marks unreadable(Lab lab, String cause) {
        return nothing(lab, lab.wording().reason("unreadable", cause), cause);
    }

    private static Marks refused(Lab lab, String cause) {
        return nothing(lab, TEXTS.get("mark.unreadable", cause), cause);
    }

    private static Marks nothing(Lab lab, String why, String cause) {
        var sheet = new Sheet(lab);
        var reason = new Reason(Reason.Kind.NOTE, why, List.of());
        lab.rubric().items().forEach(item -> sheet.add(item, 0, List.of(reason)));
        return sheet.total(Marks.Status.ERROR, cause);
    }
}
