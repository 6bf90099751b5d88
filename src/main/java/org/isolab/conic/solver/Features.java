package org.isolab.conic.solver;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isolab.conic.Conic;
import org.isolab.conic.Figure.Point;
import org.isolab.conic.board.Board;
import org.isolab.conic.board.Element;

/** The constructed elements of one conic, in the order of {@link Conic}'s lists. */
record Features(
        Conic.Type type,
        Element origin,
        List<Element> vertices,
        List<Element> foci,
        List<Element> axes,
        List<Element> asymptotes,
        Optional<Element> directrix,
        Optional<Element> boxCorner) {

    List<Element> elements() {
        return Stream.of(
                        List.of(origin),
                        vertices,
                        foci,
                        axes,
                        asymptotes,
                        directrix.stream().toList())
                .flatMap(List::stream)
                .toList();
    }

    /** Measures the drawing; nothing is solved here. */
    Conic read(Board board) {
        Element onAxis = type == Conic.Type.PARABOLA ? foci.get(0) : vertices.get(0);
        double a = board.distance(origin, onAxis);
        double b =
                switch (type) {
                    case ELLIPSE -> foci.get(0).equals(origin) ? a : board.distance(origin, vertices.get(2));
                    case HYPERBOLA -> board.distance(onAxis, boxCorner.orElseThrow());
                    case PARABOLA -> 0;
                };
        Point axis = board.direction(origin, onAxis);
        boolean backward = type != Conic.Type.PARABOLA && (axis.x() < 0 || (axis.x() == 0 && axis.y() < 0));
        return new Conic(
                type,
                board.point(origin),
                backward ? board.direction(onAxis, origin) : axis,
                a,
                b,
                vertices.stream().map(board::point).toList(),
                foci.stream().map(board::point).toList(),
                axes.stream().map(board::line).toList(),
                asymptotes.stream().map(board::line).toList(),
                directrix.map(board::line));
    }
}
