package org.isolab.course;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Stream;

/** Reads the steps of a lab, for any student's numbers. */
final class StepReader {
    /** The subject of scenes, and of a lab that names none. */
    static final String SCENES = "isosurfaces";

    private static final List<String> COMMON_KEYS = List.of("id", "start", "solution", "right", "wrong", "free");
    private static final List<Examiner> EXAMINERS =
            ServiceLoader.load(Examiner.class, Examiner.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();

    private final LabFiles files;
    private final List<Yaml> textFiles;
    private final List<Yaml> entries;
    private final String subject;

    /** The files of texts come with the user's language first. */
    StepReader(Yaml lab, List<Yaml> textFiles, LabFiles files) throws LabException {
        this.files = files;
        this.textFiles = textFiles;
        Optional<Yaml> named = lab.find("subject");
        List<String> subjects = Stream.concat(
                        Stream.of(SCENES), EXAMINERS.stream().map(Examiner::subject))
                .distinct()
                .toList();
        subject = named.isPresent() ? named.get().choose(named.get().text(), subjects, name -> name) : SCENES;
        entries = lab.find("steps").isPresent() ? lab.get("steps").items() : List.of();
        if (entries.isEmpty() && !subject.equals(SCENES)) {
            throw lab.mistake("yaml.missing", "steps");
        }
        checkIds();
    }

    private void checkIds() throws LabException {
        List<String> ids = new ArrayList<>();
        boolean hasFree = false;
        for (Yaml entry : entries) {
            String id = entry.get("id").identifier();
            if (ids.contains(id)) {
                throw entry.get("id").mistake("step.twice", id);
            }
            if (isFree(entry) && (hasFree || !subject.equals(SCENES))) {
                throw entry.get("free").mistake("step.free");
            }
            hasFree |= isFree(entry);
            ids.add(id);
        }
        for (Yaml file : textFiles) {
            if (file.find("steps").isPresent()) {
                file.get("steps").allowing(ids);
            }
        }
    }

    private static boolean isFree(Yaml entry) throws LabException {
        return entry.find("free").isPresent() && entry.get("free").flag();
    }

    String subject() {
        return subject;
    }

    Optional<Examiner> examiner() {
        return EXAMINERS.stream().filter(one -> one.subject().equals(subject)).findFirst();
    }

    int count() {
        return entries.size();
    }

    StepSource source(int index, Map<String, String> values) throws LabException {
        return new StepSource(entries.get(index), textFiles, files, new Variants.Drawn(values));
    }

    /** A free step with no text of its own shows the lab's task. */
    Step read(int index, Map<String, String> values, String task) throws LabException {
        StepSource source = source(index, values);
        Yaml yaml = source.yaml();
        boolean free = isFree(yaml);
        Check check = Marker.BY_RUBRIC;
        if (free) {
            yaml.allowing(COMMON_KEYS);
        } else {
            Examiner examiner = examiner().orElseThrow(() -> yaml.mistake("step.no.examiner", subject));
            yaml.allowing(Stream.concat(COMMON_KEYS.stream(), examiner.keys().stream())
                    .toList());
            check = examiner.read(source);
        }
        List<String> hints = new ArrayList<>();
        Optional<Yaml> given = source.wording("hints");
        for (Yaml hint : given.isPresent() ? given.get().items() : List.<Yaml>of()) {
            hints.add(hint.text());
        }
        String title = wording(source, "title");
        String text = free && source.wording("text").isEmpty() ? task : wording(source, "text");
        String start = source.start();
        String solution = source.solution();
        return new Step(source.id(), title, text, hints, start, solution, free, source.varies(), check);
    }

    private static String wording(StepSource source, String key) throws LabException {
        return source.wording(key)
                .orElseThrow(() -> source.yaml().mistake("step.wording", source.id(), key))
                .text();
    }
}
