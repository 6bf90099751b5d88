package org.isolab.course;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isolab.files.Typed;
import org.isolab.text.Texts;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** A value in a YAML file that knows its place, so that each accessor can tell the author where a mistake is. */
public final class Yaml {
    private static final Texts TEXTS = Texts.of("course");
    private static final int DEEPEST = 50;
    private static final Pattern LAYOUT = Pattern.compile("(?m)^[-\\p{Zs}]*+([\\w.-]++:\\p{Zs}*+)?");

    private final String file;
    private final int line;
    private final int column;
    private @Nullable String scalar;
    private @Nullable List<Yaml> list;
    private @Nullable Map<String, Yaml> map;

    /** Rewrites one text, or tells of a mistake in it. */
    interface Filler {
        String fill(String text, Yaml place) throws LabException;
    }

    private Yaml(String file, JsonLocation place) {
        this.file = file;
        this.line = Math.max(1, place.getLineNr());
        this.column = Math.max(1, place.getColumnNr());
    }

    private Yaml(Yaml place) {
        file = place.file;
        line = place.line;
        column = place.column;
    }

    static Yaml parse(String file, String text) throws IOException {
        try (YAMLParser parser = new YAMLFactory().createParser(withPlainSpaces(text))) {
            if (parser.nextToken() == null) {
                throw new LabException(file, 1, 1, TEXTS.get("yaml.empty"));
            }
            return read(file, parser, parser.currentTokenLocation());
        } catch (JsonProcessingException broken) {
            if (broken.getCause() instanceof MarkedYAMLException marked && marked.getProblemMark() != null) {
                var mark = marked.getProblemMark();
                if (String.valueOf(marked.getProblem()).contains("(TAB)")) {
                    throw new LabException(file, mark.getLine() + 1, mark.getColumn() + 1, TEXTS.get("yaml.tab"));
                }
                throw new LabException(
                        file, mark.getLine() + 1, mark.getColumn() + 1, TEXTS.get("yaml.syntax", marked.getProblem()));
            }
            JsonLocation place = broken.getLocation();
            throw new Yaml(file, place == null ? JsonLocation.NA : place)
                    .mistake("yaml.syntax", broken.getOriginalMessage());
        }
    }

    /** Text from a web page or a chat has no-break spaces where YAML needs plain ones. Within a value they stay. */
    private static String withPlainSpaces(String text) {
        return LAYOUT.matcher(text).replaceAll(found -> Matcher.quoteReplacement(Typed.plain(found.group())));
    }

    /** A value in a map takes its key's place, which is where its author looks for it. */
    private static Yaml read(String file, YAMLParser parser, JsonLocation place) throws IOException {
        var value = new Yaml(file, place);
        if (parser.getParsingContext().getNestingDepth() > DEEPEST) {
            throw value.mistake("yaml.deep", DEEPEST);
        } else if (parser.isCurrentAlias()) {
            throw value.mistake("yaml.alias");
        } else if (parser.currentToken() == JsonToken.START_ARRAY) {
            value.list = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                value.list.add(read(file, parser, parser.currentTokenLocation()));
            }
        } else if (parser.currentToken() == JsonToken.START_OBJECT) {
            value.map = new LinkedHashMap<>();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String key = parser.currentName();
                JsonLocation keyPlace = parser.currentTokenLocation();
                parser.nextToken();
                Yaml entry = read(file, parser, keyPlace);
                if (value.map.put(key, entry) != null) {
                    throw entry.mistake("yaml.twice", key);
                }
            }
        } else {
            value.scalar = parser.getText();
        }
        return value;
    }

    LabException mistake(String key, Object... arguments) {
        return refuse(TEXTS.get(key, arguments));
    }

    /** A mistake at this value's place, to be thrown. */
    public LabException refuse(String cause) {
        return new LabException(file, line, column, cause);
    }

    /** A copy in which every text is rewritten. */
    Yaml filled(Filler filler) throws LabException {
        var copy = new Yaml(this);
        if (map != null) {
            copy.map = new LinkedHashMap<>();
            for (var entry : map.entrySet()) {
                copy.map.put(entry.getKey(), entry.getValue().filled(filler));
            }
        } else if (list != null) {
            copy.list = new ArrayList<>();
            for (Yaml item : list) {
                copy.list.add(item.filled(filler));
            }
        } else {
            copy.scalar = filler.fill(written(), this);
        }
        return copy;
    }

    /** This map, with the other's entries where it has none. */
    Yaml over(Yaml defaults) throws LabException {
        var merged = new Yaml(this);
        merged.map = new LinkedHashMap<>(defaults.entries());
        merged.map.putAll(entries());
        return merged;
    }

    public boolean isList() {
        return list != null;
    }

    public boolean isMap() {
        return map != null;
    }

    public Map<String, Yaml> entries() throws LabException {
        if (map == null) {
            throw mistake("yaml.map");
        }
        return map;
    }

    /** Refuses any other key, so that a misspelt one is not silently ignored. */
    public Yaml allowing(Collection<String> keys) throws LabException {
        for (var entry : entries().entrySet()) {
            if (!keys.contains(entry.getKey())) {
                throw entry.getValue().mistake("yaml.unknown", entry.getKey(), String.join(", ", keys));
            }
        }
        return this;
    }

    public Optional<Yaml> find(String key) throws LabException {
        return Optional.ofNullable(entries().get(key));
    }

    public Yaml get(String key) throws LabException {
        return find(key).orElseThrow(() -> mistake("yaml.missing", key));
    }

    public List<Yaml> items() throws LabException {
        if (list == null) {
            throw mistake("yaml.list");
        }
        return list;
    }

    public String text() throws LabException {
        if (scalar == null || scalar.isBlank()) {
            throw mistake("yaml.text");
        }
        return scalar.strip();
    }

    /** A text with its spaces and line ends, which may be empty. */
    String verbatim() throws LabException {
        if (scalar == null) {
            throw mistake("yaml.text");
        }
        return scalar;
    }

    /** A name that is also fit for a file. */
    String identifier() throws LabException {
        if (!text().matches("[\\p{L}\\p{N}][\\p{L}\\p{N}_.-]{0,59}")) {
            throw mistake("yaml.id", text());
        }
        return text();
    }

    /** The choice of that name, in any letter case; a mistake is told at this value's place. */
    public <T> T choose(String name, List<T> choices, Function<T, String> nameOf) throws LabException {
        List<String> names = choices.stream().map(nameOf).toList();
        return choices.stream()
                .filter(choice -> nameOf.apply(choice).equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> mistake("yaml.unknown", name, String.join(", ", names)));
    }

    public double number(double low, double high) throws LabException {
        double number = parsed();
        if (!(number >= low && number <= high)) {
            throw mistake("yaml.number", low, high, written());
        }
        return number;
    }

    public int whole(int low, int high) throws LabException {
        double number = parsed();
        if (!(number >= low && number <= high) || number % 1 != 0) {
            throw mistake("yaml.whole", low, high, written());
        }
        return (int) number;
    }

    public boolean flag() throws LabException {
        if (!written().equalsIgnoreCase("true") && !written().equalsIgnoreCase("false")) {
            throw mistake("yaml.flag", written());
        }
        return written().equalsIgnoreCase("true");
    }

    private double parsed() {
        return Typed.number(written().strip());
    }

    private String written() {
        return scalar == null ? "..." : scalar;
    }
}
