package org.isolab.grading.gradebook;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.isolab.files.FileException;
import org.isolab.grading.Grade;
import org.isolab.grading.Points;
import org.isolab.grading.intake.Names;
import org.isolab.text.Texts;

/** A Moodle worksheet or a Canvas gradebook, as the instructor downloaded it. */
public final class Gradebook {
    private static final Texts TEXTS = Texts.of("grading");

    /**
     * The gradebook with the marks in it.
     *
     * @param fileName what to call it
     * @param marked how many rows got a mark
     * @param unmatched those who handed in work and have no row that is surely theirs
     * @param absent those who have a row and no work
     * @param locked those whose mark the course system does not let change
     */
    public record Filled(
            String fileName,
            String csv,
            int marked,
            double maximum,
            List<String> unmatched,
            List<String> absent,
            List<String> locked) {
        /** A sentence for the whole, and one for each list that is not empty. */
        public List<String> report() {
            List<String> lines = new ArrayList<>(List.of(TEXTS.get("book.marked", fileName, marked, maximum)));
            tell("book.unmatched", unmatched, lines);
            tell("book.absent", absent, lines);
            tell("book.locked", locked, lines);
            return lines;
        }

        private static void tell(String key, List<String> names, List<String> lines) {
            if (!names.isEmpty()) {
                lines.add(TEXTS.get(key, names.size(), String.join("; ", names)));
            }
        }
    }

    private final Cells cells;
    private final Layout layout;
    private final double cap;

    private Gradebook(Cells cells, Layout layout, double cap) {
        this.cells = cells;
        this.layout = layout;
        this.cap = cap;
    }

    /**
     * Reads it to take scores out of {@code cap}.
     *
     * @param assignment the number or a part of the title of Canvas's column; may be empty if there is only one
     */
    public static Gradebook read(Path file, String assignment, double cap) throws FileException {
        Cells cells = cellsOf(file);
        return new Gradebook(cells, Moodle.fits(cells) ? new Moodle(cells) : new Canvas(cells, assignment, cap), cap);
    }

    /** The titles of the columns to choose from; none for Moodle. */
    public static List<String> assignments(Path file) throws FileException {
        Cells cells = cellsOf(file);
        return Moodle.fits(cells) ? List.of() : Canvas.assignments(cells);
    }

    private static Cells cellsOf(Path file) throws FileException {
        return Cells.read(file, cells -> Moodle.fits(cells) || Canvas.fits(cells))
                .orElseThrow(() -> new FileException(file.toString(), TEXTS.get("book.unknown")));
    }

    /** Scales each score to the row's maximum. Every other cell stays as it is. */
    public Filled fill(List<Grade> grades) {
        Map<Layout.Row, List<Grade>> claims = claims(grades);
        Cells filled = cells.copy();
        Set<String> placed = new HashSet<>();
        List<String> absent = new ArrayList<>();
        List<String> locked = new ArrayList<>();
        int marked = 0;
        for (Layout.Row row : layout.rows()) {
            List<Grade> all = claims.getOrDefault(row, List.of());
            // A wrong file beside the right one does not put it in doubt.
            List<Grade> claimants = all.size() > 1
                    ? all.stream().filter(grade -> !grade.isUnread()).toList()
                    : all;
            if (all.isEmpty()) {
                absent.add(row.name());
            }
            if (claimants.size() != 1) {
                continue;
            }
            Grade grade = claimants.get(0);
            placed.add(grade.student().key());
            if (row.locked()) {
                locked.add(row.name());
            } else {
                double scaled = cap > 0 ? grade.score() / cap * row.maximum() : 0;
                double mark = Math.min(row.maximum(), Points.rounded(scaled, 2).doubleValue());
                layout.put(filled, row, Points.text(mark), grade, cap);
                marked++;
            }
        }
        List<String> unmatched = grades.stream()
                .filter(grade -> !placed.contains(grade.student().key()))
                .map(Grade::name)
                .toList();
        String name = layout.origin().name().toLowerCase(Locale.ROOT) + ".csv";
        return new Filled(
                name,
                filled.written(),
                marked,
                layout.rows().stream().mapToDouble(Layout.Row::maximum).max().orElse(cap),
                unmatched,
                absent,
                locked);
    }

    /** By team, else by the system's own number. Only work that has no such number goes by a name that is unique. */
    private Map<Layout.Row, List<Grade>> claims(List<Grade> grades) {
        Map<String, List<Layout.Row>> byTeam = rowsBy(row -> Names.key(row.group()));
        Map<String, List<Layout.Row>> byId = rowsBy(Layout.Row::id);
        Map<String, List<Layout.Row>> byName = rowsBy(row -> Names.key(row.name()));
        Map<Layout.Row, List<Grade>> numbered = new HashMap<>();
        Map<Layout.Row, List<Grade>> named = new HashMap<>();
        for (Grade grade : grades) {
            if (grade.student().origin() == layout.origin()) {
                List<Layout.Row> own = byId.getOrDefault(grade.student().id(), List.of());
                byTeam.getOrDefault(Names.key(grade.name()), own).forEach(row -> claim(numbered, row, grade));
            } else {
                List<Layout.Row> signed = byName.getOrDefault(
                        Names.key(grade.result().submission().signature()), List.of());
                List<Layout.Row> rows = byName.getOrDefault(Names.key(grade.name()), signed);
                if (rows.size() == 1) {
                    claim(named, rows.get(0), grade);
                }
            }
        }
        named.putAll(numbered);
        return named;
    }

    private static void claim(Map<Layout.Row, List<Grade>> claims, Layout.Row row, Grade grade) {
        claims.computeIfAbsent(row, first -> new ArrayList<>()).add(grade);
    }

    private Map<String, List<Layout.Row>> rowsBy(Function<Layout.Row, String> key) {
        return layout.rows().stream().filter(row -> !key.apply(row).isEmpty()).collect(Collectors.groupingBy(key));
    }
}
