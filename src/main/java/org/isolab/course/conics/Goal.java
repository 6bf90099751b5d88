package org.isolab.course.conics;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.isolab.conic.Figure;
import org.isolab.conic.Figure.Point;
import org.isolab.conic.sketch.Feature;
import org.isolab.conic.sketch.Item;

/**
 * Something that a step asks the student to construct.
 *
 * @param feature none for further points of the conic
 * @param given the given that a tangent or a contact belongs to, or empty
 * @param count how many different ones
 */
record Goal(Optional<Feature> feature, String given, int count, String title) {
    /** The right answers on one set of givens. Further points of the conic have just one: the conic. */
    List<ToDoubleFunction<Figure>> targets(Trial trial) {
        if (feature.isEmpty()) {
            return List.of(figure -> figure instanceof Point point && point.isFinite()
                    ? trial.conics().stream()
                                    .mapToDouble(conic -> conic.distanceTo(point))
                                    .min()
                                    .orElseThrow()
                            / trial.size()
                    : Double.POSITIVE_INFINITY);
        }
        Figure owner = trial.start().item(given).map(Item::written).orElse(null);
        return trial.conics().stream()
                .flatMap(conic -> feature.get().of(conic, owner).stream())
                .<ToDoubleFunction<Figure>>map(target -> figure -> trial.gap(figure, target))
                .toList();
    }
}
