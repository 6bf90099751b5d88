package org.isolab.measure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isolab.measure.Cut.Chord;
import org.isolab.mesh.Ints;
import org.isolab.mesh.Mesh;
import org.isolab.mesh.MeshBuilder;
import org.isolab.mesh.Partition;

/** A mesh that has been slit along some chords of a cut, and the pieces into which it falls. */
final class Pieces {
    private final Cut cut;
    private final MeshBuilder slit = new MeshBuilder();
    private final Mesh mesh;
    private final Partition pieces;

    /** A corner of a triangle, or a crossing on one of its sides. */
    private record Stop(int vertex, int crossing, boolean entering) {}

    Pieces(Cut cut, Predicate<Chord> chosen) {
        this.cut = cut;
        Mesh whole = cut.mesh;
        for (int vertex = 0; vertex < whole.vertexCount(); vertex++) {
            slit.vertex(whole.vertex(vertex));
        }
        for (int lip = 0; lip < 2 * cut.crossings.size(); lip++) {
            slit.vertex(cut.place(lip / 2));
        }
        BitSet crossed = new BitSet();
        cut.chords.stream()
                .filter(chosen)
                .collect(Collectors.groupingBy(Chord::triangle))
                .forEach((triangle, chords) -> {
                    crossed.set(triangle);
                    split(triangle, chords);
                });
        int[] corners = whole.corners();
        for (int first = 0; first < corners.length; first += 3) {
            if (!crossed.get(first / 3)) {
                slit.triangle(corners[first], corners[first + 1], corners[first + 2]);
            }
        }
        mesh = slit.build();
        pieces = new Partition(mesh.vertexCount());
        for (int first = 0; first < mesh.corners().length; first += 3) {
            pieces.join(mesh.corners()[first], mesh.corners()[first + 1]);
            pieces.join(mesh.corners()[first], mesh.corners()[first + 2]);
        }
    }

    /** The pieces on one side of the chosen crossings. */
    BitSet beside(IntPredicate chosen, boolean inside) {
        BitSet found = new BitSet();
        IntStream.range(0, cut.crossings.size())
                .filter(chosen)
                .forEach(crossing -> found.set(pieces.group(lip(crossing, inside))));
        return found;
    }

    /** The piece that holds a vertex of the uncut mesh. */
    int holding(int vertex) {
        return pieces.group(vertex);
    }

    Mesh mesh(BitSet chosen) {
        return mesh.subset(triangle -> chosen.get(pieces.group(mesh.corners()[3 * triangle])));
    }

    /** A crossing has a vertex for each side of the slit. */
    private int lip(int crossing, boolean inside) {
        return cut.mesh.vertexCount() + 2 * crossing + (inside ? 1 : 0);
    }

    /** Walks round the triangle, and at each crossing turns along its chord (Weiler and Atherton). */
    private void split(int triangle, List<Chord> chords) {
        Map<Integer, Chord> chordAt = new HashMap<>();
        for (Chord chord : chords) {
            chordAt.put(chord.from(), chord);
            chordAt.put(chord.to(), chord);
        }
        List<Stop> stops = stops(triangle, chordAt.keySet());
        List<Integer> crossings = stops.stream().map(Stop::crossing).toList();
        boolean[] walked = new boolean[stops.size()];
        for (int start = 0; start < walked.length; start++) {
            Ints outline = new Ints();
            for (int at = start; !walked[at]; ) {
                walked[at] = true;
                Stop left = stops.get(at);
                outline.add(left.crossing() < 0 ? left.vertex() : lip(left.crossing(), left.entering()));
                at = (at + 1) % stops.size();
                Stop reached = stops.get(at);
                Chord chord = chordAt.get(reached.crossing());
                if (chord != null) {
                    outline.add(lip(reached.crossing(), !reached.entering()));
                    boolean forwards = chord.from() == reached.crossing();
                    int count = chord.corners().size();
                    for (int step = 0; step < count; step++) {
                        outline.add(slit.vertex(chord.corners().get(forwards ? step : count - 1 - step)));
                    }
                    at = crossings.indexOf(forwards ? chord.to() : chord.from());
                }
            }
            if (outline.size() >= 3) {
                slit.polygon(outline.toArray());
            }
        }
    }

    private List<Stop> stops(int triangle, Set<Integer> used) {
        List<Stop> stops = new ArrayList<>();
        for (int side = 0; side < 3; side++) {
            int vertex = cut.mesh.corners()[3 * triangle + side];
            stops.add(new Stop(vertex, -1, false));
            for (int crossing : cut.onSide(triangle, side)) {
                Cut.Crossing at = cut.crossings.get(crossing);
                if (used.contains(crossing)) {
                    stops.add(new Stop(-1, crossing, at.entering() == (at.low() == vertex)));
                }
            }
        }
        return stops;
    }
}
