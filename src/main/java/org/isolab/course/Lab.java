package org.isolab.course;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.isolab.files.TextFiles;
import org.isolab.text.Texts;

/** A lab: its rubric, and its texts in the user's language. Immutable. */
public final class Lab {
    private static final Texts TEXTS = Texts.of("course");
    private static final int VERSION = 1;
    private static final List<String> BUILT_IN = List.of("lab3");
    private static final String LAB_FILE = "lab.yaml";
    private static final String TEXTS_FILE = "texts.yaml";

    private final String id;
    private final Rubric rubric;
    private final Wording wording;

    /** Where a lab's files are. */
    private interface Folder {
        Optional<Yaml> find(String name) throws IOException;
    }

    private Lab(String id, Rubric rubric, Wording wording) {
        this.id = id;
        this.rubric = rubric;
        this.wording = wording;
    }

    /** A lab that ships with the application, such as {@code lab3}. */
    public static Lab builtIn(String id) {
        try {
            return read(id, shipped(id));
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }

    /** A built-in lab by its id, or else the lab in that folder. The exception's message is fit to show. */
    public static Lab open(String idOrFolder) throws IOException {
        try {
            return BUILT_IN.contains(idOrFolder) ? builtIn(idOrFolder) : read(Path.of(idOrFolder));
        } catch (InvalidPathException notAPath) {
            throw new LabException(idOrFolder, TEXTS.get("lab.unknown"));
        }
    }

    /** The lab in a folder. The exception's message is fit to show, and has the line of a mistake. */
    public static Lab read(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new LabException(folder.toString(), TEXTS.get("lab.unknown"));
        }
        return read(folder.toString(), name -> {
            Path file = folder.resolve(name);
            return Files.exists(file)
                    ? Optional.of(Yaml.parse(file.toString(), TextFiles.read(file)))
                    : Optional.empty();
        });
    }

    private static Folder shipped(String id) {
        return name -> {
            String resource = "labs/" + id + "/" + name;
            return Lab.class.getResource("/" + resource) == null
                    ? Optional.empty()
                    : Optional.of(Yaml.parse(resource, TextFiles.resource(resource)));
        };
    }

    private static Lab read(String place, Folder folder) throws IOException {
        Yaml lab = required(place, folder, LAB_FILE);
        int version = lab.get("version").whole(1, Integer.MAX_VALUE);
        if (version > VERSION) {
            throw lab.get("version").mistake("version.newer", version, VERSION);
        }
        lab.allowing(List.of("version", "id", "rubric", "readings"));
        Rubric rubric = RubricReader.read(lab);
        List<String> items = rubric.items().stream().map(Item::id).toList();

        Yaml texts = required(place, folder, TEXTS_FILE);
        texts.get("title");
        texts.get("task");
        for (String item : items) {
            texts.get("items").get(item);
        }
        // A lab written for an earlier release lacks the reasons added since, so the standard ones lie underneath.
        Yaml standard = required(place, shipped("lab3"), TEXTS_FILE);
        var wording = new Wording(standard);
        wording.add(texts, standard, items);
        String language = Locale.getDefault(Locale.Category.DISPLAY).getLanguage();
        Optional<Yaml> translation = folder.find("texts." + language + ".yaml");
        if (translation.isPresent()) {
            wording.add(translation.get(), standard, items);
        }
        return new Lab(lab.get("id").text(), rubric, wording);
    }

    private static Yaml required(String place, Folder folder, String name) throws IOException {
        return folder.find(name).orElseThrow(() -> new LabException(place, TEXTS.get("lab.no.file", name)));
    }

    public String id() {
        return id;
    }

    public String title() {
        return wording.get("title");
    }

    /** Plain paragraphs with a blank line between them; a line that starts with "- " is a bullet. */
    public String task() {
        return wording.get("task");
    }

    /** The highest score. */
    public double cap() {
        return rubric.cap();
    }

    public Rubric rubric() {
        return rubric;
    }

    public String title(Item item) {
        return wording.get("items." + item.id());
    }

    Wording wording() {
        return wording;
    }
}
