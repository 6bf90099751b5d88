package org.isolab.ui.shell;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isolab.course.HandIn;
import org.isolab.course.Lab;
import org.isolab.files.FileException;
import org.isolab.text.Texts;

/** Takes a lab's folder or a hand-in to the tab of its subject, and remembers the folders. */
public final class Campus {
    private static final Texts TEXTS = Texts.of("lesson");
    private static final String FOLDERS = "lab.folders";
    private static final int MOST_FOLDERS = 8;

    private final Settings settings;
    private final Dialogs dialogs;
    private final Map<String, Supplier<Optional<Classroom>>> doors = new HashMap<>();

    Campus(Settings settings, Dialogs dialogs) {
        this.settings = settings;
        this.dialogs = dialogs;
    }

    /** The door brings the subject's tab to the front, and gives its classroom. */
    public void add(String subject, Supplier<Optional<Classroom>> door) {
        doors.put(subject, door);
    }

    static boolean opens(Path path) {
        return Lab.isAt(path) || path.toString().toLowerCase(Locale.ROOT).endsWith("." + HandIn.EXTENSION);
    }

    /** The lab folders that were opened lately, newest first. */
    public List<String> folders() {
        return settings.get(FOLDERS, "").lines().toList();
    }

    public void openLab(Path folder) {
        try {
            Lab lab = Lab.read(folder.toAbsolutePath().normalize());
            String place = lab.folder().orElseThrow().toString();
            settings.put(
                    FOLDERS,
                    Stream.concat(Stream.of(place), folders().stream())
                            .distinct()
                            .limit(MOST_FOLDERS)
                            .collect(Collectors.joining("\n")));
            enter(lab).ifPresent(classroom -> classroom.begin(lab));
        } catch (IOException mistake) {
            dialogs.tellError(TEXTS.get("lab.failed"), String.valueOf(mistake.getMessage()));
        }
    }

    public void openHandIn(Path file) {
        try {
            HandIn handIn = HandIn.read(file);
            review(
                    labOf(handIn)
                            .orElseThrow(
                                    () -> new FileException(file.toString(), TEXTS.get("lab.unknown", handIn.lab()))),
                    handIn);
        } catch (FileException failure) {
            dialogs.tellError(TEXTS.get("hand.in.unreadable"), failure.getMessage());
        }
    }

    void open(Path path) {
        if (Lab.isAt(path)) {
            openLab(path);
        } else {
            openHandIn(path);
        }
    }

    void review(Lab lab, HandIn handIn) {
        enter(lab).ifPresent(classroom -> classroom.review(lab, handIn));
    }

    /** An instructor's folder comes before the built-in lab of the same id, of which it is then a changed copy. */
    private Optional<Lab> labOf(HandIn handIn) {
        for (String folder : folders()) {
            try {
                Lab lab = Lab.open(folder);
                if (lab.id().equals(handIn.lab())) {
                    return Optional.of(lab);
                }
            } catch (IOException movedOrBroken) {
                // Another folder may hold it.
            }
        }
        return Lab.builtInIds().stream()
                .filter(handIn.lab()::equals)
                .findFirst()
                .map(Lab::builtIn);
    }

    private Optional<Classroom> enter(Lab lab) {
        Optional<Classroom> room =
                doors.getOrDefault(lab.subject(), Optional::empty).get();
        if (room.isEmpty()) {
            dialogs.tellError(TEXTS.get("lab.failed"), TEXTS.get("lab.no.tab", lab.subject()));
        }
        return room;
    }
}
