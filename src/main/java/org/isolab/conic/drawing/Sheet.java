package org.isolab.conic.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.isolab.conic.Arc;
import org.isolab.conic.Conic;
import org.isolab.conic.Figure;
import org.isolab.conic.Figure.Line;
import org.isolab.conic.Figure.Point;
import org.isolab.conic.Problem;
import org.isolab.conic.board.Frame;

/**
 * A window on the plane, in pixels from its top left.
 *
 * @param scale pixels to a unit
 */
public record Sheet(Point centre, double scale, double width, double height) {
    private static final double FILLED = 0.76;
    private static final double RIM = 26;
    private static final double OVERSHOOT = 18;
    private static final double FLAT = 0.12;
    private static final int DEEPEST = 48;

    /** Shows the givens, and those vertices, foci and further points that are not much farther out. */
    public static Sheet fitting(Problem problem, List<Conic> conics, Stream<Figure> more, double width, double height) {
        Frame frame = Frame.of(problem);
        var middle = Point.at(frame.x(), frame.y());
        List<Point> shown = new ArrayList<>();
        problem.points().stream().filter(Point::isFinite).forEach(point -> shown.add(point.plain()));
        problem.lines().stream().filter(Line::isFinite).forEach(line -> shown.add(line.foot(middle)));
        // Many tangents make a star, whose tips would dwarf the conic.
        Stream.concat(
                        Frame.anchors(problem).stream()
                                .filter(corner ->
                                        problem.lines().size() < 4 || corner.distanceTo(middle) <= frame.size()),
                        conics.stream()
                                .flatMap(conic -> Stream.concat(conic.vertices().stream(), conic.foci().stream())))
                .filter(point -> point.distanceTo(middle) < 3 * frame.size())
                .forEach(shown::add);
        more.filter(figure -> figure instanceof Point && figure.distanceTo(middle) < 5 * frame.size())
                .forEach(point -> shown.add(((Point) point).plain()));
        return problem.figures().size() < 3 || shown.size() < 2
                ? new Sheet(middle, height / 14, width, height)
                : around(shown, width, height);
    }

    private static Sheet around(List<Point> points, double width, double height) {
        var xs = points.stream().mapToDouble(Point::x).summaryStatistics();
        var ys = points.stream().mapToDouble(Point::y).summaryStatistics();
        double scale = FILLED * Math.min(width / (xs.getMax() - xs.getMin()), height / (ys.getMax() - ys.getMin()));
        var centre = Point.at((xs.getMin() + xs.getMax()) / 2, (ys.getMin() + ys.getMax()) / 2);
        return new Sheet(centre, Double.isFinite(scale) && scale > 0 ? scale : height / 14, width, height);
    }

    /** Keeps in sight what was. */
    public Sheet resized(double newWidth, double newHeight) {
        double factor = Math.min(newWidth, newHeight) / Math.min(width, height);
        return new Sheet(centre, scale * factor, newWidth, newHeight);
    }

    public Sheet panned(double right, double down) {
        return new Sheet(centre.moved(-right / scale, down / scale), scale, width, height);
    }

    /** The place stays under the pointer. The zoom ends where a pixel would be lost in the rounding. */
    public Sheet zoomed(double factor, Point about) {
        double finest = 1e13 / Math.max(1e-9, Math.hypot(about.x(), about.y()));
        double zoomed = Math.max(1e-12, Math.min(finest, scale * factor));
        return new Sheet(Arc.between(about, centre, scale / zoomed), zoomed, width, height);
    }

    public Point place(double x, double y) {
        return centre.moved((x - width / 2) / scale, (height / 2 - y) / scale);
    }

    /** A point at infinity is shown at the rim, the way it points. */
    public Point pixel(Point point) {
        if (point.isFinite()) {
            return Point.at(
                    width / 2 + (point.x() / point.w() - centre.x()) * scale,
                    height / 2 - (point.y() / point.w() - centre.y()) * scale);
        }
        double reach = Math.min((width / 2 - RIM) / Math.abs(point.x()), (height / 2 - RIM) / Math.abs(point.y()));
        return Point.at(width / 2 + point.x() * reach, height / 2 - point.y() * reach);
    }

    public boolean holds(Point pixel) {
        return pixel.x() >= 0 && pixel.x() <= width && pixel.y() >= 0 && pixel.y() <= height;
    }

    /** The pixels where a line enters and leaves, or none. */
    public List<Point> clip(Line line) {
        return clip(line, List.of());
    }

    /** The same for the piece that reaches just past two or more of its points. */
    public List<Point> clip(Line line, List<Point> span) {
        if (!line.isFinite()) {
            return List.of();
        }
        Point foot = pixel(line.foot(centre));
        double[] start = {foot.x(), foot.y()};
        double[] step = {line.direction().x(), -line.direction().y()};
        double[] size = {width, height};
        double from = Double.NEGATIVE_INFINITY;
        double to = Double.POSITIVE_INFINITY;
        if (span.size() > 1) {
            var along = span.stream()
                    .map(this::pixel)
                    .mapToDouble(at -> (at.x() - start[0]) * step[0] + (at.y() - start[1]) * step[1])
                    .summaryStatistics();
            from = along.getMin() - OVERSHOOT;
            to = along.getMax() + OVERSHOOT;
        }
        for (int axis = 0; axis < 2; axis++) {
            double near = -start[axis] / step[axis];
            double far = (size[axis] - start[axis]) / step[axis];
            from = Math.max(from, Math.min(near, far));
            to = Math.min(to, Math.max(near, far));
        }
        return from < to
                ? List.of(foot.moved(from * step[0], from * step[1]), foot.moved(to * step[0], to * step[1]))
                : List.of();
    }

    /** As much of a conic as can be in sight. */
    public List<List<Arc>> branches(Conic conic) {
        return Arc.of(conic, conic.origin().distanceTo(centre) + Math.hypot(width, height) / (2 * scale));
    }

    /** Runs of pixels along the parts of a chain that are in sight. */
    public List<List<Point>> flatten(List<Arc> chain) {
        List<List<Point>> runs = new ArrayList<>(List.of(new ArrayList<>()));
        chain.forEach(arc -> flatten(arc.mapped(this::pixel), 0, runs));
        runs.removeIf(List::isEmpty);
        return runs;
    }

    private void flatten(Arc arc, int depth, List<List<Point>> runs) {
        List<Point> run = runs.get(runs.size() - 1);
        if (!mayShow(arc)) {
            if (!run.isEmpty()) {
                runs.add(new ArrayList<>());
            }
        } else if (depth < DEEPEST && arc.shoulder().distanceTo(Arc.between(arc.start(), arc.end(), 0.5)) > FLAT) {
            arc.halves().forEach(half -> flatten(half, depth + 1, runs));
        } else {
            if (run.isEmpty()) {
                run.add(arc.start());
            }
            run.add(arc.end());
        }
    }

    /** An arc stays within the triangle of its ends and its corner. */
    private boolean mayShow(Arc arc) {
        return overlaps(arc.start().x(), arc.corner().x(), arc.end().x(), width)
                && overlaps(arc.start().y(), arc.corner().y(), arc.end().y(), height);
    }

    private static boolean overlaps(double a, double b, double c, double size) {
        return Math.max(a, Math.max(b, c)) >= -4 && Math.min(a, Math.min(b, c)) <= size + 4;
    }
}
