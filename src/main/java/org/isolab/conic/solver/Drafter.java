package org.isolab.conic.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.isolab.conic.board.Board;
import org.isolab.conic.board.Degenerate;
import org.isolab.conic.board.Element;

/** The school constructions, each a few moves of the board. */
final class Drafter {
    private static final int PICKS = 40;

    final Board board;

    Drafter(Board board) {
        this.board = board;
    }

    /** The join of two points or the meet of two lines. Written with it, a construction is also its own dual. */
    Element link(Element one, Element other) {
        return one.isPoint() ? board.join(one, other) : board.meet(one, other);
    }

    /** Where AB meets CD, or the dual. */
    Element crossing(Element a, Element b, Element c, Element d) {
        return link(link(a, b), link(c, d));
    }

    Element direction(Element line) {
        return board.meet(line, board.lineAtInfinity());
    }

    Element parallel(Element line, Element through) {
        return board.join(through, direction(line));
    }

    Element bisector(Element one, Element other) {
        List<Element> ends = crossings(board.circle(one, other), board.circle(other, one));
        return board.join(ends.get(0), ends.get(1));
    }

    /** Of two points on a line that is drawn already. */
    Element midpoint(Element one, Element other, Element line) {
        return board.meet(line, bisector(one, other));
    }

    /** A cut that must exist. */
    List<Element> crossings(Element circle, Element other) {
        List<Element> ends = board.cut(circle, other);
        if (ends.isEmpty()) {
            throw new Degenerate();
        }
        return ends;
    }

    /** Where a line through a point of a circle leaves it again. */
    Element otherEnd(Element circle, Element line, Element known) {
        List<Element> ends = crossings(circle, line);
        return ends.get(board.isFarther(ends.get(0), ends.get(1), known) ? 0 : 1);
    }

    /** The harmonic conjugate of V with respect to U and U′ on their carrier, by a complete quadrangle; or the dual. */
    Element harmonic(Element carrier, Element v, Element u, Element uMate) {
        return board.steadiest(PICKS, way -> {
            Element apex = arbitrary(v.isPoint(), 4 * way);
            Element ray = link(u, arbitrary(v.isPoint(), 4 * way + 2));
            Element inner = link(ray, link(apex, v));
            Element left = crossing(uMate, inner, apex, u);
            Element right = link(ray, link(apex, uMate));
            return link(link(left, right), carrier);
        });
    }

    Element arbitrary(boolean point, int index) {
        return point ? board.pick(index) : board.join(board.pick(index), board.pick(index + 1));
    }

    /** The same elements in the order with this number; order 0 is their own. */
    static <T> List<T> shuffled(List<T> elements, int order) {
        List<T> result = new ArrayList<>(elements);
        long state = order;
        for (int last = result.size() - 1; last > 0; last--) {
            // Digits of the number in the factorial base, so that the first n! orders all differ.
            Collections.swap(result, last, last - (int) (state % (last + 1)));
            state /= last + 1;
        }
        return result;
    }
}
