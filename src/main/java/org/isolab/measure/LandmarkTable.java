package org.isolab.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.isolab.files.Cell;
import org.isolab.files.FileException;
import org.isolab.files.Typed;
import org.isolab.render.scene.Vec3;
import org.isolab.text.Texts;

/** Rows of text that hold points: {@code x y z}, perhaps under a header, or beside a label, a number or a normal. */
final class LandmarkTable {
    private static final Pattern BRACKETS = Pattern.compile("[()\\[\\]]");
    private static final int MOST_ROWS = 20 * Curve.MOST_POINTS;
    private static final List<List<String>> HEADERS =
            List.of(List.of("x", "y", "z"), List.of("r", "a", "s"), List.of("l", "p", "s"));

    private record Row(int line, List<Cell> cells) {
        long numbers() {
            return cells.stream().filter(Cell::isNumber).count();
        }
    }

    private final String name;
    private final List<Row> rows = new ArrayList<>();

    /** Where x, y and z stand; empty if each row must be searched for them. */
    private List<Integer> columns = List.of();

    private boolean medical;

    private LandmarkTable(String name, String text, boolean commas) throws FileException {
        this.name = name;
        long filled = text.lines().filter(row -> !row.isBlank()).count();
        if (filled > MOST_ROWS) {
            throw new FileException(name, Texts.of("measure").get("points.many", filled, Curve.MOST_POINTS));
        }
        List<String> lines =
                text.lines().map(row -> Cell.data(row).isBlank() ? "" : row).toList();
        // One semicolon in a label does not make a table of semicolons.
        boolean semicolons = 3 * lines.stream().filter(row -> row.contains(";")).count()
                > lines.stream().filter(row -> !row.isEmpty()).count();
        for (int line = 0; line < lines.size(); line++) {
            String row = lines.get(line);
            Cell.checkLength(row, name, line + 1);
            if (!row.isEmpty()) {
                rows.add(new Row(
                        line + 1, commas ? cells(row, ',') : cells(row.replaceFirst("\\s#.*", ""), semicolons)));
            }
        }
    }

    static Landmarks read(String name, String text) throws FileException {
        LandmarkTable table = new LandmarkTable(name, text, false);
        table.rows.removeIf(
                row -> row.cells().stream().allMatch(cell -> cell.text().isEmpty()));
        int first = 0;
        while (first < table.rows.size() && table.isHeader(table.rows.get(first))) {
            first++;
            table.takeHeader(table.rows.get(first - 1), table.rows.subList(first, table.rows.size()));
        }
        table.rows.subList(0, first).clear();
        if (table.columns.isEmpty() && table.isNumbered()) {
            table.columns = List.of(1, 2, 3);
        }
        return table.points();
    }

    /** 3D Slicer's fiducials: an id, then the coordinates. */
    static Landmarks readFiducials(String name, String text) throws FileException {
        LandmarkTable table = new LandmarkTable(name, text, true);
        table.columns = List.of(1, 2, 3);
        table.medical = true;
        return table.points();
    }

    /** Commas part the cells unless something else does, and then they are decimal. */
    private static List<Cell> cells(String row, boolean semicolons) {
        if (row.contains(";")
                && (semicolons
                        || cells(row, ';').stream().filter(Cell::isNumber).count() >= 3)) {
            return cells(row, ';');
        }
        List<Cell> spaced = cells(row, ' ');
        boolean byCommas = row.contains(",")
                && spaced.stream()
                                .filter(cell -> cell.isNumber() && !cell.text().endsWith(","))
                                .count()
                        < 3;
        if (byCommas) {
            return cells(row, ',');
        }
        return row.contains("\t")
                ? cells(row, '\t')
                : spaced.stream().filter(cell -> !cell.text().equals(",")).toList();
    }

    /** Brackets round a point are dropped. Round one number they are an accountant's minus, and stay to be refused. */
    private static List<Cell> cells(String row, char separator) {
        return Cell.split(row, separator).stream()
                .map(cell -> cell.text().matches("\\([\\d.,]+\\)")
                        ? cell
                        : new Cell(BRACKETS.matcher(cell.text()).replaceAll("").strip(), cell.column()))
                .toList();
    }

    /** A title may hold a number or two, and some programs start with the number of points. */
    private boolean isHeader(Row row) {
        if (row.numbers() == 0 || !columns.isEmpty()) {
            return row.numbers() == 0;
        }
        return row.cells().size() == 3
                ? row.numbers() == 1 && !row.cells().get(0).isNumber()
                : row.numbers() == 1 || (row.numbers() == 2 && row.cells().size() > 4);
    }

    private void takeHeader(Row header, List<Row> below) {
        List<String> titles = header.cells().stream().map(Cell::title).toList();
        boolean fits = !below.isEmpty() && below.get(0).cells().size() == titles.size();
        for (List<String> axes : HEADERS) {
            if (fits && titles.containsAll(axes)) {
                columns = axes.stream().map(titles::indexOf).toList();
                medical = !axes.contains("x");
                return;
            }
        }
    }

    /** Whether each row starts with a whole number of its own, before its coordinates. */
    private boolean isNumbered() {
        if (rows.isEmpty()
                || !rows.stream()
                        .allMatch(row -> (row.numbers() == 4 || row.numbers() == 7)
                                && row.cells().get(0).text().matches("\\d{1,9}"))) {
            return false;
        }
        return rows.stream().map(row -> row.cells().get(0).text()).distinct().count() == rows.size();
    }

    private Landmarks points() throws FileException {
        List<Vec3> points = new ArrayList<>();
        for (Row row : rows) {
            List<Integer> places = columns.isEmpty() ? search(row) : columns;
            points.add(new Vec3(number(row, places.get(0)), number(row, places.get(1)), number(row, places.get(2))));
        }
        return new Landmarks(points, medical);
    }

    /** The first three numbers in a row; failing that, the cells in which the fault most likely lies. */
    private static List<Integer> search(Row row) {
        List<Cell> cells = row.cells();
        int first = IntStream.range(0, cells.size() - 2)
                .filter(start -> cells.subList(start, start + 3).stream().allMatch(Cell::isNumber))
                .findFirst()
                .orElse(cells.size() > 3 && !cells.get(0).isNumber() ? 1 : 0);
        return List.of(first, first + 1, first + 2);
    }

    private double number(Row row, int place) throws FileException {
        Texts texts = Texts.of("files");
        if (place >= row.cells().size()) {
            throw new FileException(name + ":" + row.line() + ":1", texts.get("points.count", row.numbers()));
        }
        Cell cell = row.cells().get(place);
        double value = Typed.number(cell.text());
        if (!LandmarkFiles.isCoordinate(value)) {
            throw new FileException(
                    name + ":" + row.line() + ":" + cell.column(), texts.get("points.number", cell.text()));
        }
        return value;
    }
}
