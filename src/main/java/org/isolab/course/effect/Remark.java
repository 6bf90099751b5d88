package org.isolab.course.effect;

import java.util.List;
import org.isolab.language.Span;

/**
 * Something to tell the student, before it is put into words.
 *
 * @param counts whether it tells of a thing that counts, or of why one does not
 * @param key of its text among a lab's reasons
 * @param names the student's own words for the things, to fill the text with
 */
public record Remark(boolean counts, String key, List<String> names, List<Span> spans) {
    public Remark {
        names = List.copyOf(names);
        spans = List.copyOf(spans);
    }
}
