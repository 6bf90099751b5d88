package org.isolab.conic.sketch;

import java.util.Arrays;
import java.util.List;
import org.isolab.conic.Figure;
import org.isolab.conic.Figure.Line;
import org.isolab.conic.Figure.Point;

/**
 * One line of a sketch: a named thing, and how it is made from earlier ones.
 *
 * @param words the names of its inputs; for a known thing, the feature and perhaps a given
 */
public record Item(String name, Operation operation, List<String> words, List<Double> numbers) {
    public Item {
        words = List.copyOf(words);
        numbers = List.copyOf(numbers);
    }

    public static Item given(String name, Figure figure) {
        List<Double> numbers = Arrays.stream(figure.numbers())
                .map(number -> number + 0.0)
                .boxed()
                .toList();
        return figure instanceof Point point
                ? new Item(name, Operation.POINT, List.of(), point.w() == 1 ? numbers.subList(0, 2) : numbers)
                : new Item(name, Operation.TANGENT, List.of(), numbers);
    }

    public List<String> inputs() {
        return operation == Operation.KNOWN ? words.subList(1, words.size()) : words;
    }

    /** Of a given, or of a point that is placed by hand. */
    public Figure written() {
        double last = numbers.size() > 2 ? numbers.get(2) : 1;
        return operation == Operation.TANGENT
                ? new Line(numbers.get(0), numbers.get(1), last)
                : new Point(numbers.get(0), numbers.get(1), last);
    }

    public Item placedAt(Point point) {
        return new Item(name, operation, words, List.of(point.x(), point.y()));
    }

    public Item named(String other) {
        return new Item(other, operation, words, numbers);
    }

    Feature feature() {
        return Feature.named(words.get(0)).orElseThrow();
    }

    /** The letter p, l or c, as it is a point, a line or a circle. */
    char shape() {
        return switch (operation) {
            case TANGENT, LINE, PARALLEL, PERPENDICULAR -> 'l';
            case CIRCLE -> 'c';
            case KNOWN -> feature().isPoint() ? 'p' : 'l';
            default -> 'p';
        };
    }
}
