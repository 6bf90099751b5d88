package org.isolab.grading.intake;

import static org.isolab.grading.intake.Names.isImpersonal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.isolab.text.Texts;

/** Sorts files by student and picks each student's one. In doubt it makes two rows, since a merged one loses a mark. */
final class Roll {
    private static final Texts TEXTS = Texts.of("grading");
    private static final int MOST_NAMED = 4;
    private static final Pattern ATTEMPT = Pattern.compile("(?:-| ?\\()(\\d{1,4})\\)?$");

    /** An instructor's own files, which lie beside the class's. */
    private static final Pattern INSTRUCTORS =
            Pattern.compile("(?i)(readme|notes)(\\..*)?|index\\.html|.*\\.(csv|tsv|xlsx?|json|md|yaml|log)");

    private static final Comparator<Found> LATEST = Comparator.comparing(Found::kind)
            .thenComparingLong(
                    file -> CourseName.of(file.place()).map(CourseName::upload).orElse(0L))
            .thenComparingLong(
                    file -> file.signature().isEmpty() ? 0 : file.time().getEpochSecond())
            .thenComparingInt(Roll::attempt)
            .thenComparing(Found::time);

    private Roll() {}

    static List<Submission> of(List<Found> files) {
        List<List<Found>> piles = new ArrayList<>();
        for (List<Found> pile : grouped(files, Roll::pileOf).values()) {
            boolean named = CourseName.of(pile.get(0).place()).isPresent();
            Map<String, List<Found>> signed = grouped(
                    pile.stream().filter(file -> !file.signature().isEmpty()).toList(),
                    file -> Names.key(file.signature()));
            if (!named && signed.size() > 1) {
                piles.addAll(signed.values());
            } else {
                piles.add(pile);
            }
        }
        piles.removeIf(pile -> pile.stream().allMatch(Roll::isInstructors));
        List<Found> works =
                piles.stream().map(Roll::latest).filter(Found::isWork).toList();
        Map<String, List<Found>> under = new HashMap<>();
        for (Found work : works) {
            for (int i = 1; i < work.place().names().size(); i++) {
                under.computeIfAbsent(folderOf(work, i), folder -> new ArrayList<>())
                        .add(work);
            }
        }
        piles.removeIf(pile -> isAttachment(latest(pile), under, works.size()));
        return named(piles);
    }

    static Submission ofOne(List<Found> files) {
        Found chosen = latest(files);
        String name = chosen.signature().isEmpty() ? stem(chosen) : chosen.signature();
        return submission(Student.own("name:" + Names.key(name), name), files, List.of());
    }

    /** Files that are surely one student's: by the course system's word, in one zip, or of one name in one folder. */
    private static String pileOf(Found file) {
        Optional<CourseName> course = CourseName.of(file.place());
        if (course.isPresent()) {
            return course.get().student().key();
        }
        List<String> names = file.place().names();
        int zip = ownZip(file);
        String stem = zip > 0 ? Place.stem(names.get(zip)) : stem(file);
        if (zip < 0 && !file.signature().isEmpty()) {
            stem = ATTEMPT.matcher(stem).replaceFirst("");
        }
        return folderOf(file, zip > 0 ? zip : names.size() - 1) + "/" + stem.toLowerCase(Locale.ROOT);
    }

    /** The place among a file's names of the outermost zip below the path that the user gave, or -1. */
    private static int ownZip(Found file) {
        List<String> names = file.place().names();
        for (int i = 1; i < names.size(); i++) {
            if (Place.isZip(names.get(i))) {
                return i;
            }
        }
        return -1;
    }

    /** The path of the folder that holds the name at that place. */
    private static String folderOf(Found file, int place) {
        String path = file.place().shown().replace('\\', '/');
        for (int i = file.place().names().size(); i > place; i--) {
            path = path.substring(0, Math.max(0, path.lastIndexOf('/')));
        }
        return path;
    }

    private static boolean isInstructors(Found file) {
        return isLoose(file) && INSTRUCTORS.matcher(file.place().name()).matches();
    }

    /** Something like a report, in a folder that is one student's because it holds one work. */
    private static boolean isAttachment(Found file, Map<String, List<Found>> worksUnder, int allWorks) {
        for (int i = 1; i < file.place().names().size() && isLoose(file); i++) {
            List<Found> works = worksUnder.getOrDefault(folderOf(file, i), List.of());
            // A folder with the class's only work may still be the class's.
            if (works.size() == 1 && (allWorks > 1 || isImpersonal(stem(file)) || isImpersonal(stem(works.get(0))))) {
                return true;
            }
        }
        return false;
    }

    /** No work, and not sent as somebody's submission. */
    private static boolean isLoose(Found file) {
        return !file.isWork() && ownZip(file) < 0 && CourseName.of(file.place()).isEmpty();
    }

