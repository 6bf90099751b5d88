package org.isolab.conic.sketch;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isolab.conic.ConicException;
import org.isolab.conic.Problem;
import org.isolab.files.Typed;

/** A sketch as a file: a first line with the version, then {@code name = operation inputs numbers} for each thing. */
public final class SketchText {
    public static final String EXTENSION = "conic";

    private static final String SIGNATURE = "isolab conics";
    private static final int VERSION = 1;
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\p{N}'′]{0,15}");
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d{1,40}(\\.\\d{0,60})?|\\.\\d{1,60})([eE][-+]?\\d{1,2})?");

    private SketchText() {}

    public static String write(Sketch sketch) {
        if (sketch.items().isEmpty()) {
            return "";
        }
        var text = new StringJoiner("\n", "", "\n").add(SIGNATURE + " " + VERSION);
        for (Item item : sketch.items()) {
            var line = new StringJoiner(" ")
                    .add(item.name())
                    .add("=")
                    .add(item.operation().key());
            item.words().forEach(line::add);
            item.numbers().forEach(number -> line.add(number(number)));
            text.add(line.toString());
        }
        return text.toString();
    }

    /** The shortest text that reads back as the number. */
    public static String number(double value) {
        return Math.abs(value) < 1e-99 ? "0" : Double.toString(value).replaceFirst("\\.0(?=$|E)", "");
    }

    /** Empty if the word is no number. It may have a decimal comma. */
    public static Optional<Double> number(String word) {
        String plain = Typed.plain(word).replace(',', '.');
        return NUMBER.matcher(plain).matches() ? Optional.of(Double.parseDouble(plain)) : Optional.empty();
    }

    /**
     * Reads a text; a blank one is an empty sketch.
     *
     * @throws ConicException with the line of the first mistake
     */
    public static Sketch read(String text) {
        Map<String, Item> items = new LinkedHashMap<>();
        boolean signed = false;
        int number = 0;
        for (String line : (Iterable<String>) text.lines()::iterator) {
            number++;
            String content = Typed.plain(line.contains("#") ? line.substring(0, line.indexOf('#')) : line)
                    .strip();
            try {
                if (!content.isEmpty() && signed) {
                    Item item = item(List.of(SPACES.split(content.replace("=", " = "))));
                    check(item, items);
                    items.put(item.name(), item);
                } else if (!content.isEmpty()) {
                    checkSignature(SPACES.matcher(content).replaceAll(" ").toLowerCase(Locale.ROOT));
                    signed = true;
                }
            } catch (ConicException mistake) {
                throw mistake.onLine(number);
            }
        }
        return new Sketch(List.copyOf(items.values()));
    }

    private static void checkSignature(String line) {
        if (!line.equals(SIGNATURE + " " + VERSION)) {
            throw new ConicException(line.matches(SIGNATURE + " \\d+") ? "sketch.newer" : "sketch.signature");
        }
    }

    private static Item item(List<String> words) {
        if (words.size() < 3
                || !words.get(1).equals("=")
                || !NAME.matcher(words.get(0)).matches()) {
            throw new ConicException("sketch.form");
        }
        Operation operation = Stream.of(Operation.values())
                .filter(known -> known.key().equalsIgnoreCase(words.get(2)))
                .findFirst()
                .orElseThrow(() -> new ConicException("sketch.operation", words.get(2)));
        List<String> names = new ArrayList<>();
        List<Double> numbers = new ArrayList<>();
        for (String word : words.subList(3, words.size())) {
            // In "point 1, 2" the comma parts the numbers.
            number(word.replaceFirst("[,;]$", "")).ifPresentOrElse(numbers::add, () -> names.add(word));
        }
        if (operation == Operation.KNOWN && numbers.isEmpty()) {
            numbers.add(1.0);
        }
        return new Item(words.get(0), operation, names, numbers);
    }

    private static void check(Item item, Map<String, Item> earlier) {
        Operation operation = item.operation();
        if (earlier.containsKey(item.name())) {
            throw new ConicException("sketch.twice", item.name());
        }
        if (earlier.size() >= Sketch.MOST_ITEMS) {
            throw new ConicException("sketch.limit", Sketch.MOST_ITEMS);
        }
        if (operation.isGiven()
                && new Sketch(List.copyOf(earlier.values())).givens().size() == Problem.CONDITIONS) {
            throw new ConicException("sketch.givens");
        }
        String shapes = operation == Operation.KNOWN ? shapesOfKnown(item) : operation.inputs;
        List<Double> numbers = item.numbers();
        boolean choice = operation.mostNumbers == 1;
        if (item.inputs().size() != shapes.length()
                || numbers.size() < operation.fewestNumbers
                || numbers.size() > operation.mostNumbers
                || (choice && numbers.stream().anyMatch(which -> which < 1 || which > 16 || which % 1 != 0))) {
            throw usage(operation);
        }
        for (int index = 0; index < shapes.length(); index++) {
            Item input = earlier.get(item.inputs().get(index));
            if (input == null) {
                throw new ConicException("sketch.unknown", item.inputs().get(index));
            }
            char wanted = shapes.charAt(index);
            if (wanted == 'k' ? input.shape() == 'p' : input.shape() != wanted) {
                throw usage(operation);
            }
        }
    }

    private static String shapesOfKnown(Item item) {
        Feature feature =
                item.words().stream().findFirst().flatMap(Feature::named).orElseThrow(() -> usage(Operation.KNOWN));
        return !feature.needsGiven() ? "" : feature.isPoint() ? "l" : "p";
    }

    private static ConicException usage(Operation operation) {
        return new ConicException("sketch.usage." + operation.key());
    }
}
