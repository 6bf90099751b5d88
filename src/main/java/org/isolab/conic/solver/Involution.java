package org.isolab.conic.solver;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.isolab.conic.board.Board;
import org.isolab.conic.board.Element;

/** An involution of the points on a line, or of the lines through a point, given by pairs of mates. */
record Involution(Element carrier, List<Pair> pairs) {
    private static final int PICKS = 60;
    private static final double SHEET = 4;

    record Pair(Element one, Element mate) {}

    /** Whether some pair is one element twice. That double element belongs to a pair of lines, not to a conic. */
    boolean hasCollapsedPair(Board board) {
        return pairs.stream().anyMatch(pair -> board.coincide(pair.one(), pair.mate()));
    }

    /** The real double elements, but for those of collapsed pairs. */
    List<Element> doubles(Drafter drafter) {
        Board board = drafter.board;
        Map<Boolean, List<Pair>> collapsed =
                pairs.stream().collect(Collectors.partitioningBy(pair -> board.coincide(pair.one(), pair.mate())));
        List<Pair> single = collapsed.getOrDefault(true, List.of());
        List<Pair> proper = collapsed.getOrDefault(false, List.of());
        String dual = carrier.isPoint() ? ".dual" : "";
        if (single.size() > 1) {
            return List.of();
        }
        if (single.size() == 1) {
            board.stage("harmonic" + dual, carrier);
            Pair pair = proper.get(0);
            return List.of(drafter.harmonic(carrier, single.get(0).one(), pair.one(), pair.mate()));
        }
        board.stage("doubles" + dual, carrier);
        return board.steadiest(PICKS, way -> {
            Pair first = proper.get(way % proper.size());
            Pair second = proper.get((way + 1) % proper.size());
            List<Element> four = List.of(first.one(), first.mate(), second.one(), second.mate());
            return carrier.isPoint() ? ofPencil(drafter, four, way) : ofRange(drafter, carrier, four, way);
        });
    }

    private List<Element> ofPencil(Drafter drafter, List<Element> rays, int way) {
        Board board = drafter.board;
        if (board.isWithin(carrier, SHEET)) {
            return new CircleInvolution(drafter, carrier, board.pick(way), rays).doubleRays();
        }
        // No handy circle passes through a far vertex, so a line cuts the pencil first.
        Element line = drafter.arbitrary(false, 2 * PICKS + 2 * way);
        List<Element> range = rays.stream().map(ray -> board.meet(ray, line)).toList();
        return ofRange(drafter, line, range, way).stream()
                .map(point -> board.join(carrier, point))
                .toList();
    }

    private static List<Element> ofRange(Drafter drafter, Element line, List<Element> points, int way) {
        Board board = drafter.board;
        Element eye = board.pick(way);
        List<Element> rays =
                points.stream().map(point -> board.join(eye, point)).toList();
        return new CircleInvolution(drafter, eye, board.pick(way + PICKS), rays)
                .doubleRays().stream().map(ray -> board.meet(ray, line)).toList();
    }
}
