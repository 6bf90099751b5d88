package org.isolab.grading.gradebook;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.isolab.files.FileException;
import org.isolab.files.TextFiles;
import org.isolab.text.Texts;

/** A CSV file's cells, with the row that heads them. */
final class Cells {
    private static final Texts TEXTS = Texts.of("grading");
    private static final int LIMIT = 16 << 20;
    private static final int MOST_ROWS = 100_000;
    private static final int MOST_CELLS = 1_000_000;
    private static final String SEPARATORS = ",;\t|";
    private static final int MOST_TITLE_ROWS = 20;
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\p{Cf}]+");
    private static final Pattern FRACTION = Pattern.compile("-?\\d+,\\d{1,2}");

    private final String file;
    private final List<List<String>> rows;
    private final int head;

    private Cells(String file, List<List<String>> rows, int head) {
        this.file = file;
        this.rows = rows;
        this.head = head;
    }

    /** Tries each separator that a spreadsheet saves with, until some row is the head that is looked for. */
    static Optional<Cells> read(Path file, Predicate<Cells> isKnown) throws FileException {
        if (file.toString().toLowerCase(Locale.ROOT).matches(".*\\.(xlsx?|ods)")) {
            throw new FileException(file.toString(), TEXTS.get("book.not.csv"));
        }
        String text = TextFiles.read(file, LIMIT);
        if (text.chars().filter(letter -> letter == '\n').count() > MOST_ROWS
                || text.chars()
                                .filter(letter -> SEPARATORS.indexOf(letter) >= 0)
                                .count()
                        > MOST_CELLS) {
            throw new FileException(file.toString(), TEXTS.get("book.large", MOST_ROWS, MOST_CELLS));
        }
        for (int choice = 0; choice < SEPARATORS.length(); choice++) {
            char separator = SEPARATORS.charAt(choice);
            List<List<String>> rows = new ArrayList<>();
            long broken = parse(text, separator, rows);
            for (int head = 0; head < Math.min(rows.size(), MOST_TITLE_ROWS); head++) {
                var cells = new Cells(file.toString(), rows, head);
                if (isKnown.test(cells)) {
                    if (broken > 0) {
                        throw new FileException(file + ":" + broken, TEXTS.get("book.quotes"));
                    }
                    return Optional.of(cells.tidied(separator));
                }
            }
        }
        return Optional.empty();
    }

    /** Undoes what a spreadsheet does and an import trips on: spaces round a title, and decimal commas. */
    private Cells tidied(char separator) {
        rows.get(head).replaceAll(String::strip);
        if (separator != ',') {
            rows.forEach(
                    row -> row.replaceAll(cell -> FRACTION.matcher(cell).matches() ? cell.replace(',', '.') : cell));
        }
        return this;
    }

    /** Returns the row at which it could read no further, or 0. */
    private static long parse(String text, char separator, List<List<String>> rows) {
        CSVFormat format = CSVFormat.RFC4180.builder().setDelimiter(separator).get();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            parser.forEach(row -> rows.add(new ArrayList<>(row.toList())));
            return 0;
        } catch (IOException | UncheckedIOException unclosed) {
            return rows.size() + 1L;
        }
    }

    /** With a byte-order mark, without which Excel reads UTF-8 as the system's code page. */
    static String written(List<List<String>> rows, char separator) {
        var text = new StringBuilder("\uFEFF");
        try (var printer = new CSVPrinter(
                text, CSVFormat.RFC4180.builder().setDelimiter(separator).get())) {
            printer.printRecords(rows);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    Cells copy() {
        List<List<String>> copies = new ArrayList<>();
        rows.forEach(row -> copies.add(new ArrayList<>(row)));
        return new Cells(file, copies, head);
    }

    /** As the course systems import by default, however it was saved: in UTF-8, with commas, from its head on. */
    String written() {
        return written(
                rows.subList(head, rows.size()).stream()
                        .filter(row -> !String.join("", row).isBlank())
                        .toList(),
                ',');
    }

    int head() {
        return head;
    }

    int height() {
        return rows.size();
    }

    int width() {
        return rows.get(head).size();
    }

    /** The first column that has one of these titles, given in lower case, or -1. */
    int column(String... titles) {
        for (int column = 0; column < width(); column++) {
            if (List.of(titles).contains(get(head, column).toLowerCase(Locale.ROOT))) {
                return column;
            }
        }
        return -1;
    }

    /** Without spaces round it; empty where the row or the column is missing. */
    String get(int row, int column) {
        return SPACES.matcher(raw(row, column)).replaceAll(" ").strip();
    }

    String raw(int row, int column) {
        return column >= 0 && column < rows.get(row).size() ? rows.get(row).get(column) : "";
    }

    void set(int row, int column, String text) {
        List<String> cells = rows.get(row);
        while (cells.size() < Math.max(width(), column + 1)) {
            cells.add("");
        }
        cells.set(column, text);
    }

    FileException mistake(int row, int column, String key, Object... arguments) {
        return new FileException(file + ":" + (row + 1) + ":" + (column + 1), TEXTS.get(key, arguments));
    }
}
