package org.isolab.grading.intake;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import org.isolab.course.HandIn;
import org.isolab.course.Lab;
import org.isolab.files.FileException;

/** The one file that is marked for a student. */
public final class Submission {
    private final Student student;
    private final Found file;
    private final List<String> notes;

    Submission(Student student, Found file, List<String> notes) {
        this.student = student;
        this.file = file;
        this.notes = List.copyOf(notes);
    }

    public Student student() {
        return student;
    }

    /** Its path, which runs on through archives. */
    public String file() {
        return file.place().shown();
    }

    public String fileName() {
        return file.place().name();
    }

    /** Why there is no text to mark, or empty. */
    public String problem() {
        return file.problem();
    }

    /** A hand-in or a bare scene. */
    public String text() {
        return file.text().text();
    }

    /** The name inside a hand-in, or empty. */
    public String signature() {
        return file.signature();
    }

    /** The id of the lab that a hand-in is for, or empty. */
    public String lab() {
        return file.lab();
    }

    /** What the instructor should know of how it came: late, beside other files, under another name. */
    public List<String> notes() {
        return notes;
    }

    /** The work, unless there is none for this lab. */
    public Optional<HandIn> handIn(Lab lab) {
        if (!problem().isEmpty() || file.kind() == Found.Kind.OTHER_LAB) {
            return Optional.empty();
        }
        if (file.kind() == Found.Kind.SCENE) {
            return lab.freeStep().map(step -> HandIn.ofScene(lab, student.name(), text()));
        }
        try {
            return Optional.of(HandIn.parse(file(), text()));
        } catch (FileException damaged) {
            return Optional.empty();
        }
    }

    /** Changes when the work does, and not when it is only saved or downloaded again. */
    public String digest(Lab lab) {
        String work =
                handIn(lab).map(found -> new TreeMap<>(found.work()).toString()).orElse("");
        return UUID.nameUUIDFromBytes(work.getBytes(StandardCharsets.UTF_8)).toString();
    }
}
