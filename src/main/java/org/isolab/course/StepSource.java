package org.isolab.course;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One step as its lab's files give it, with one student's numbers filled in. */
public final class StepSource {
    private final LabFiles files;
    private final Variants.Drawn numbers;
    private final Yaml yaml;
    private final String id;
    /** The step's entry in each file of texts, the user's language first. */
    private final List<Yaml> texts = new ArrayList<>();

    StepSource(Yaml step, List<Yaml> textFiles, LabFiles files, Variants.Drawn numbers) throws LabException {
        this.files = files;
        this.numbers = numbers;
        yaml = step.filled(numbers::fill);
        id = step.get("id").text();
        for (Yaml file : textFiles) {
            Optional<Yaml> all = file.find("steps");
            Optional<Yaml> entry = all.isPresent() ? all.get().find(id) : Optional.empty();
            if (entry.isPresent()) {
                texts.add(entry.get()
                        .allowing(List.of("title", "text", "hints", "say", "comments"))
                        .filled(numbers::fill));
            }
        }
    }

    public String id() {
        return id;
    }

    /** The step's entry in {@code lab.yaml}. */
    public Yaml yaml() {
        return yaml;
    }

    public String start() throws LabException {
        Optional<Yaml> start = yaml.find("start");
        return start.isPresent() ? translated(work(start.get())) : "";
    }

    public String solution() throws LabException {
        return translated(work(yaml.get("solution")));
    }

    /** Replaces each comment that is a key of the step's {@code comments}. */
    private String translated(String work) throws LabException {
        Optional<Yaml> comments = wording("comments");
        String text = work;
        for (var comment : (comments.isPresent() ? comments.get().entries() : Map.<String, Yaml>of()).entrySet()) {
            String translation = comment.getValue().text().replaceAll("\\R", " ");
            text = text.replaceAll(
                    "(?m)# *" + Pattern.quote(comment.getKey()) + " *$", Matcher.quoteReplacement("# " + translation));
        }
        return text;
    }

    /** A text that is written in place, or named as in {@code {file: ring.iso}}. */
    public String work(Yaml value) throws LabException {
        if (!value.isMap()) {
            return value.verbatim();
        }
        Yaml name = value.allowing(List.of("file")).get("file");
        String file = name.text();
        if (!LabFiles.isInside(file)) {
            throw name.mistake("file.outside", file);
        }
        try {
            String text = files.text(file).orElseThrow(() -> name.mistake("file.missing", file));
            return numbers.fill(text, name);
        } catch (LabException mistake) {
            throw mistake;
        } catch (IOException unreadable) {
            throw name.refuse(String.valueOf(unreadable.getMessage()));
        }
    }

    /** The sentence of that key under the step's {@code say}, in the user's language. */
    public Optional<String> say(String key) throws LabException {
        for (Yaml entry : texts) {
            Optional<Yaml> sentences = entry.find("say");
            if (sentences.isPresent() && sentences.get().find(key).isPresent()) {
                return Optional.of(sentences.get().get(key).text());
            }
        }
        return Optional.empty();
    }

    /** The sentence whose key is this value; its absence is a mistake at the value's place. */
    public String say(Yaml key) throws LabException {
        String name = key.text();
        return say(name).orElseThrow(() -> key.mistake("step.say", name, id));
    }

    /** The title, text or hints, in the user's language if they are translated. */
    Optional<Yaml> wording(String key) throws LabException {
        for (Yaml entry : texts) {
            if (entry.find(key).isPresent()) {
                return entry.find(key);
            }
        }
        return Optional.empty();
    }

    /** Whether anything read so far depends on the student's name. */
    boolean varies() {
        return numbers.wasUsed();
    }
}
