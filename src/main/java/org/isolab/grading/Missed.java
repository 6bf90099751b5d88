package org.isolab.grading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.isolab.course.Mark;
import org.isolab.course.Reason;

/**
 * How many of the class missed an item.
 *
 * @param outOf the students whose work could be read
 * @param reasons what the checklist told them most often
 */
public record Missed(String id, String title, int count, int outOf, List<Told> reasons) {
    private static final int MOST_REASONS = 3;

    /** A sentence, and how many got it. */
    public record Told(String text, long count) {}

    public Missed {
        reasons = List.copyOf(reasons);
    }

    /** Every item, the most missed first. */
    public static List<Missed> in(List<Grade> grades) {
        List<Grade> read = grades.stream().filter(grade -> !grade.isUnread()).toList();
        List<Missed> all = new ArrayList<>();
        for (int i = 0; !read.isEmpty() && i < read.get(0).lines().size(); i++) {
            int place = i;
            List<Grade.Line> missing = read.stream()
                    .map(grade -> grade.lines().get(place))
                    .filter(line -> !line.isDone())
                    .toList();
            Mark item = read.get(0).lines().get(place).mark();
            all.add(new Missed(item.id(), item.title(), missing.size(), read.size(), commonest(missing)));
        }
        all.sort(Comparator.comparingInt(missed -> -missed.count));
        return all;
    }

    public double share() {
        return (double) count / outOf;
    }

    private static List<Told> commonest(List<Grade.Line> lines) {
        Map<String, Long> counts = lines.stream()
                .flatMap(line -> line.mark().reasons().stream()
                        .filter(reason -> reason.kind() != Reason.Kind.FOUND)
                        .map(Reason::text)
                        .distinct())
                .collect(Collectors.groupingBy(text -> text, TreeMap::new, Collectors.counting()));
        return counts.entrySet().stream()
                .map(entry -> new Told(entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparingLong(told -> -told.count))
                .limit(MOST_REASONS)
                .toList();
    }
}
