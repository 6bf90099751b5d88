package org.isolab.conic.sketch;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.isolab.conic.Conic;
import org.isolab.conic.Figure;
import org.isolab.conic.Figure.Line;
import org.isolab.conic.Figure.Point;
import org.jspecify.annotations.Nullable;

/** What can be asked of a conic, or supplied with it. */
public enum Feature {
    CENTRE(true),
    AXIS(false),
    ASYMPTOTE(false),
    VERTEX(true),
    FOCUS(true),
    DIRECTRIX(false),
    /** At a given point. */
    TANGENT(false),
    /** Of a given tangent. */
    CONTACT(true);

    private final boolean point;

    Feature(boolean point) {
        this.point = point;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Optional<Feature> named(String key) {
        return Stream.of(values()).filter(feature -> feature.key().equals(key)).findFirst();
    }

    public boolean isPoint() {
        return point;
    }

    public boolean needsGiven() {
        return this == TANGENT || this == CONTACT;
    }

    /** In an order that a small change of the conic keeps. */
    public List<Figure> of(Conic conic, @Nullable Figure given) {
        Comparator<Point> along = Comparator.comparingDouble(place -> {
            Point own = conic.toOwnFrame(place);
            return Math.abs(own.x()) >= Math.abs(own.y()) ? -Math.signum(own.x()) : 3 - Math.signum(own.y());
        });
        return switch (this) {
            case CENTRE -> List.copyOf(conic.centre().stream().toList());
            case AXIS -> List.copyOf(conic.axes());
            case ASYMPTOTE ->
                List.copyOf(conic.asymptotes().stream()
                        .sorted(Comparator.comparingDouble(line -> slope(conic, line)))
                        .toList());
            case VERTEX -> List.copyOf(conic.vertices().stream().sorted(along).toList());
            case FOCUS -> List.copyOf(conic.foci().stream().sorted(along).toList());
            case DIRECTRIX -> List.copyOf(conic.directrix().stream().toList());
            case TANGENT -> given instanceof Point at ? List.of(conic.polar(at)) : List.of();
            case CONTACT -> given instanceof Line line ? List.of(pole(conic, line)) : List.of();
        };
    }

    private static double slope(Conic conic, Line line) {
        Point own = conic.toOwnFrame(conic.origin().moved(line.b(), -line.a()));
        return -own.y() / own.x();
    }

    private static Point pole(Conic conic, Line line) {
        if (!line.isFinite()) {
            return conic.axis();
        }
        return conic.polar(line.foot(conic.origin()))
                .meet(conic.polar(line.direction()))
                .plain();
    }
}
