package org.isolab.conic.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.isolab.conic.Conic;
import org.isolab.conic.Figure;
import org.isolab.conic.Figure.Point;
import org.isolab.conic.sketch.Item;
import org.isolab.conic.sketch.Operation;
import org.isolab.conic.sketch.Sketch;

/** What is on a sheet, from the back to the front within each kind. */
public record Drawing(List<Curve> curves, List<Mark> marks) {
    /** The part that a thing plays, which decides its ink and its layer. */
    public enum Role {
        FADED(1, 1.5),
        KEPT(1, 3.2),
        HELPER(1, 3),
        OWN(1.1, 3.5),
        FEATURE(1, 3),
        FOUND(1.8, 4),
        GIVEN(1.8, 5),
        CHOSEN(2.6, 5.5);

        final double width;
        final double radius;

        Role(double width, double radius) {
            this.width = width;
            this.radius = radius;
        }
    }

    /** The slot is the conic's place in the palette. */
    public record Curve(Conic conic, int slot, boolean faint) {}

    /**
     * A point, line or circle on the sheet.
     *
     * @param slot matters only for a feature, which has its conic's colour
     * @param span the finite points of a line that it is drawn between; with fewer than two it is drawn whole. A helper
     *     circle is drawn only near them
     */
    public record Mark(Figure figure, String label, Role role, int slot, List<Point> span) {
        public Mark(Figure figure, String label, Role role, int slot) {
            this(figure, label, role, slot, List.of());
        }

        public Mark spanning(List<Point> points) {
            return new Mark(figure, label, role, slot, points);
        }

        public Mark(Figure figure, String label, Role role) {
            this(figure, label, role, 0);
        }
    }

    /** A conic's centre, axes, vertices, foci, asymptotes and directrix. */
    public static List<Mark> features(Conic conic, int slot) {
        List<Mark> marks = new ArrayList<>();
        BiConsumer<Figure, String> add = (figure, label) -> marks.add(new Mark(figure, label, Role.FEATURE, slot));
        conic.centre().ifPresent(centre -> add.accept(centre, "O"));
        if (!conic.isCircle()) {
            conic.axes().forEach(axis -> add.accept(axis, ""));
            conic.asymptotes().forEach(asymptote -> add.accept(asymptote, ""));
            conic.directrix().ifPresent(directrix -> add.accept(directrix, ""));
            conic.vertices().forEach(vertex -> add.accept(vertex, ""));
            conic.foci().forEach(focus -> add.accept(focus, "F"));
        }
        return marks;
    }

    /** A sketch's things. Points and supplied lines carry their names. */
    public static List<Mark> marks(Sketch sketch, Map<String, Figure> figures) {
        List<Mark> marks = new ArrayList<>();
        for (Item item : sketch.items()) {
            Figure figure = figures.get(item.name());
            if (figure != null) {
                Role role = item.operation().isGiven()
                        ? Role.GIVEN
                        : item.operation() == Operation.KNOWN ? Role.FOUND : Role.OWN;
                marks.add(new Mark(figure, figure instanceof Point || role != Role.OWN ? item.name() : "", role));
            }
        }
        return marks;
    }
}
