package org.isolab.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isolab.render.scene.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * Reads rows of {@code x y z} as people and spreadsheets write them: parted by spaces, tabs, commas or semicolons, with
 * decimal commas where commas do not part them. Empty rows, {@code #} comments and title rows are passed over. Under a
 * header that names x, y and z, the columns may stand in any order and among others.
 */
public final class PointFiles {
    private static final int LIMIT = 64 << 20;
    private static final List<String> AXES = List.of("x", "y", "z");

    private record Header(char separator, int width, List<Integer> places) {
        static @Nullable Header of(String row) {
            for (char separator : new char[] {';', '\t', ',', ' '}) {
                List<String> titles =
                        Cell.split(row, separator).stream().map(Cell::title).toList();
                if (titles.containsAll(AXES)) {
                    return new Header(
                            separator,
                            titles.size(),
                            AXES.stream().map(titles::indexOf).toList());
                }
            }
            return null;
        }

        /** A row of just three numbers may be parted in another way than its header. */
        List<Cell> coordinates(String row, List<Cell> filled) {
            List<Cell> cells = Cell.split(row, separator);
            if (filled.size() == 3 && filled.stream().allMatch(Cell::isNumber) && (width == 3 || cells.size() < 3)) {
                return places.stream()
                        .map(place -> filled.get((int)
                                places.stream().filter(other -> other < place).count()))
                        .toList();
            }
            boolean fits = places.stream().allMatch(place -> place < cells.size())
                    && cells.stream().skip(width).allMatch(cell -> cell.text().isEmpty());
            return fits ? places.stream().map(cells::get).toList() : filled;
        }
    }

    private PointFiles() {}

    public static List<Vec3> read(Path file) throws FileException {
        List<Vec3> points = new ArrayList<>();
        Header header = null;
        boolean titled = false;
        int line = 0;
        for (String written : (Iterable<String>) TextFiles.read(file, LIMIT).lines()::iterator) {
            line++;
            String row = Cell.data(written);
            Cell.checkLength(row, file, line);
            List<Cell> cells = filledCells(row);
            if (cells.isEmpty()) {
                continue;
            }
            boolean mayBeTitle =
                    points.isEmpty() && (header == null || cells.stream().noneMatch(Cell::isNumber));
            if (mayBeTitle && isTitle(cells)) {
                titled = true;
                header = header == null ? Header.of(row) : header;
            } else {
                points.add(point(header == null ? cells : header.coordinates(row, cells), file + ":" + line + ":"));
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
            return Optional.of(point(filledCells(row), ""));
        } catch (FileException notAPoint) {
            return Optional.empty();
        }
    }

    private static List<Cell> filledCells(String row) {
        List<Cell> spaced = filled(row.replace(';', ' '));
        boolean commasAreDecimal = row.contains(";")
                || (spaced.size() == 3
                        && spaced.stream().noneMatch(cell -> cell.text().endsWith(",")));
        if (commasAreDecimal || !row.contains(",")) {
            return spaced;
        }
        return row.contains("\"")
                ? Cell.split(row, ',').stream()
                        .filter(cell -> !cell.text().isEmpty())
                        .toList()
                : filled(row.replace(',', ' '));
    }

    private static List<Cell> filled(String row) {
        List<Cell> cells = Cell.split(row, ' ');
        cells.removeIf(cell -> cell.text().isEmpty());
        return cells;
    }

    /** A row of three that starts with a number, or has two, is rather a point with a slip in it. */
    private static boolean isTitle(List<Cell> cells) {
        long numbers = cells.stream().filter(Cell::isNumber).count();
        long words = cells.size() - numbers;
        if (cells.size() == 3) {
            return !cells.get(0).isNumber() && numbers <= 1;
        }
        return words > 0 && (numbers <= 1 || (numbers == 2 && words >= 2) || words > numbers);
    }

    private static Vec3 point(List<Cell> cells, String line) throws FileException {
        if (cells.size() != 3) {
            int column = cells.size() > 3 ? cells.get(3).column() : 1;
            throw FileException.because(line + column, "points.count", cells.size());
        }
        return new Vec3(number(cells.get(0), line), number(cells.get(1), line), number(cells.get(2), line));
    }

    private static double number(Cell cell, String line) throws FileException {
        double value = Typed.number(cell.text());
        if (!Double.isFinite(value)) {
            throw FileException.because(line + cell.column(), "points.number", cell.text());
        }
        return value;
    }
}
