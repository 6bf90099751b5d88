package org.isolab.conic.sketch;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.isolab.conic.Figure;
import org.isolab.conic.Figure.Line;
import org.isolab.conic.Figure.Point;
import org.isolab.conic.board.Frame;
import org.jspecify.annotations.Nullable;

/** Moves a sketch's givens and free points a little. What was constructed follows; what was placed by eye does not. */
public final class Shake {
    /** Of the problem's size: small, so that no crossing turns into its twin, and far above the rounding. */
    private static final double SHARE = 0.004;

    private Shake() {}

    /** The givens move alike for the same seed, whatever else the sketch holds. Contacts stay contacts. */
    public static Sketch of(Sketch sketch, long seed) {
        Frame frame = Frame.of(sketch.problem());
        var random = new SplittableRandom(seed);
        Map<String, Item> moved = new HashMap<>();
        for (Item given : sketch.givens()) {
            Optional<Figure> contact = sketch.contactOf(given)
                    .map(other -> moved.getOrDefault(other.name(), other).written());
            Figure figure = given.written() instanceof Point point
                    ? shaken(point, frame, random)
                    : shaken((Line) given.written(), (Point) contact.orElse(null), frame, random);
            moved.put(given.name(), Item.given(given.name(), figure));
        }
        return new Sketch(sketch.items().stream()
                .map(item -> item.operation() == Operation.FREE || item.operation() == Operation.ON
                        ? item.placedAt(shaken((Point) item.written(), frame, random))
                        : moved.getOrDefault(item.name(), item))
                .toList());
    }

    private static Point shaken(Point point, Frame frame, SplittableRandom random) {
        Point plain = point.plain();
        double reach = SHARE * (point.isFinite() ? frame.size() : 1);
        return new Point(
                plain.x() + random.nextDouble(-1, 1) * reach, plain.y() + random.nextDouble(-1, 1) * reach, plain.w());
    }

    private static Line shaken(Line line, @Nullable Point contact, Frame frame, SplittableRandom random) {
        if (!line.isFinite()) {
            return line;
        }
        Point pivot = shaken(line.foot(Point.at(frame.x(), frame.y())), frame, random);
        Point direction = shaken(line.direction(), frame, random);
        if (contact == null) {
            return pivot.join(direction);
        }
        return contact.join(contact.isFinite() ? direction : pivot);
    }
}
