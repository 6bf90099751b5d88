package org.isolab.ui.grading;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isolab.course.Lab;
import org.isolab.files.FileException;
import org.isolab.grading.MarksFile;
import org.isolab.grading.StoredMarks;
import org.isolab.grading.intake.Intake;
import org.isolab.grading.intake.Submission;
import org.jspecify.annotations.Nullable;

/** Finds a class's lab, submissions and stored marks. It reads files, so it runs off the window's thread. */
final class ClassOpener {
    /** A lab to choose, by what opens it: its id, or its folder. */
    record LabChoice(String place, String id, String title) {
        static LabChoice of(Lab lab) {
            return new LabChoice(lab.folder().map(Path::toString).orElse(lab.id()), lab.id(), lab.title());
        }

        @Override
        public String toString() {
            return place.equals(id) ? title : title + " (" + Path.of(place).getFileName() + ")";
        }
    }

    /** A class that is ready to be marked by the lab as the instructor has changed it. */
    record Opened(
            Lab plain, Lab lab, List<Path> sources, MarksFile file, StoredMarks stored, List<Submission> submissions) {
        String name() {
            return String.valueOf(sources.get(0).getFileName());
        }
    }

    private final Path userFolder;
    private final List<String> labFolders;

    ClassOpener(Path userFolder, List<String> labFolders) {
        this.userFolder = userFolder;
        this.labFolders = labFolders;
    }

    List<LabChoice> labs() {
        return Stream.concat(Lab.builtInIds().stream(), labFolders.stream())
                .flatMap(place -> choice(place).stream())
                .toList();
    }

    private static Optional<LabChoice> choice(String place) {
        try {
            return Optional.of(LabChoice.of(Lab.open(place)));
        } catch (IOException movedOrBroken) {
            return Optional.empty();
        }
    }

    /** The lab that was last graded into a folder. */
    Optional<String> labIn(@Nullable Path folder) throws FileException {
        return folder == null
                ? Optional.empty()
                : Optional.of(new MarksFile(folder).read().labPlace()).filter(place -> !place.isEmpty());
    }

    /** The class whose results are in a folder. */
    Opened resume(Path folder) throws IOException {
        StoredMarks stored = new MarksFile(folder).read();
        if (stored.sources().isEmpty()) {
            throw FileException.reading(folder.resolve(MarksFile.NAME), new NoSuchFileException(""));
        }
        return open(
                stored.labPlace(),
                stored.sources().stream().map(folder::resolve).toList(),
                folder);
    }

    /** By the lab that most of the hand-ins are for, or else the one that is chosen. */
    Opened guess(String chosen, List<Path> sources, @Nullable Path folder) throws IOException {
        Lab lab = Lab.open(chosen);
        List<Submission> submissions = Intake.read(lab.id(), sources);
        Optional<LabChoice> other =
                submissions.stream()
                        .collect(Collectors.groupingBy(Submission::lab, Collectors.counting()))
                        .entrySet()
                        .stream()
                        .filter(count -> 2 * count.getValue() > submissions.size())
                        .map(Map.Entry::getKey)
                        .filter(id -> !id.isEmpty() && !id.equals(lab.id()))
                        .flatMap(id ->
                                labs().stream().filter(choice -> choice.id().equals(id)))
                        .reduce((builtIn, own) -> own);
        return other.isPresent()
                ? open(other.get().place(), sources, folder)
                : opened(lab, sources, folder, submissions);
    }

    Opened open(String labPlace, List<Path> sources, @Nullable Path folder) throws IOException {
        Lab lab = Lab.open(labPlace);
        return opened(lab, sources, folder, Intake.read(lab.id(), sources));
    }

    private Opened opened(Lab lab, List<Path> sources, @Nullable Path wanted, List<Submission> submissions)
            throws IOException {
        boolean fits = wanted != null && new MarksFile(wanted).read().lab().equals(lab.id());
        var file = new MarksFile(wanted != null && fits ? wanted : usualFolder(lab, sources.get(0)));
        StoredMarks stored = file.begin(lab, sources);
        return new Opened(lab, stored.applyTo(lab), sources, file, stored, submissions);
    }

    /** Beside the class's zip or folder, or in the user's own where that cannot be written. */
    private Path usualFolder(Lab lab, Path source) {
        String name = String.valueOf(source.getFileName()).replaceFirst("(?i)\\.zip$", "") + "-" + lab.id() + "-grades";
        return Files.isWritable(source.resolveSibling(""))
                ? source.resolveSibling(name)
                : userFolder.resolve("grades").resolve(name);
    }
}
