package org.isolab.course;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import org.isolab.files.TextFiles;

/** What the tests of marking share. */
final class Cases {
    static final Lab LAB3 = Lab.builtIn("lab3");

    /** Two lines that name a torus and a rounded cube. */
    static final String SOLIDS = "ring = torus(1, 0.25)\ndie = 0.2 - x^4 - y^4 - z^4\n";

    static final String MINIMUM = SOLIDS + "show(ring | move(die, 1, 0, 0))\n";

    private Cases() {}

    static String resource(String name) {
        try {
            return TextFiles.resource(name);
        } catch (IOException missing) {
            throw new UncheckedIOException(missing);
        }
    }

    /** Each item's points, with spaces between. */
    static String points(Marks marks) {
        return marks.items().stream()
                .map(item -> String.valueOf(Math.round(item.points())))
                .collect(Collectors.joining(" "));
    }

    static Mark item(Marks marks, String id) {
        return marks.items().stream()
                .filter(item -> item.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    static List<String> texts(Mark mark) {
        return mark.reasons().stream().map(Reason::text).toList();
    }
}
