package org.isolab.grading;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.isolab.course.Item;
import org.isolab.course.Lab;
import org.isolab.grading.intake.Student;

/**
 * All that an instructor decided about a class, and that grading cannot find again.
 *
 * @param lab the lab's id
 * @param labPlace what opens the lab: its id, or its folder
 * @param sources the paths that were last graded
 * @param points the rubric's, where they differ from the lab's, by item id
 * @param students by {@link Student#key}; one who is missing from a download keeps the entry
 */
public record StoredMarks(
        String lab,
        String labPlace,
        List<String> sources,
        Map<String, Double> points,
        OptionalDouble cap,
        Map<String, Adjustment> students) {
    public static final StoredMarks NONE =
            new StoredMarks("", "", List.of(), Map.of(), OptionalDouble.empty(), Map.of());

    public StoredMarks {
        sources = List.copyOf(sources);
        points = Map.copyOf(points);
        students = Map.copyOf(students);
    }

    /** The lab with the instructor's points. Those of items that it no longer has are passed over. */
    public Lab applyTo(Lab plain) {
        Map<String, Double> known = new HashMap<>(points);
        known.keySet().retainAll(plain.rubric().items().stream().map(Item::id).toList());
        return known.isEmpty() && cap.isEmpty() ? plain : plain.withPoints(known, cap.orElse(usualCap(plain, known)));
    }

    /** The lab's cap; but one that is just the sum of its items follows their new points. */
    public static double usualCap(Lab plain, Map<String, Double> points) {
        List<Item> items = plain.rubric().items();
        boolean isSum = items.stream().noneMatch(item -> item.rule() instanceof Item.Each)
                && items.stream().mapToDouble(Item::points).sum() == plain.cap();
        double sum = items.stream()
                .mapToDouble(item -> points.getOrDefault(item.id(), item.points()))
                .sum();
        return isSum && sum > 0 ? sum : plain.cap();
    }

    public Grade grade(Lab graded, Result result) {
        return Grade.of(graded, result, of(result));
    }

    public StoredMarks withRubric(Map<String, Double> newPoints, OptionalDouble newCap) {
        return new StoredMarks(lab, labPlace, sources, newPoints, newCap, students);
    }

    StoredMarks withClass(String id, String place, List<String> paths) {
        return new StoredMarks(id, place, paths, points, cap, students);
    }

    /** Changes one student's entry, and notes that it is of this version of the work. */
    public StoredMarks adjust(Result result, UnaryOperator<Adjustment> change) {
        Student student = result.submission().student();
        Adjustment changed = change.apply(of(result));
        Map<String, Adjustment> all = new HashMap<>(students);
        all.put(student.key(), new Adjustment(student.name(), result.digest(), changed.points(), changed.comment()));
        all.values().removeIf(Adjustment::isEmpty);
        return new StoredMarks(lab, labPlace, sources, points, cap, all);
    }

    public boolean hasDecisions() {
        return !students.isEmpty() || !points.isEmpty() || cap.isPresent();
    }

    private Adjustment of(Result result) {
        return students.getOrDefault(result.submission().student().key(), Adjustment.NONE);
    }
}
