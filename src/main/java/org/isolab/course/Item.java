package org.isolab.course;

import java.util.List;
import org.isolab.course.effect.Feature;
import org.jspecify.annotations.Nullable;

/**
 * A line of a rubric.
 *
 * @param points for meeting it, or for each thing if its rule counts things
 * @param after the id of an earlier item that must be met before this one scores
 */
public record Item(String id, double points, @Nullable String after, Rule rule) {
    /** What an item asks for. */
    public sealed interface Rule {}

    /** The points are given once, when every need is met. */
    public record All(List<Need> needs) implements Rule {
        public All {
            needs = List.copyOf(needs);
        }
    }

    /** The points are given for each thing found of these features, past the first so many. */
    public record Each(List<Feature> features, int past) implements Rule {
        public Each {
            features = List.copyOf(features);
        }
    }

    /** The points are given once, when all these steps pass. */
    public record Steps(List<String> ids) implements Rule {
        public Steps {
            ids = List.copyOf(ids);
        }
    }

    /** At least so many of a feature. */
    public record Need(Feature feature, int count) {}
}
