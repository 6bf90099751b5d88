package org.isolab.course.scene;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.isolab.course.Reason;
import org.isolab.render.scene.Vec3;

/** A mistake that the lab's author foresaw, with the author's own words for it. */
sealed interface Probe {
    String words();

    /** The work is on the wrong side of a point, which should be inside the solid or not. */
    record Side(Vec3 at, boolean inside, String words) implements Probe {}

    /** The work is the same as a known wrong answer. */
    record Like(Specimen mistake, String words) implements Probe {}

    /** The words of the first probe that finds its mistake. */
    static Optional<Reason> first(List<Probe> probes, Pair pair, Predicate<Pair> areAlike) {
        return probes.stream()
                .filter(probe -> probe instanceof Side side
                        ? pair.yours().holds(List.of(side.at()), pair.budget())[0] != side.inside()
                        : areAlike.test(pair.against(((Like) probe).mistake())))
                .findFirst()
                .map(probe -> Words.said(probe.words()));
    }
}
