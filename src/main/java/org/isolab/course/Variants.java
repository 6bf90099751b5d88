package org.isolab.course;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.isolab.language.Program;
import org.isolab.language.SceneException;

/** The values that a lab draws by a student's name. Stored hand-ins depend on the draw, so it never changes. */
final class Variants {
    private static final Pattern PLACEHOLDER = Pattern.compile("<<([^<>\\n]+)>>");
    private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}\\p{N}_]*");
    private static final MathContext DIGITS = new MathContext(9);
    private static final int MOST_VALUES = 10_000;
    private static final double LARGEST = 1e9;

    private final String lab;
    private final Map<String, List<String>> choices = new LinkedHashMap<>();

    Variants(Yaml file) throws LabException {
        lab = file.get("id").text();
        Optional<Yaml> variants = file.find("variants");
        if (variants.isPresent()) {
            for (var entry : variants.get().entries().entrySet()) {
                if (!WORD.matcher(entry.getKey()).matches()) {
                    throw entry.getValue().mistake("variant.name", entry.getKey());
                }
                choices.put(
                        entry.getKey(), entry.getValue().isMap() ? range(entry.getValue()) : list(entry.getValue()));
            }
        }
    }

    private static List<String> list(Yaml given) throws LabException {
        List<String> values = new ArrayList<>();
        for (Yaml value : given.items()) {
            values.add(value.text());
        }
        if (values.isEmpty()) {
            throw given.mistake("variant.count", MOST_VALUES);
        }
        return values;
    }

    private static List<String> range(Yaml given) throws LabException {
        given.allowing(List.of("from", "to", "step"));
        BigDecimal from = BigDecimal.valueOf(given.get("from").number(-LARGEST, LARGEST));
        BigDecimal to = BigDecimal.valueOf(given.get("to").number(from.doubleValue(), LARGEST));
        BigDecimal step = BigDecimal.valueOf(given.get("step").number(1 / LARGEST, LARGEST));
        long last = to.subtract(from).divide(step, 0, RoundingMode.FLOOR).longValue();
        if (last >= MOST_VALUES) {
            throw given.mistake("variant.count", MOST_VALUES);
        }
        List<String> values = new ArrayList<>();
        for (int index = 0; index <= last; index++) {
            values.add(written(from.add(step.multiply(BigDecimal.valueOf(index)))));
        }
        return values;
    }

    private static String written(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }

    /** Letter case, punctuation, the order of the words and the dots on a Russian ё make no difference. */
    static String essence(String student) {
        String plain = Normalizer.normalize(student, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace('ё', 'е');
        return Arrays.stream(plain.split("[^\\p{L}\\p{M}\\p{N}]+"))
                .filter(word -> !word.isEmpty())
                .sorted()
                .collect(Collectors.joining(" "));
    }

    /** With no name, the first value of each. */
    Map<String, String> forStudent(String student) {
        String essence = essence(student);
        return pick(choice -> essence.isEmpty()
                ? 0
                : Math.floorMod(
                        hash(lab + "\n" + choice.getKey() + "\n" + essence),
                        choice.getValue().size()));
    }

    /** The last value of each, which with the first bounds what students can get. */
    Map<String, String> last() {
        return pick(choice -> choice.getValue().size() - 1);
    }

    private Map<String, String> pick(ToIntFunction<Map.Entry<String, List<String>>> index) {
        Map<String, String> values = new LinkedHashMap<>();
        choices.entrySet()
                .forEach(choice -> values.put(choice.getKey(), choice.getValue().get(index.applyAsInt(choice))));
        return values;
    }

    private static long hash(String text) {
        try {
            return ByteBuffer.wrap(MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)))
                    .getLong();
        } catch (NoSuchAlgorithmException everyJavaHasIt) {
            throw new IllegalStateException(everyJavaHasIt);
        }
    }

    /** One student's values, while they are put into one step. */
    static final class Drawn {
        private final Map<String, String> values;
        private boolean used;

        Drawn(Map<String, String> values) {
            this.values = values;
        }

        boolean wasUsed() {
            return used;
        }

        /** Replaces each name or formula between double angle brackets. */
        String fill(String text, Yaml place) throws LabException {
            Matcher placeholder = PLACEHOLDER.matcher(text);
            var filled = new StringBuilder();
            while (placeholder.find()) {
                used = true;
                String formula = placeholder.group(1).strip();
                String value = values.get(formula);
                placeholder.appendReplacement(
                        filled, Matcher.quoteReplacement(value == null ? computed(formula, place) : value));
            }
            return placeholder.appendTail(filled).toString();
        }

        private String computed(String formula, Yaml place) throws LabException {
            String numeric = WORD.matcher(formula)
                    .replaceAll(word -> Matcher.quoteReplacement(
                            values.containsKey(word.group()) ? "(" + values.get(word.group()) + ")" : word.group()));
            try {
                var sampler =
                        Program.parse("show(z + (" + numeric + "))").samplers().get(0);
                double value = sampler.valueAt(0, 0, 0);
                if (!Double.isFinite(value) || numeric.matches("(?i).*\\b[xyz]\\b.*")) {
                    throw place.mistake("variant.number", formula);
                }
                return written(BigDecimal.valueOf(value)
                        .setScale(12, RoundingMode.HALF_EVEN)
                        .round(DIGITS));
            } catch (SceneException error) {
                throw place.mistake(
                        "variant.formula", formula, error.diagnostic().cause());
            }
        }
    }
}
