package org.isolab.ui.conics;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isolab.conic.Figure.Line;
import org.isolab.conic.sketch.Item;
import org.isolab.conic.sketch.Operation;
import org.isolab.conic.sketch.Sketch;

/**
 * What a click with a constructing tool comes to. The same answer is the preview under the pointer.
 *
 * @param held the thing chosen so far, while the tool waits for a second
 * @param touched what the click lands on or makes
 */
record Click(Sketch sketch, Optional<String> held, List<String> touched) {
    static Click of(Tool tool, Optional<String> held, Spot spot) {
        return switch (tool) {
            case POINT -> point(spot).done();
            case LINE -> twoPoints(Operation.LINE, held, spot);
            case CIRCLE -> twoPoints(Operation.CIRCLE, held, spot);
            case MIDPOINT -> twoPoints(Operation.MIDPOINT, held, spot);
            case PARALLEL -> lineAndPoint(Operation.PARALLEL, held, spot);
            case PERPENDICULAR -> lineAndPoint(Operation.PERPENDICULAR, held, spot);
            case INTERSECTION -> intersection(held, spot);
            default -> holding(spot, Optional.empty());
        };
    }

    private static Click holding(Spot spot, Optional<String> name) {
        return new Click(spot.sketch(), name, name.stream().toList());
    }

    private static Click point(Spot spot) {
        if (spot.point().isPresent()) {
            return holding(spot, spot.point());
        }
        Item point = spot.newPoint();
        return new Click(spot.sketch().with(point), Optional.of(point.name()), List.of(point.name()));
    }

    private static Click twoPoints(Operation operation, Optional<String> held, Spot spot) {
        Click second = point(spot);
        return held.isEmpty() || held.equals(second.held)
                ? second
                : second.then(operation, held.get(), second.held.orElseThrow());
    }

    /** In either order. */
    private static Click lineAndPoint(Operation operation, Optional<String> held, Spot spot) {
        Optional<String> line = spot.curves().stream()
                .filter(name -> spot.figure(name) instanceof Line)
                .findFirst();
        if (held.isEmpty()) {
            return holding(spot, spot.point().or(() -> line));
        }
        if (spot.figure(held.get()) instanceof Line) {
            Click point = point(spot);
            return point.then(operation, held.get(), point.held.orElseThrow());
        }
        return line.isEmpty() ? holding(spot, held) : holding(spot, line).then(operation, line.get(), held.get());
    }

    private static Click intersection(Optional<String> held, Spot spot) {
        if (held.isEmpty()) {
            return spot.point().isEmpty() && spot.crossing().isPresent()
                    ? point(spot).done()
                    : holding(spot, spot.curves().stream().findFirst());
        }
        Optional<String> other =
                spot.curves().stream().filter(name -> !name.equals(held.get())).findFirst();
        if (other.isEmpty()) {
            return holding(spot, held);
        }
        Click click = holding(spot, other).done();
        for (Item crossing : spot.crossings(held.get(), other.get()).values()) {
            click = click.adding(crossing.named(click.sketch.nameFor(Operation.MEET)));
        }
        return click;
    }

    private Click then(Operation operation, String first, String second) {
        List<String> inputs = List.of(first, second);
        boolean unordered = operation == Operation.LINE || operation == Operation.MIDPOINT;
        boolean exists = sketch.items().stream()
                .anyMatch(item -> item.operation() == operation
                        && (item.words().equals(inputs)
                                || (unordered && item.words().containsAll(inputs))));
        return exists ? done() : adding(new Item(sketch.nameFor(operation), operation, inputs, List.of()));
    }

    private Click adding(Item item) {
        return new Click(
                sketch.with(item),
                Optional.empty(),
                Stream.concat(touched.stream(), Stream.of(item.name())).toList());
    }

    private Click done() {
        return new Click(sketch, Optional.empty(), touched);
    }
}
