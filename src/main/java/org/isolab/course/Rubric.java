package org.isolab.course;

import java.util.List;
import org.isolab.course.effect.Readings;

/** What earns points in a lab. The score is the sum of the items, but at most the cap. */
public record Rubric(double cap, List<Item> items, Readings readings) {
    public Rubric {
        items = List.copyOf(items);
    }
}
