package org.isolab.conic.sketch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isolab.conic.Conic;
import org.isolab.conic.Figure;
import org.isolab.conic.Figure.Line;
import org.isolab.conic.Figure.Point;
import org.isolab.conic.Problem;
import org.isolab.conic.solver.Solution;

/** Up to five givens and the things made from them, in order. It never changes; each edit gives another. */
public record Sketch(List<Item> items) {
    public static final Sketch EMPTY = new Sketch(List.of());
    public static final int MOST_ITEMS = 1000;

    private static final String POINT_LETTERS = "PQRSTUWXYZ";

    public Sketch {
        items = List.copyOf(items);
    }

    public Optional<Item> item(String name) {
        return items.stream().filter(item -> item.name().equals(name)).findFirst();
    }

    /** The points, then the tangents. */
    public List<Item> givens() {
        return items.stream()
                .filter(item -> item.operation().isGiven())
                .sorted(Comparator.comparing(Item::operation))
                .toList();
    }

    public Problem problem() {
        List<Point> points = new ArrayList<>();
        List<Line> lines = new ArrayList<>();
        for (Item given : givens()) {
            if (given.written() instanceof Point point) {
                points.add(point);
            } else if (given.written() instanceof Line line) {
                lines.add(line);
            }
        }
        return new Problem(points, lines);
    }

    /**
     * Constructs the conics of the givens.
     *
     * @throws ConicException if they are too few, or invalid
     */
    public Solution solve() {
        return Solution.of(problem(), givens().stream().map(Item::name).toList());
    }

    /** The given line through a given point, or the given point on a given line. */
    public Optional<Item> contactOf(Item given) {
        return givens().stream()
                .filter(other -> other.operation() != given.operation())
                .filter(other ->
                        touch(given.written().numbers(), other.written().numbers()))
                .findFirst();
    }

    private static boolean touch(double[] one, double[] other) {
        double size = Math.hypot(one[0], one[1]) * Math.hypot(other[0], other[1]) + Math.abs(one[2] * other[2]);
        return Math.abs(one[0] * other[0] + one[1] * other[1] + one[2] * other[2]) <= 1e-13 * size;
    }

    /** With the item in place of its namesake, or else at the end. */
    public Sketch with(Item item) {
        List<Item> changed = new ArrayList<>(items);
        changed.replaceAll(old -> old.name().equals(item.name()) ? item : old);
        if (item(item.name()).isEmpty()) {
            changed.add(item);
        }
        return new Sketch(changed);
    }

    /** Without the thing and all that rests on it. */
    public Sketch without(String name) {
        Set<String> gone = new HashSet<>(Set.of(name));
        for (Item item : items) {
            if (item.inputs().stream().anyMatch(gone::contains)) {
                gone.add(item.name());
            }
        }
        return new Sketch(
                items.stream().filter(item -> !gone.contains(item.name())).toList());
    }

    /** The first name of its kind that is free. */
    public String nameFor(Operation operation) {
        Stream<String> numbers = IntStream.iterate(1, number -> number + 1).mapToObj(Integer::toString);
        Stream<String> usual =
                switch (operation) {
                    case POINT -> Problem.POINT_NAMES.stream();
                    case TANGENT -> Problem.LINE_NAMES.stream();
                    case LINE, PARALLEL, PERPENDICULAR, CIRCLE -> Stream.empty();
                    default -> POINT_LETTERS.chars().mapToObj(Character::toString);
                };
        String stem =
                switch (operation) {
                    case TANGENT, LINE, PARALLEL, PERPENDICULAR -> "l";
                    case CIRCLE -> "c";
                    default -> "P";
                };
        Set<String> taken = items.stream().map(Item::name).collect(Collectors.toSet());
        return Stream.concat(usual, numbers.map(number -> stem + number))
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }

    /** Every thing that exists at present, by name. The conics supply the known things. */
    public Map<String, Figure> figures(List<Conic> conics) {
        Map<String, Figure> figures = new LinkedHashMap<>();
        for (Item item : items) {
            if (figures.keySet().containsAll(item.inputs())) {
                List<Figure> inputs = item.inputs().stream().map(figures::get).toList();
                Plane.make(item, inputs, conics).ifPresent(figure -> figures.put(item.name(), figure));
            }
        }
        return figures;
    }
}
