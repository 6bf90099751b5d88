package org.isolab.ui.conics;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isolab.conic.Conic;
import org.isolab.conic.Figure.Point;
import org.isolab.conic.Problem;
import org.isolab.conic.board.Frame;

/** Gives each conic the colour of the one that it grew out of, in whatever order the solver lists them. */
final class ColourSlots {
    private static final int SLOTS = 4;

    /** The cost of a slot that was never used, above that of any change of shape. */
    private static final double UNUSED = 2;

    private final Map<Integer, double[]> last = new HashMap<>();
    private Frame frame = new Frame(0, 0, 1, 0);

    void reset(Problem problem) {
        last.clear();
        frame = Frame.of(problem);
    }

    /** A slot for each conic. Slots are remembered while there are no conics, as in the middle of a drag. */
    List<Integer> assign(List<Conic> conics) {
        List<double[]> shapes = conics.stream().map(this::shape).toList();
        List<Integer> slots = orders(shapes.size())
                .min(Comparator.comparingDouble(order -> IntStream.range(0, shapes.size())
                        .mapToDouble(index -> cost(shapes.get(index), order.get(index)))
                        .sum()))
                .orElseThrow();
        for (int index = 0; index < shapes.size(); index++) {
            last.put(slots.get(index), shapes.get(index));
        }
        return slots;
    }

    private static Stream<List<Integer>> orders(int length) {
        return length == 0
                ? Stream.of(List.of())
                : orders(length - 1)
                        .flatMap(head -> IntStream.range(0, SLOTS)
                                .filter(slot -> !head.contains(slot))
                                .mapToObj(slot -> Stream.concat(head.stream(), Stream.of(slot))
                                        .toList()));
    }

    /** The coefficients in the problem's own frame, which change smoothly even through a parabola. */
    private double[] shape(Conic conic) {
        Point origin = Point.at(
                (conic.origin().x() - frame.x()) / frame.size(), (conic.origin().y() - frame.y()) / frame.size());
        return new Conic(
                        conic.type(),
                        origin,
                        conic.axis(),
                        conic.a() / frame.size(),
                        conic.b() / frame.size(),
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of(),
                        Optional.empty())
                .coefficients();
    }

    private double cost(double[] shape, int slot) {
        double[] before = last.get(slot);
        if (before == null) {
            return UNUSED + slot;
        }
        double cosine = IntStream.range(0, shape.length)
                .mapToDouble(i -> shape[i] * before[i])
                .sum();
        return 1 - cosine * cosine;
    }
}
