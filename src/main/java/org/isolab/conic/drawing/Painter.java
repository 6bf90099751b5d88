package org.isolab.conic.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.isolab.conic.Arc;
import org.isolab.conic.Figure;
import org.isolab.conic.Figure.Circle;
import org.isolab.conic.Figure.Line;
import org.isolab.conic.Figure.Point;
import org.isolab.conic.drawing.Drawing.Curve;
import org.isolab.conic.drawing.Drawing.Mark;
import org.isolab.conic.drawing.Drawing.Role;
import org.isolab.conic.drawing.Pen.Stroke;

/** Lays a drawing out on a pen: lines, conics, points, then labels where they cover the least. */
public final class Painter {
    public static final double USUAL_TYPE = 13;

    private static final double BORDER = 5;
    private static final double SWING = Math.toRadians(10);

    private final Pen pen;
    private final Sheet sheet;
    private final Palette palette;
    private final double zoom;
    private final List<Point> taken = new ArrayList<>();
    private final List<ToDoubleFunction<Point>> boldLines = new ArrayList<>();

    /** Lines and dots grow with the size of type, for a projector. */
    public Painter(Pen pen, Sheet sheet, Palette palette, double typeSize) {
        this.pen = pen;
        this.sheet = sheet;
        this.palette = palette;
        zoom = typeSize / USUAL_TYPE;
    }

    public void paint(Drawing drawing) {
        List<Mark> marks = drawing.marks().stream()
                .sorted(Comparator.comparing(Mark::role))
                .toList();
        marks.forEach(this::stroke);
        marks.stream()
                .filter(mark -> mark.role() == Role.GIVEN && mark.figure() instanceof Line)
                .forEach(mark -> boldLines.add(mark.figure()::distanceTo));
        for (Curve curve : drawing.curves()) {
            int colour = palette.thinned(palette.conic(curve.slot()), curve.faint() ? 0.45 : 1);
            boldLines.add(curve.conic()::distanceTo);
            pen.conic(curve.conic(), sheet, new Stroke(colour, zoom * (curve.faint() ? 1.8 : 2.4), false));
        }
        marks.forEach(this::dot);
        for (int index = marks.size() - 1; index >= 0; index--) {
            label(marks.get(index));
        }
    }

    private void stroke(Mark mark) {
        var stroke = new Stroke(palette.of(mark), zoom * mark.role().width, mark.role() == Role.FEATURE);
        if (mark.figure() instanceof Circle circle && !mark.span().isEmpty() && !isProminent(mark)) {
            mark.span().forEach(point -> swing(circle, point, stroke));
        } else if (mark.figure() instanceof Circle circle) {
            pen.circle(circle, sheet, stroke);
        } else if (mark.figure() instanceof Line line && line.isFinite()) {
            List<Point> ends = sheet.clip(line, mark.span());
            if (!ends.isEmpty()) {
                pen.polyline(ends, stroke);
            }
        } else if (mark.figure() instanceof Line && isProminent(mark)) {
            // The line at infinity lies all round the sheet.
            double right = sheet.width() - BORDER;
            double bottom = sheet.height() - BORDER;
            var first = Point.at(BORDER, BORDER);
            pen.polyline(
                    List.of(first, Point.at(right, BORDER), Point.at(right, bottom), Point.at(BORDER, bottom), first),
                    new Stroke(stroke.colour(), stroke.width(), true));
        }
    }

    /** A short stroke of the compass through a point, as a draughtsman leaves it. */
    private void swing(Circle circle, Point through, Stroke stroke) {
        Point point = through.plain();
        double dx = point.x() - circle.x();
        double dy = point.y() - circle.y();
        double cos = Math.cos(SWING);
        double sin = Math.sin(SWING);
        Point foot = circle.centre().moved(dx * cos, dy * cos);
        var arc = new Arc(
                foot.moved(dy * sin, -dx * sin),
                circle.centre().moved(dx / cos, dy / cos),
                foot.moved(-dy * sin, dx * sin),
                cos);
        sheet.flatten(List.of(arc)).forEach(run -> pen.polyline(run, stroke));
    }

    private static boolean isProminent(Mark mark) {
        return mark.role().compareTo(Role.OWN) >= 0;
    }

