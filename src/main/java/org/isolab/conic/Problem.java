package org.isolab.conic;

import java.util.List;
import java.util.stream.Stream;
import org.isolab.conic.Figure.Line;
import org.isolab.conic.Figure.Point;

/** Points to pass through and lines to touch. A point on one of the lines is that line's contact. */
public record Problem(List<Point> points, List<Line> lines) {
    public static final int CONDITIONS = 5;

    /** The letters by which messages and constructions call the points and the lines, in order. */
    public static final List<String> POINT_NAMES = List.of("A", "B", "C", "D", "E");

    public static final List<String> LINE_NAMES = List.of("p", "q", "r", "s", "t");

    public Problem {
        points = List.copyOf(points);
        lines = List.copyOf(lines);
    }

    /** The points, then the lines. */
    public List<Figure> figures() {
        return Stream.<Figure>concat(points.stream(), lines.stream()).toList();
    }

    /** The usual names of {@link #figures()}, of which there must be at most five. */
    public List<String> names() {
        return Stream.concat(
                        POINT_NAMES.stream().limit(points.size()),
                        LINE_NAMES.stream().limit(lines.size()))
                .toList();
    }
}
