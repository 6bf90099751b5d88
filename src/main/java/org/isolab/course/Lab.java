package org.isolab.course;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.isolab.files.TextFiles;
import org.isolab.text.Texts;

/** A lab: its steps with one student's numbers, its rubric, and its texts in the user's language. Immutable. */
public final class Lab {
    private static final Texts TEXTS = Texts.of("course");
    private static final int VERSION = 1;
    private static final List<String> KEYS =
            List.of("version", "id", "subject", "solutions", "variants", "steps", "rubric", "readings");
    /** Its readings and reasons lie under those of every lab, which so needs to give only what it changes. */
    private static final String STANDARD = "lab3";

    /** What is the same for every student. */
    record Source(
            String id, LabFiles files, Wording wording, Variants variants, StepReader reader, boolean showsSolutions) {}

    private final Source source;
    private final List<Step> steps;
    private final Rubric rubric;

    private Lab(Source source, List<Step> steps, Rubric rubric) {
        this.source = source;
        this.steps = List.copyOf(steps);
        this.rubric = rubric;
    }

    /** The labs that ship with the application, in the order of the course. */
    public static List<String> builtInIds() {
        try {
            return TextFiles.resource("labs/index.txt")
                    .lines()
                    .filter(line -> !line.isBlank())
                    .toList();
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }

    public static List<String> builtInIds(String subject) {
        try {
            List<String> ids = new ArrayList<>();
            for (String id : builtInIds()) {
                Optional<Yaml> named = LabFiles.shipped(id).get(LabFiles.LAB).find("subject");
                if (subject.equals(named.isPresent() ? named.get().text() : StepReader.SCENES)) {
                    ids.add(id);
                }
            }
            return ids;
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }

    /** A lab that ships with the application, such as {@code lab3}. */
    public static Lab builtIn(String id) {
        try {
            return read(LabFiles.shipped(id));
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }

    /** A built-in lab by its id, or else the lab in that folder. The exception's message is fit to show. */
    public static Lab open(String idOrFolder) throws IOException {
        try {
            return builtInIds().contains(idOrFolder) ? read(LabFiles.shipped(idOrFolder)) : read(Path.of(idOrFolder));
        } catch (InvalidPathException notAPath) {
            throw unknown(idOrFolder);
        }
    }

    /** Whether a path is a lab's folder, or the {@code lab.yaml} in one. */
    public static boolean isAt(Path path) {
        return Files.isRegularFile(folderOf(path).resolve(LabFiles.LAB));
    }

    /** The lab in a folder. The exception's message is fit to show, and has the line of a mistake. */
    public static Lab read(Path path) throws IOException {
        if (!Files.isDirectory(folderOf(path))) {
            throw unknown(path.toString());
        }
        return read(LabFiles.in(folderOf(path)));
    }

    private static Path folderOf(Path path) {
        return path.endsWith(LabFiles.LAB) ? path.resolveSibling("") : path;
    }

    private static LabException unknown(String name) {
        return new LabException(name, TEXTS.get("lab.unknown", String.join(", ", builtInIds())));
    }

    private static Lab read(LabFiles files) throws IOException {
        return read(files, Locale.getDefault(Locale.Category.DISPLAY).getLanguage());
    }

    static Lab read(LabFiles files, String language) throws IOException {
        Yaml lab = files.get(LabFiles.LAB);
        int version = lab.get("version").whole(1, Integer.MAX_VALUE);
        if (version > VERSION) {
            throw lab.get("version").mistake("version.newer", version, VERSION);
        }
        String id = lab.allowing(KEYS).get("id").identifier();

        Yaml texts = files.get(LabFiles.TEXTS);
        texts.get("title");
        texts.get("task");
        Optional<Yaml> translation = files.find(LabFiles.translation(language));
        Yaml standard = Standard.TEXTS;
        var wording = new Wording(standard);
        Optional<Yaml> standardTranslation = Standard.translation(language);
        if (standardTranslation.isPresent()) {
            wording.addReasons(standardTranslation.get(), standard);
        }
        wording.add(texts, standard);
        if (translation.isPresent()) {
            wording.add(translation.get(), standard);
        }

        List<Yaml> textFiles = translation.map(first -> List.of(first, texts)).orElse(List.of(texts));
        boolean solutions =
                lab.find("solutions").isEmpty() || lab.get("solutions").flag();
        var source =
                new Source(id, files, wording, new Variants(lab), new StepReader(lab, textFiles, files), solutions);
        List<Step> steps = new ArrayList<>();
        for (int index = 0; index < source.reader().count(); index++) {
            steps.add(source.reader().read(index, source.variants().forStudent(""), wording.get("task")));
        }
        if (steps.isEmpty()) {
            steps.add(new Step(
                    "free",
                    wording.get("title"),
                    wording.get("task"),
                    List.of(),
                    "",
                    "",
                    true,
                    false,
                    Marker.BY_RUBRIC));
        }
        Rubric rubric = RubricReader.read(lab, steps, Standard.READINGS);
        for (Item item : rubric.items()) {
            if (!(item.rule() instanceof Item.Steps rule && rule.ids().size() == 1)) {
                texts.get("items").get(item.id());
            }
        }
        return new Lab(source, steps, rubric);
    }

    /** The same lab with the numbers that this name draws. With a blank name they are the first of each. */
    public Lab forStudent(String name) {
        try {
            return with(source.variants().forStudent(name));
        } catch (LabException mistake) {
            throw new UncheckedIOException(mistake.getMessage(), mistake);
        }
    }

    Lab with(Map<String, String> values) throws LabException {
        List<Step> drawn = new ArrayList<>();
        for (Step step : steps) {
            drawn.add(step.varies() ? source.reader().read(drawn.size(), values, task()) : step);
        }
        return new Lab(source, drawn, rubric);
    }

    /** The same lab with another cap, and other points for the items named. */
    public Lab withPoints(Map<String, Double> points, double cap) {
        List<Item> items = rubric.items().stream()
                .map(item ->
                        new Item(item.id(), points.getOrDefault(item.id(), item.points()), item.after(), item.rule()))
                .toList();
        return new Lab(source, steps, new Rubric(cap, items, rubric.readings()));
    }

    public String id() {
        return source.id();
    }

    /** The tab in which it is done, such as {@code isosurfaces}. */
    public String subject() {
        return source.reader().subject();
    }

    /** Where it was read from, unless it is built in. */
    public Optional<Path> folder() {
        return source.files().folder();
    }

    public String title() {
        return wording().get("title");
    }

    /** What the lab is about, in Markdown. */
    public String task() {
        return wording().get("task");
    }

    /** At least one: a lab that lists none has a free step. */
    public List<Step> steps() {
        return steps;
    }

    public Optional<Step> step(String id) {
        return steps.stream().filter(step -> step.id().equals(id)).findFirst();
    }

    /** The step whose scene the rubric scores by what it holds. A bare scene is taken as its work. */
    public Optional<Step> freeStep() {
        return steps.stream().filter(Step::free).findFirst();
    }

    public boolean varies() {
        return steps.stream().anyMatch(Step::varies);
    }

    /** Whether the window may show a student the solutions. */
    public boolean showsSolutions() {
        return source.showsSolutions();
    }

    /** The highest score. */
    public double cap() {
        return rubric.cap();
    }

    public Rubric rubric() {
        return rubric;
    }

    /** An item of one step that has no title of its own takes the step's. */
    public String title(Item item) {
        String key = "items." + item.id();
        return !wording().has(key) && item.rule() instanceof Item.Steps rule
                ? step(rule.ids().get(0)).orElseThrow().title()
                : wording().get(key);
    }

    /** The step that stands for a hand-in: the free one if it was worked on, else the last that was. */
    public Step mainStep(HandIn handIn) {
        Lab own = forStudent(handIn.student());
        List<Step> begun = own.steps.stream()
                .filter(step -> step.isBegun(handIn.workOf(step)))
                .toList();
        return begun.stream()
                .filter(Step::free)
                .findFirst()
                .orElse(begun.isEmpty() ? own.freeStep().orElse(own.steps.get(0)) : begun.get(begun.size() - 1));
    }

    public String mainWork(HandIn handIn) {
        return handIn.workOf(mainStep(handIn));
    }

    /** A PNG drawn anew from a hand-in's main work, unless that cannot be drawn. */
    public Optional<byte[]> picture(HandIn handIn) {
        Step step = mainStep(handIn);
        return source.reader().examiner().flatMap(examiner -> examiner.picture(step, handIn.workOf(step)));
    }

    Wording wording() {
        return source.wording();
    }

    Source source() {
        return source;
    }

    private static final class Standard {
        static final Yaml TEXTS;
        static final Yaml READINGS;
        private static final Map<String, Optional<Yaml>> TRANSLATIONS = new HashMap<>();

        static {
            try {
                LabFiles files = LabFiles.shipped(STANDARD);
                TEXTS = files.get(LabFiles.TEXTS);
                READINGS = files.get(LabFiles.LAB).get("readings");
            } catch (IOException broken) {
                throw new UncheckedIOException(broken);
            }
        }

        private Standard() {}

        static synchronized Optional<Yaml> translation(String language) throws IOException {
            Optional<Yaml> found = TRANSLATIONS.get(language);
            if (found == null) {
                found = LabFiles.shipped(STANDARD).find(LabFiles.translation(language));
                TRANSLATIONS.put(language, found);
            }
            return found;
        }
    }
}