    private void dot(Mark mark) {
        if (!(mark.figure() instanceof Point point) || !sheet.holds(sheet.pixel(point))) {
            return;
        }
        Point pixel = sheet.pixel(point);
        if (point.isFinite()) {
            pen.dot(pixel, zoom * mark.role().radius, palette.of(mark));
        } else if (isProminent(mark)) {
            double dx = point.plain().x() * 10 * zoom;
            double dy = -point.plain().y() * 10 * zoom;
            var stroke = new Stroke(palette.of(mark), 2.4 * zoom, false);
            Point tip = pixel.moved(dx, dy);
            pen.polyline(List.of(pixel.moved(-2 * dx, -2 * dy), tip), stroke);
            pen.polyline(List.of(pixel.moved(dy / 2, -dx / 2), tip, pixel.moved(-dy / 2, dx / 2)), stroke);
        }
        if (mark.role() != Role.FADED) {
            taken.add(pixel);
        }
    }

    private void label(Mark mark) {
        if (mark.label().isEmpty()) {
            return;
        }
        boolean infinite = mark.figure().distanceTo(sheet.centre()) == Double.POSITIVE_INFINITY;
        if (infinite && !isProminent(mark)) {
            return;
        }
        String text = infinite && !mark.label().equals("∞") ? mark.label() + "∞" : mark.label();
        Optional<Point> best = Optional.empty();
        double most = 0;
        for (Point anchor : anchors(mark.figure(), mark.span())) {
            for (Point offset : offsets(mark.figure(), text)) {
                Point at = anchor.moved(offset.x(), offset.y());
                double room = Math.min(room(at, anchor), 22 * zoom);
                if (room > most) {
                    most = room;
                    best = Optional.of(at);
                }
            }
        }
        int colour =
                switch (mark.role()) {
                    case FEATURE -> palette.conic(mark.slot());
                    case KEPT -> palette.own();
                    default -> palette.of(mark);
                };
        best.ifPresent(at -> {
            pen.text(text, at, colour);
            taken.add(at);
        });
    }

    /** To either side of a line; all round a point, the corners first. */
    private List<Point> offsets(Figure figure, String text) {
        Stream<Double> angles = figure instanceof Line line && line.isFinite()
                ? Stream.of(Math.atan2(line.b(), line.a()), Math.atan2(-line.b(), -line.a()))
                : Stream.of(1, 3, 5, 7, 2, 4, 6, 0).map(eighth -> eighth * Math.PI / 4);
        return angles.map(angle ->
                        Point.at(zoom * (12 + 4 * text.length()) * Math.cos(angle), -16 * zoom * Math.sin(angle)))
                .toList();
    }

    /** How far a label would be from other points, labels and bold lines; none off the sheet. */
    private double room(Point at, Point anchor) {
        double room =
                Math.min(Math.min(at.x(), sheet.width() - at.x()), Math.min(at.y(), sheet.height() - at.y())) * 2 - 14;
        for (Point other : taken) {
            if (!other.equals(anchor)) {
                room = Math.min(room, 1 + other.distanceTo(at));
            }
        }
        Point place = sheet.place(at.x(), at.y());
        for (ToDoubleFunction<Point> line : boldLines) {
            room = Math.min(room, 8 + 1.3 * line.applyAsDouble(place) * sheet.scale());
        }
        return room;
    }

    private List<Point> anchors(Figure figure, List<Point> span) {
        if (figure instanceof Point point) {
            return Stream.of(sheet.pixel(point)).filter(sheet::holds).toList();
        }
        if (figure instanceof Circle circle) {
            double half = circle.radius() * Math.sqrt(0.5);
            return List.of(
                    sheet.pixel(circle.centre().moved(half, half)),
                    sheet.pixel(circle.centre().moved(-half, -half)));
        }
        if (!((Line) figure).isFinite()) {
            return List.of(Point.at(sheet.width() / 2, BORDER));
        }
        List<Point> ends = sheet.clip((Line) figure, span);
        return ends.isEmpty()
                ? List.of()
                : Stream.of(0.93, 0.07, 0.8)
                        .map(share -> Arc.between(ends.get(0), ends.get(1), share))
                        .toList();
    }
}
