package org.isolab.conic.surface;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isolab.conic.Arc;
import org.isolab.conic.Conic;
import org.isolab.conic.ConicException;
import org.isolab.conic.Figure.Point;
import org.isolab.conic.Problem;
import org.isolab.conic.solver.Solution;

/**
 * One arc of a cross-section, in the engineer's terms: its ends, the corner of its end tangents, and the discriminant,
 * which says how far from the chord's middle towards the corner it passes. At 1 it is the corner itself.
 */
public record Segment(Point start, Point corner, Point end, double discriminant) {
    /** Where the lengthwise guide crosses this section. */
    public Point guidePoint() {
        return Arc.between(Arc.between(start, end, 0.5), corner, discriminant);
    }

    /** From -1 at the start, through the guide point at 0, to 1 at the end. */
    public Point at(double along) {
        // With the corner as origin and the ends at (1, 0) and (0, 1), the arc is k²(1 − x − y)² = 4xy.
        double ratio = (1 - discriminant) / discriminant;
        double k2 = ratio * ratio;
        double d2 = along * along;
        double sum = k2 == 0 || d2 == 1 ? Math.abs(along) : (k2 + d2) / (k2 + Math.sqrt(k2 + d2 * (1 - k2)));
        double first = (sum - along) / 2;
        double second = (sum + along) / 2;
        return Point.at(
                (1 - sum) * corner.x() + first * start.x() + second * end.x(),
                (1 - sum) * corner.y() + first * start.y() + second * end.y());
    }

    /** So many pieces, shortest at the guide point, where the arc bends most. */
    public List<Point> points(int pieces) {
        return IntStream.rangeClosed(0, pieces)
                .mapToDouble(index -> 2.0 * index / pieces - 1)
                .mapToObj(share -> at(share * Math.sqrt(Math.abs(share))))
                .toList();
    }

    public boolean isPoint() {
        return start.equals(end);
    }

    /** Constructed from two contacts and the guide point. None at an end, where the arc is straight lines. */
    public Optional<Conic> conic() {
        var problem = new Problem(List.of(start, guidePoint(), end), List.of(start.join(corner), corner.join(end)));
        try {
            return Solution.of(problem).conics().stream().findFirst();
        } catch (ConicException straight) {
            return Optional.empty();
        }
    }
}
