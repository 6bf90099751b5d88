package org.isolab.course;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.isolab.files.TextFiles;
import org.isolab.text.Texts;
import org.jspecify.annotations.Nullable;

/** The files of one lab. Each is read once, so that every student is marked by the same lab. */
final class LabFiles {
    static final String LAB = "lab.yaml";
    static final String TEXTS = "texts.yaml";

    private static final int YAML_LIMIT = 1 << 20;

    private final String place;
    private final @Nullable Path folder;
    private final Map<String, Optional<String>> read = new HashMap<>();

    private LabFiles(String place, @Nullable Path folder) {
        this.place = place;
        this.folder = folder;
    }

    static LabFiles shipped(String id) {
        return new LabFiles("labs/" + id, null);
    }

    static LabFiles in(Path folder) {
        return new LabFiles(folder.toString(), folder);
    }

    /** Whether a name stays within a lab's folder, on every system. */
    static boolean isInside(String name) {
        return Arrays.stream(name.split("/", -1)).allMatch(part -> part.matches("[\\p{L}\\p{N}_][\\p{L}\\p{N}_. -]*"));
    }

    static String translation(String language) {
        return "texts." + language + ".yaml";
    }

    /** The codes of the languages that it is translated into. */
    List<String> translations() throws IOException {
        List<String> languages = new ArrayList<>();
        for (String language : Locale.getISOLanguages()) {
            if (text(translation(language)).isPresent()) {
                languages.add(language);
            }
        }
        return languages;
    }

    Optional<Path> folder() {
        return Optional.ofNullable(folder);
    }

    synchronized Optional<String> text(String name) throws IOException {
        Optional<String> text = read.get(name);
        if (text == null) {
            text = load(name);
            read.put(name, text);
        }
        return text;
    }

    private Optional<String> load(String name) throws IOException {
        if (folder != null) {
            Path file = folder.resolve(name);
            return Files.exists(file)
                    ? Optional.of(TextFiles.read(file, name.endsWith(".yaml") ? YAML_LIMIT : TextFiles.DEFAULT_LIMIT))
                    : Optional.empty();
        }
        return LabFiles.class.getResource("/" + shownName(name)) == null
                ? Optional.empty()
                : Optional.of(TextFiles.resource(shownName(name)));
    }

    Optional<Yaml> find(String name) throws IOException {
        Optional<String> text = text(name);
        return text.isPresent() ? Optional.of(Yaml.parse(shownName(name), text.get())) : Optional.empty();
    }

    Yaml get(String name) throws IOException {
        return find(name)
                .orElseThrow(() -> new LabException(place, Texts.of("course").get("lab.no.file", name)));
    }

    private String shownName(String name) {
        return folder == null ? place + "/" + name : folder.resolve(name).toString();
    }
}
