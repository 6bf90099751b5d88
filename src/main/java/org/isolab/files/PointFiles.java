package org.isolab.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.isolab.render.scene.Vec3;

/**
 * Reads rows of {@code x y z} as people and spreadsheets write them: parted by spaces, tabs, commas or semicolons, with
 * decimal commas where commas do not part them. Empty rows, {@code #} comments and title rows are passed over.
 */
public final class PointFiles {
    private static final int LIMIT = 64 << 20;
    private static final Pattern CELL = Pattern.compile("[^\\h;\"]+");
    private static final Pattern COMMA_PARTED_CELL = Pattern.compile("[^\\h;\",]+");
    private static final Pattern NUMBER = Pattern.compile("[-+−]?(\\d+([.,]\\d+|\\.)?|\\.\\d+)([eE][-+]?\\d+)?");

    private PointFiles() {}

    public static List<Vec3> read(Path file) throws FileException {
        List<Vec3> points = new ArrayList<>();
        boolean titled = false;
        int line = 0;
        for (String row : (Iterable<String>) TextFiles.read(file, LIMIT).lines()::iterator) {
            line++;
            List<MatchResult> cells = cells(row);
            if (cells.isEmpty()) {
                continue;
            }
            if (points.isEmpty() && isTitle(cells)) {
                titled = true;
            } else {
                points.add(point(cells, file + ":" + line + ":"));
            }
        }
        if (titled && points.isEmpty()) {
            throw FileException.because(file + ":1:1", "points.none");
        }
        return points;
    }

    /** Reads one row, such as {@code 1,0,-0.5}. */
    public static Optional<Vec3> parse(String row) {
        try {
            return Optional.of(point(cells(row), ""));
        } catch (FileException notAPoint) {
            return Optional.empty();
        }
    }

    private static List<MatchResult> cells(String row) {
        int comment = row.indexOf('#');
        String data = comment < 0 ? row : row.substring(0, comment);
        List<MatchResult> cells = CELL.matcher(data).results().toList();
        boolean commasAreDecimal = data.contains(";")
                || (cells.size() == 3
                        && cells.stream().noneMatch(cell -> cell.group().endsWith(",")));
        return commasAreDecimal || !data.contains(",")
                ? cells
                : COMMA_PARTED_CELL.matcher(data).results().toList();
    }

    private static boolean isTitle(List<MatchResult> cells) {
        return !isNumber(cells.get(0))
                && cells.stream().filter(PointFiles::isNumber).count() <= 1;
    }

    private static boolean isNumber(MatchResult cell) {
        return NUMBER.matcher(cell.group()).matches();
    }

    private static Vec3 point(List<MatchResult> cells, String line) throws FileException {
        if (cells.size() != 3) {
            int column = cells.size() > 3 ? cells.get(3).start() + 1 : 1;
            throw FileException.because(line + column, "points.count", cells.size());
        }
        return new Vec3(number(cells.get(0), line), number(cells.get(1), line), number(cells.get(2), line));
    }

    private static double number(MatchResult cell, String line) throws FileException {
        double value = isNumber(cell)
                ? Double.parseDouble(cell.group().replace(',', '.').replace('−', '-'))
                : Double.NaN;
        if (!Double.isFinite(value)) {
            throw FileException.because(line + (cell.start() + 1), "points.number", cell.group());
        }
        return value;
    }
}
