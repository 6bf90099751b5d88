package org.isolab.ui.conics;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.isolab.conic.Figure;
import org.isolab.conic.Figure.Line;
import org.isolab.conic.Figure.Point;
import org.isolab.conic.drawing.Sheet;
import org.isolab.conic.sketch.Item;
import org.isolab.conic.sketch.Operation;
import org.isolab.conic.sketch.Plane;
import org.isolab.conic.sketch.Sketch;

/** A place under the pointer, and the things within reach of it. */
record Spot(BoardState state, Sheet sheet, Point place) {
    /** In pixels. */
    static final double REACH = 10;

    Sketch sketch() {
        return state.sketch();
    }

    Figure figure(String name) {
        return Objects.requireNonNull(state.figures().get(name));
    }

    Optional<String> point() {
        return near(true).stream().findFirst();
    }

    /** Lines and circles, the nearest first. */
    List<String> curves() {
        return near(false);
    }

    Optional<String> thing() {
        return point().or(() -> curves().stream().findFirst());
    }

    private List<String> near(boolean points) {
        return state.figures().entrySet().stream()
                .filter(entry -> entry.getValue() instanceof Point == points && pixelsTo(entry.getValue()) <= REACH)
                .sorted(Comparator.comparingDouble(entry -> pixelsTo(entry.getValue())))
                .map(Map.Entry::getKey)
                .toList();
    }

    double pixelsTo(Figure figure) {
        Point pixel = sheet.pixel(place);
        if (figure instanceof Point point) {
            return sheet.pixel(point).distanceTo(pixel) / (point.isFinite() ? 1 : 2);
        }
        if (figure instanceof Line line && !line.isFinite()) {
            return Math.min(
                    Math.min(pixel.x(), sheet.width() - pixel.x()), Math.min(pixel.y(), sheet.height() - pixel.y()));
        }
        return figure.distanceTo(place) * sheet.scale();
    }

    /** The place, with no more digits than a pixel can tell. */
    Point rounded() {
        return Point.at(rounded(place.x()), rounded(place.y()));
    }

    double rounded(double length) {
        return rounded(length, (int) Math.ceil(Math.log10(sheet.scale())));
    }

    static double rounded(double number, int decimals) {
        return BigDecimal.valueOf(number)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .doubleValue();
    }

    /** The point that a click here means, if there is none yet: a crossing, a point on a curve, or a free one. */
    Item newPoint() {
        String name = sketch().nameFor(Operation.FREE);
        List<Double> numbers = List.of(rounded().x(), rounded().y());
        return crossing()
                .orElseGet(() -> curves().stream()
                        .filter(curve -> Double.isFinite(figure(curve).distanceTo(place)))
                        .findFirst()
                        .map(curve -> new Item(name, Operation.ON, List.of(curve), numbers))
                        .orElse(new Item(name, Operation.FREE, List.of(), numbers)));
    }

    /** The nearest crossing of two curves that is within reach. */
    Optional<Item> crossing() {
        List<String> curves = curves();
        Optional<Item> best = Optional.empty();
        double least = 1.5 * REACH;
        for (int second = 1; second < curves.size(); second++) {
            for (String first : curves.subList(0, second)) {
                for (Map.Entry<Point, Item> crossing :
                        crossings(first, curves.get(second)).entrySet()) {
                    if (crossing.getKey().isFinite() && pixelsTo(crossing.getKey()) < least) {
                        least = pixelsTo(crossing.getKey());
                        best = Optional.of(crossing.getValue());
                    }
                }
            }
        }
        return best;
    }

    /** The crossings of two curves that are not points yet, each with the item that would make it one. */
    Map<Point, Item> crossings(String one, String other) {
        List<Point> ends = Plane.crossings(figure(one), figure(other));
        String name = sketch().nameFor(Operation.MEET);
        Map<Point, Item> fresh = new LinkedHashMap<>();
        for (int index = 0; index < ends.size(); index++) {
            if (pointAt(ends.get(index)).isPresent()) {
                continue;
            }
            // "The other one" stays right however the givens move; a numbered one may swap with its twin.
            Optional<String> twin = ends.size() == 2 ? pointAt(ends.get(1 - index)) : Optional.empty();
            List<Double> which = ends.size() == 2 ? List.of(index + 1.0) : List.of();
            fresh.put(
                    ends.get(index),
                    twin.map(known -> new Item(name, Operation.OTHER, List.of(one, other, known), List.of()))
                            .orElse(new Item(name, Operation.MEET, List.of(one, other), which)));
        }
        return fresh;
    }

    private Optional<String> pointAt(Point where) {
        return state.figures().entrySet().stream()
                .filter(entry -> entry.getValue() instanceof Point point
                        && where.isFinite()
                        && point.distanceTo(where) * sheet.scale() < 1e-6)
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
