package org.isolab.grading.intake;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.isolab.course.HandIn;
import org.isolab.files.FileException;
import org.isolab.text.Texts;

/** Turns files, folders and zips into one submission for each student. */
public final class Intake {
    /** A folder that holds this file is one of results, not of work. */
    public static final String RESULTS_MARKER = "isolab-marks.json";

    /** What grading writes, which is no work even where it is written among the class's files. */
    private static final Set<String> RESULTS = Set.of("feedback", "feedback.zip", "pictures");

    private static final Texts TEXTS = Texts.of("grading");

    private final String lab;
    private final Archives archives;

    private Intake(String lab) {
        this.lab = lab;
        this.archives = new Archives(lab);
    }

    /**
     * The submissions for the lab of that id, in the order of the paths.
     *
     * @throws FileException for a path that is missing, or when the only path holds nobody's work or cannot be read
     */
    public static List<Submission> read(String lab, List<Path> paths) throws FileException {
        List<Submission> submissions = Roll.of(new Intake(lab).at(paths, paths.size() == 1));
        if (submissions.isEmpty()) {
            throw new FileException(paths.get(0).toString(), TEXTS.get("path.empty", HandIn.EXTENSION));
        }
        return submissions;
    }

    /** The work of one student, whatever the files at these paths are called. No files are a submission too. */
    public static Submission readOne(String lab, List<Path> paths) throws FileException {
        List<Found> found = new Intake(lab).at(paths, false);
        if (found.isEmpty()) {
            String problem = TEXTS.get("path.empty", HandIn.EXTENSION);
            found.add(Found.refused(placeOf(paths.get(0)), Found.Kind.OTHER, Instant.EPOCH, problem));
        }
        return Roll.ofOne(found);
    }

    private static Place placeOf(Path path) {
        Path name = path.toAbsolutePath().normalize().getFileName();
        return new Place(path.toString(), List.of(Names.tidy(name == null ? "" : name.toString())));
    }

    private List<Found> at(List<Path> paths, boolean alone) throws FileException {
        List<Found> found = new ArrayList<>();
        for (Path path : paths) {
            if (!Files.exists(path)) {
                throw new FileException(path.toString(), TEXTS.get("path.missing"));
            }
            found.addAll(at(path, alone));
        }
        return found;
    }

    private List<Found> at(Path path, boolean alone) throws FileException {
        Place place = placeOf(path);
        List<Found> found = new ArrayList<>();
        if (Files.isDirectory(path)) {
            walk(path, place, found);
        } else if (Place.isZip(place.name()) && alone && CourseName.of(place).isEmpty()) {
            found.addAll(archives.read(path, place));
        } else {
            Found.Kind kind = Found.kindOf(place.name());
            // A file that is named by itself is meant to be marked.
            found.addAll(file(path, place, kind == Found.Kind.OTHER ? Found.Kind.SCENE : kind));
        }
        found.sort(Comparator.comparing(file -> file.place().shown()));
        return found;
    }

    private List<Found> file(Path file, Place place, Found.Kind kind) {
        Instant time = Instant.ofEpochMilli(file.toFile().lastModified());
        if (Place.isZip(place.name())) {
            try {
                List<Found> inside = archives.read(file, place);
                return inside.isEmpty()
                        ? List.of(Found.refused(place, Found.Kind.ARCHIVE, time, TEXTS.get("zip.empty")))
                        : inside;
            } catch (FileException unreadable) {
                return List.of(Found.refused(place, Found.Kind.ARCHIVE, time, unreadable.reason()));
            }
        }
        return List.of(
                kind == Found.Kind.OTHER
                        ? Found.wrongFile(place, time)
                        : Found.read(place, kind, time, () -> Files.newInputStream(file), lab));
    }

    private static boolean isPassedOver(Path path) {
        String name = placeOf(path).name();
        return Place.isLitter(name) || (RESULTS.contains(name) && Files.exists(path.resolveSibling(RESULTS_MARKER)));
    }

    private void walk(Path root, Place top, List<Found> found) throws FileException {
        // With the dot, a link to a folder is walked too.
        Path start = root.resolve(".");
        var visitor = new SimpleFileVisitor<Path>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                boolean skipped =
                        !folder.equals(start) && (isPassedOver(folder) || Files.exists(folder.resolve(RESULTS_MARKER)));
                return skipped ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                Place place = place(file);
                // A pipe would never end.
                if (!isPassedOver(file) && (Files.isRegularFile(file) || !Files.exists(file))) {
                    found.addAll(file(file, place, Found.kindOf(place.name())));
                }
                return FileVisitResult.CONTINUE;
            }

            /** What cannot be opened gets a row with the cause, so that nobody is silently left out. */
            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) {
                String cause = FileException.reading(file, failure).reason();
                found.add(Found.refused(place(file), Found.Kind.ARCHIVE, Instant.EPOCH, cause));
                return FileVisitResult.CONTINUE;
            }

            private Place place(Path file) {
                Path below = start.relativize(file);
                List<String> names = new ArrayList<>();
                below.forEach(name -> names.add(Names.tidy(name.toString())));
                return top.inside(root.resolve(below).toString(), names);
            }
        };
        try {
            Files.walkFileTree(start, visitor);
        } catch (IOException failure) {
            throw FileException.reading(root, failure);
        }
    }
}
