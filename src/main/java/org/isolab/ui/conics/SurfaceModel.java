package org.isolab.ui.conics;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.isolab.conic.Equations;
import org.isolab.conic.surface.Segment;
import org.isolab.text.Texts;

/** Which view is in front, and for a transition surface its fullness and the height of its section. */
final class SurfaceModel {
    private static final Texts TEXTS = Texts.of("conics");
    private static final int DIGITS = 4;

    /** One arc of the section, in words. */
    record ArcFacts(String kind, String equations) {}

    private final ObjectProperty<View> view = new SimpleObjectProperty<>(View.BOARD);
    private final DoubleProperty fullness = new SimpleDoubleProperty(0.5);
    private final DoubleProperty height = new SimpleDoubleProperty(0.5);

    ObjectProperty<View> view() {
        return view;
    }

    DoubleProperty fullness() {
        return fullness;
    }

    DoubleProperty height() {
        return height;
    }

    List<Segment> section() {
        return view.get()
                .transition()
                .map(surface -> surface.section(height.get(), fullness.get()))
                .orElse(List.of());
    }

    static ArcFacts facts(Segment arc) {
        return arc.conic()
                .map(conic -> new ArcFacts(
                        conic.kind(), Equations.canonical(conic, DIGITS) + "\n" + Equations.general(conic, DIGITS)))
                .orElseGet(() -> {
                    boolean straight =
                            arc.start().equals(arc.corner()) || arc.end().equals(arc.corner());
                    String key = arc.isPoint() ? "arc.point" : straight ? "arc.straight" : "arc.corner";
                    return new ArcFacts(
                            TEXTS.get(key),
                            Stream.of(arc.start(), arc.corner(), arc.end())
                                    .map(point -> Equations.point(point, DIGITS))
                                    .distinct()
                                    .collect(Collectors.joining(" – ")));
                });
    }
}
