package org.isolab.grading.intake;

import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.Locale;
import org.isolab.course.HandIn;
import org.isolab.files.FileException;
import org.isolab.files.TextFiles;
import org.isolab.text.Texts;

/**
 * One file, read.
 *
 * @param time when a hand-in says that it was saved, else the file's own time
 * @param signature the name in a hand-in, or empty
 * @param lab the id of a hand-in's lab, or empty
 * @param problem why it cannot be marked, or empty
 */
record Found(Place place, Kind kind, Instant time, PackedText text, String signature, String lab, String problem) {
    private static final Texts TEXTS = Texts.of("grading");

    /** From the least likely to be what the student meant to hand in. */
    enum Kind {
        OTHER,
        ARCHIVE,
        OTHER_LAB,
        SCENE,
        HAND_IN
    }

    /** Opens a file's bytes. */
    interface Source {
        InputStream open() throws IOException;
    }

    static Kind kindOf(String name) {
        // Notepad adds .txt to a name, and Explorer then hides it.
        String plain = name.toLowerCase(Locale.ROOT).replaceFirst("\\.(txt|json)$", "");
        if (plain.endsWith("." + HandIn.EXTENSION)) {
            return Kind.HAND_IN;
        }
        return plain.endsWith(".iso") ? Kind.SCENE : Kind.OTHER;
    }

    static Found refused(Place place, Kind kind, Instant time, String problem) {
        return new Found(place, kind, time, PackedText.EMPTY, "", "", problem);
    }

    static Found wrongFile(Place place, Instant time) {
        return refused(place, Kind.OTHER, time, TEXTS.get("wrong.file", place.name(), HandIn.EXTENSION));
    }

    /** What a file holds decides its kind, whatever its name promised. */
    static Found read(Place place, Kind promised, Instant time, Source source, String lab) {
        try (InputStream in = source.open()) {
            String text = TextFiles.read(in, place.shown(), HandIn.LIMIT);
            if (promised != Kind.HAND_IN && !HandIn.looksLike(text)) {
                return new Found(place, Kind.SCENE, time, new PackedText(text), "", "", "");
            }
            HandIn handIn = HandIn.parse(place.shown(), text);
            // The picture is most of a hand-in, and is drawn anew.
            var bare = new HandIn(handIn.lab(), handIn.student(), handIn.work(), new byte[0]);
            return new Found(
                    place,
                    handIn.lab().equals(lab) ? Kind.HAND_IN : Kind.OTHER_LAB,
                    handIn.saved().equals(Instant.EPOCH) ? time : handIn.saved(),
                    new PackedText(bare.toJson()),
                    Names.tidy(handIn.student()),
                    handIn.lab(),
                    "");
        } catch (IOException failure) {
            return refused(
                    place,
                    promised,
                    time,
                    FileException.reading(place.shown(), failure).reason());
        }
    }

    boolean isWork() {
        return kind != Kind.OTHER;
    }
}
