package org.isolab.conic.solver;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.isolab.files.Typed;
import org.isolab.text.Texts;

/** A file of problems: one to a line, or else as editors lay JSON out, over many lines or in one list. */
public final class ProblemFile {
    /** Hears of a line that is not JSON. */
    @FunctionalInterface
    public interface Mistakes {
        void at(int line, int column, String cause);
    }

    private ProblemFile() {}

    /** Gives the problems and the mistakes in the order of the text. */
    public static void read(String text, Consumer<JsonNode> problems, Mistakes mistakes) {
        boolean first = true;
        int number = 0;
        for (String line : (Iterable<String>) text.lines()::iterator) {
            number++;
            try {
                JsonNode read = line.startsWith("```") ? ProblemLines.parse("") : parse(line);
                first &= read.isMissingNode();
                unpack(read, problems);
            } catch (JsonProcessingException broken) {
                if (first && (readWhole(text, problems) || readWhole(Typed.plain(text), problems))) {
                    return;
                }
                first = false;
                JsonLocation place = broken.getLocation();
                mistakes.at(number, place == null ? 1 : Math.max(1, place.getColumnNr()), cause(broken));
            }
        }
    }

    private static String cause(JsonProcessingException broken) {
        return Texts.of("conic")
                .get(
                        broken instanceof StreamConstraintsException ? "json.limit" : "json.broken",
                        ProblemLines.DEEPEST,
                        ProblemLines.MOST_TOKENS);
    }

    /** A word processor's signs are mended only where they break the line, so that an id keeps its own. */
    private static JsonNode parse(String line) throws JsonProcessingException {
        try {
            return ProblemLines.parse(line);
        } catch (JsonProcessingException broken) {
            return ProblemLines.parse(Typed.plain(line).replaceFirst(",\\s*+$", ""));
        }
    }

    private static boolean readWhole(String text, Consumer<JsonNode> problems) {
        List<JsonNode> all = new ArrayList<>();
        try (MappingIterator<JsonNode> values = ProblemLines.values(text)) {
            values.readAll(all);
        } catch (IOException broken) {
            return false;
        }
        all.forEach(value -> unpack(value, problems));
        return true;
    }

    private static void unpack(JsonNode value, Consumer<JsonNode> problems) {
        if (value.path(0).isObject()) {
            value.forEach(problems);
        } else if (!value.isMissingNode()) {
            problems.accept(value);
        }
    }
}