    private static List<Submission> named(List<List<Found>> piles) {
        List<Found> chosen = piles.stream().map(Roll::latest).toList();
        Map<String, List<Found>> byStem = grouped(chosen, file -> Names.key(stem(file)));
        Map<String, List<Found>> byFolder = grouped(chosen, Roll::folderOf);
        List<Student> students = chosen.stream()
                .map(file ->
                        studentOf(file, count(byStem, Names.key(stem(file))) > 1, count(byFolder, folderOf(file)) == 1))
                .toList();
        Map<String, List<Student>> byKey = grouped(students, Student::key);
        Map<String, List<Found>> bySignature = grouped(chosen, file -> Names.key(file.signature()));
        Set<String> taken = new HashSet<>();
        List<Submission> submissions = new ArrayList<>();
        for (int i = 0; i < piles.size(); i++) {
            Student student = students.get(i);
            boolean shared = count(byKey, student.key()) > 1;
            if (shared) {
                List<String> names = chosen.get(i).place().names();
                String key = student.key() + ":"
                        + String.join("/", names.subList(Math.min(1, names.size() - 1), names.size()));
                while (!taken.add(key)) {
                    key += "'";
                }
                student = Student.own(key, student.name());
            }
            String signature = chosen.get(i).signature();
            boolean signedAlike = !signature.isEmpty() && count(bySignature, Names.key(signature)) > 1;
            List<String> notes = shared || signedAlike
                    ? List.of(TEXTS.get(shared ? "note.namesake" : "note.same.signature"))
                    : List.of();
            submissions.add(submission(student, piles.get(i), notes));
        }
        return submissions;
    }

    private static Student studentOf(Found file, boolean stemIsShared, boolean aloneInFolder) {
        return CourseName.of(file.place()).map(CourseName::student).orElseGet(() -> {
            String name = nameOf(file, stemIsShared, aloneInFolder);
            return Student.own("name:" + name.toLowerCase(Locale.ROOT), name);
        });
    }

    private static String nameOf(Found file, boolean stemIsShared, boolean aloneInFolder) {
        if (!file.signature().isEmpty()) {
            return file.signature();
        }
        List<String> names = file.place().names();
        int zip = ownZip(file);
        String stem = zip > 0 ? Place.stem(names.get(zip)) : stem(file);
        boolean saysWhose = !isImpersonal(stem) && (zip > 0 || !stemIsShared);
        if (zip > 0 && !saysWhose && !stemIsShared && !isImpersonal(stem(file))) {
            return stem(file);
        }
        // The folder that the user gave is the class's, but a zip that holds one work is its author's.
        int outermost = Place.isZip(names.get(0)) && aloneInFolder ? 0 : 1;
        for (int i = (zip > 0 ? zip : names.size() - 1) - 1; i >= outermost && !saysWhose; i--) {
            String folder = i == 0 ? Place.stem(names.get(0)) : names.get(i);
            if (!isImpersonal(folder)) {
                return aloneInFolder ? folder : stemIsShared || !file.isWork() ? folder + "/" + stem : stem;
            }
        }
        return stem;
    }

    private static Submission submission(Student student, List<Found> files, List<String> known) {
        Found chosen = latest(files);
        List<String> notes = new ArrayList<>();
        if (CourseName.of(chosen.place()).filter(CourseName::late).isPresent()) {
            notes.add(TEXTS.get("note.late"));
        }
        if (!chosen.signature().isEmpty() && !Names.mayBeOne(chosen.signature(), student.name())) {
            notes.add(TEXTS.get("note.signature", chosen.signature()));
        }
        if (chosen.kind() == Found.Kind.HAND_IN
                && chosen.problem().isEmpty()
                && chosen.signature().isEmpty()) {
            notes.add(TEXTS.get("note.unsigned"));
        }
        notes.addAll(known);
        List<String> others = files.stream()
                .filter(file -> file.isWork() && !file.equals(chosen))
                .map(file -> file.place().name())
                .toList();
        if (!others.isEmpty()) {
            String named = others.stream().limit(MOST_NAMED).collect(Collectors.joining(", "));
            notes.add(
                    TEXTS.get("note.others", chosen.place().name(), others.size() > MOST_NAMED ? named + "…" : named));
        }
        return new Submission(student, chosen, notes);
    }

    private static Found latest(List<Found> files) {
        return files.stream()
                .reduce((first, second) -> LATEST.compare(first, second) > 0 ? first : second)
                .orElseThrow();
    }

    private static int attempt(Found file) {
        Matcher suffix = ATTEMPT.matcher(stem(file));
        return suffix.find() ? Integer.parseInt(suffix.group(1)) : 0;
    }

    private static String folderOf(Found file) {
        int zip = ownZip(file);
        return folderOf(file, zip > 0 ? zip : file.place().names().size() - 1);
    }

    private static String stem(Found file) {
        return Place.stem(file.place().name());
    }

    private static int count(Map<String, ? extends Collection<?>> groups, String key) {
        Collection<?> group = groups.get(key);
        return group == null ? 0 : group.size();
    }

    private static <T> Map<String, List<T>> grouped(List<T> things, Function<T, String> key) {
        return things.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }
}
