package org.isolab.ui.conics;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isolab.conic.Arc;
import org.isolab.conic.Figure.Line;
import org.isolab.conic.Figure.Point;
import org.isolab.conic.drawing.Sheet;
import org.isolab.conic.sketch.Item;
import org.isolab.conic.sketch.Operation;
import org.isolab.conic.sketch.Sketch;

/** A thing in the hand: a given, or a point that was placed freely. */
record Drag(Item item, Spot start) {
    /** A tangent held within this share of its visible length from its middle shifts; farther out it turns. */
    private static final double MIDDLE = 0.22;

    static Optional<Drag> at(Spot spot) {
        return Stream.concat(spot.point().stream(), spot.curves().stream())
                .flatMap(name -> spot.sketch().item(name).stream())
                .filter(item -> switch (item.operation()) {
                    case POINT, FREE, ON -> true;
                    case TANGENT -> Givens.isFinite(item);
                    default -> false;
                })
                .findFirst()
                .map(item -> new Drag(item, spot));
    }

    /** The key of the text that tells what a drag would do. */
    String hint() {
        if (item.operation() == Operation.TANGENT) {
            return pivot().isEmpty() ? "drag.shift" : contact().isPresent() ? "drag.turn.contact" : "drag.turn";
        }
        return item.operation() != Operation.POINT
                ? "drag.free"
                : Givens.isFinite(item) ? "drag.point" : "drag.direction";
    }

    Sketch to(Point place) {
        var spot = new Spot(start.state(), start.sheet(), place);
        Sketch sketch = start.sketch();
        return switch (item.operation()) {
            case POINT ->
                sketch.with(
                        Givens.isFinite(item)
                                ? Givens.pointAt(item.name(), spot)
                                : Givens.directionAt(item.name(), spot));
            case TANGENT -> tangentTo(spot);
            default -> sketch.with(item.placedAt(spot.rounded()));
        };
    }

    private Sketch tangentTo(Spot spot) {
        var line = (Line) item.written();
        Sketch sketch = start.sketch();
        if (pivot().isEmpty()) {
            return sketch.with(Givens.tangentAt(item.name(), spot.place(), Point.towards(line.b(), -line.a()), spot));
        }
        Point pivot = pivot().get();
        Point turned = Givens.direction(pivot, spot.place());
        // The line keeps its sense, so that its crossings with circles keep their numbers.
        boolean ahead =
                (start.place().x() - pivot.x()) * line.b() > (start.place().y() - pivot.y()) * line.a();
        Point direction = ahead ? turned : Point.towards(-turned.x(), -turned.y());
        Sketch moved = sketch.with(
                contact().isPresent()
                        ? Item.given(item.name(), pivot.join(direction))
                        : Givens.tangentAt(item.name(), pivot, direction, spot));
        return sketch.contactOf(item)
                .filter(point -> !Givens.isFinite(point))
                .map(point -> moved.with(Item.given(point.name(), direction)))
                .orElse(moved);
    }

    private Optional<Point> contact() {
        return start.sketch().contactOf(item).filter(Givens::isFinite).map(point -> ((Point) point.written()).plain());
    }

    /** What a tangent turns about; none if it shifts. */
    private Optional<Point> pivot() {
        Sheet sheet = start.sheet();
        List<Point> ends = sheet.clip((Line) item.written());
        if (contact().isPresent() || ends.isEmpty()) {
            return contact();
        }
        Point middle = Arc.between(ends.get(0), ends.get(1), 0.5);
        return middle.distanceTo(sheet.pixel(start.place()))
                        < MIDDLE * ends.get(0).distanceTo(ends.get(1))
                ? Optional.empty()
                : Optional.of(sheet.place(middle.x(), middle.y()));
    }
}
