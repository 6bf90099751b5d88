package org.isolab.ui.conics;

import java.util.Optional;
import java.util.stream.Stream;
import org.isolab.conic.Conic;
import org.isolab.conic.Figure;
import org.isolab.conic.Figure.Line;
import org.isolab.conic.Figure.Point;
import org.isolab.conic.drawing.Sheet;
import org.isolab.conic.sketch.Feature;
import org.isolab.conic.sketch.Item;
import org.isolab.conic.sketch.Operation;
import org.isolab.conic.sketch.Sketch;

/** The edits of a sketch's givens. */
final class Givens {
    private static final int DIRECTION_DECIMALS = 3;
    private static final double SNAP_SINE = 0.04;

    private Givens() {}

    /** A given point under the pointer: on a tangent that is within reach and has no other contact, or else free. */
    static Item pointAt(String name, Spot spot) {
        Point place = spot.rounded();
        return Item.given(
                name,
                openTangents(spot.sketch(), name)
                        .filter(line -> line.isFinite() && spot.pixelsTo(line) <= Spot.REACH)
                        .findFirst()
                        .map(line -> line.foot(place))
                        .orElse(place));
    }

    /** A point at infinity towards the pointer. Along a tangent it makes that an asymptote. */
    static Item directionAt(String name, Spot spot) {
        Point free = direction(spot.sheet().centre(), spot.place());
        return Item.given(
                name,
                openTangents(spot.sketch(), name)
                        .filter(line -> line.isFinite()
                                && Math.abs(line.plain().a() * free.x()
                                                + line.plain().b() * free.y())
                                        < SNAP_SINE)
                        .findFirst()
                        .map(line -> line.b() * free.x() > line.a() * free.y()
                                ? Point.towards(line.b(), -line.a())
                                : Point.towards(-line.b(), line.a()))
                        .orElse(free));
    }

    private static Stream<Line> openTangents(Sketch sketch, String point) {
        return sketch.givens().stream()
                .filter(given -> given.operation() == Operation.TANGENT)
                .filter(given ->
                        sketch.contactOf(given).map(Item::name).orElse(point).equals(point))
                .map(given -> (Line) given.written());
    }

    /** Of about unit length, in short decimals. */
    static Point direction(Point from, Point to) {
        if (from.equals(to)) {
            return Point.towards(1, 0);
        }
        Point exact = Point.towards(to.x() - from.x(), to.y() - from.y()).plain();
        return Point.towards(Spot.rounded(exact.x(), DIRECTION_DECIMALS), Spot.rounded(exact.y(), DIRECTION_DECIMALS));
    }

    /** A tangent through the pointer; through a given point, if it passes within reach of one that has no other. */
    static Item tangentAt(String name, Point through, Point direction, Spot spot) {
        Line exact = through.join(direction);
        Sketch sketch = spot.sketch();
        return Item.given(
                name,
                sketch.givens().stream()
                        .filter(given -> given.operation() == Operation.POINT)
                        .filter(given -> sketch.contactOf(given)
                                .map(Item::name)
                                .orElse(name)
                                .equals(name))
                        .map(given -> ((Point) given.written()).plain())
                        .filter(point -> point.isFinite()
                                && exact.distanceTo(point) * spot.sheet().scale() <= 0.7 * Spot.REACH)
                        .findFirst()
                        .map(point -> point.join(direction))
                        .orElse(new Line(exact.a(), exact.b(), spot.rounded(exact.c()))));
    }

    /** Sends a given to infinity, or brings it back into sight. A point goes along its tangent, if it has one. */
    static Sketch withInfinitySwitched(Sketch sketch, Item given, Sheet sheet) {
        Optional<Line> tangent = sketch.contactOf(given)
                .map(Item::written)
                .filter(Line.class::isInstance)
                .map(Line.class::cast)
                .filter(Line::isFinite);
        double out = 0.3 * Math.min(sheet.width(), sheet.height()) / sheet.scale();
        var spot = new Spot(BoardState.unsolved(sketch, ""), sheet, sheet.centre());
        Figure other;
        if (given.written() instanceof Point point && point.isFinite()) {
            other = tangent.map(line -> Point.towards(line.b(), -line.a()))
                    .orElse(direction(sheet.centre(), point.plain()));
        } else if (given.written() instanceof Point point) {
            Point far = sheet.centre()
                    .moved(out * point.plain().x(), out * point.plain().y());
            Point back = Point.at(spot.rounded(far.x()), spot.rounded(far.y()));
            other = tangent.map(line -> line.foot(back)).orElse(back);
        } else {
            other = ((Line) given.written()).isFinite()
                    ? Line.AT_INFINITY
                    : new Line(0, 1, spot.rounded(1.3 * out - sheet.centre().y()));
        }
        return sketch.with(Item.given(given.name(), other));
    }

    static boolean isFinite(Item given) {
        return given.written() instanceof Point point ? point.isFinite() : ((Line) given.written()).isFinite();
    }

    /** Moves a point to the nearest place on a tangent. */
    static Sketch withContact(Sketch sketch, Item point, Item tangent) {
        var line = (Line) tangent.written();
        Point from = ((Point) point.written()).plain();
        Point to = !line.isFinite()
                ? Point.towards(from.x(), from.y())
                : from.isFinite() ? line.foot(from) : Point.towards(line.b(), -line.a());
        return sketch.with(Item.given(point.name(), to));
    }

    /** Trades a point for the conic's tangent there, or a tangent for its contact: the conic stays a solution. */
    static Sketch traded(Sketch sketch, Item given, Conic conic) {
        boolean point = given.operation() == Operation.POINT;
        Figure other = (point ? Feature.TANGENT : Feature.CONTACT)
                .of(conic, given.written())
                .get(0);
        if (point && !isFinite(given) && conic.type() == Conic.Type.PARABOLA) {
            other = Line.AT_INFINITY;
        }
        Sketch rest = sketch.without(given.name());
        return rest.with(Item.given(rest.nameFor(point ? Operation.TANGENT : Operation.POINT), other));
    }
}
