package org.isolab.grading.likeness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isolab.course.HandIn;
import org.isolab.course.Lab;
import org.isolab.course.Step;
import org.isolab.files.TextFiles;
import org.isolab.language.Program;
import org.isolab.language.SceneException;
import org.jspecify.annotations.Nullable;

/** What every student was given: the lab's starting texts and solutions, and the gallery. It takes fingerprints. */
public final class Supplied {
    private static final Pattern LONG_NUMBER = Pattern.compile("\\d{1,20}\\.\\d{3,20}");
    private static final List<String> PLAIN_SOLIDS =
            List.of("show(sphere(1))", "show(box(1, 1, 1))", "show(cylinder(1, 2))", "show(torus(1, 0.25))");

    private final Lab lab;
    private final boolean ofScenes;
    private final List<Program> scenes = new ArrayList<>();
    private final Set<Long> formulas = new HashSet<>();
    private final List<Set<Long>> partsOfScenes = new ArrayList<>();
    private @Nullable List<Silhouette> silhouettes;

    public Supplied(Lab lab) {
        this.lab = lab;
        ofScenes = lab.subject().equals("isosurfaces");
        if (ofScenes) {
            Stream.of(textsOf(lab), gallery(), PLAIN_SOLIDS)
                    .flatMap(List::stream)
                    .forEach(text -> parsed(text).ifPresent(scenes::add));
        }
        for (Program scene : scenes) {
            var structure = new Structure(scene);
            formulas.addAll(structure.longFormulas());
            partsOfScenes.add(structure.parts(Set.of()));
        }
    }

    /** Of the free step alone where the lab has one, since right answers to a guided step are bound to be alike. */
    public Fingerprint fingerprint(HandIn handIn) {
        if (!ofScenes) {
            Set<Long> numbers = numbersIn(List.copyOf(handIn.work().values()));
            numbers.removeAll(numbersIn(textsOf(lab.forStudent(handIn.student()))));
            return new Fingerprint(Flag.Kind.NUMBERS, numbers, null);
        }
        Set<Long> parts = new HashSet<>();
        Silhouette silhouette = null;
        for (Step step : lab.freeStep().map(List::of).orElse(lab.steps())) {
            Optional<Program> scene = parsed(handIn.workOf(step));
            if (scene.isPresent()) {
                Set<Long> own = ownParts(new Structure(scene.get()));
                if (step.free() && own.isEmpty()) {
                    return Fingerprint.SUPPLIED;
                }
                parts.addAll(own);
                silhouette = step.free() ? silhouette(scene.get()).orElse(null) : silhouette;
            }
        }
        return new Fingerprint(Flag.Kind.STRUCTURE, parts, silhouette);
    }

    /** Without long formulas taken from anywhere, and without the whole of any scene that the work grew from. */
    private Set<Long> ownParts(Structure structure) {
        Set<Long> all = structure.parts(Set.of());
        Set<Long> own = structure.parts(formulas);
        for (Set<Long> given : partsOfScenes) {
            if (given.size() > 2 && 3 * given.stream().filter(all::contains).count() >= 2L * given.size()) {
                own.removeAll(given);
            }
        }
        return own;
    }

    /** How near a solid comes to one that was given, or to a plain one. These are weighed only once it is asked. */
    synchronized double likeness(Silhouette silhouette) {
        if (silhouettes == null) {
            silhouettes =
                    scenes.stream().flatMap(scene -> silhouette(scene).stream()).toList();
        }
        return silhouettes.stream().mapToDouble(silhouette::likeness).max().orElse(0);
    }

    private static Optional<Silhouette> silhouette(Program scene) {
        try {
            return Silhouette.of(scene);
        } catch (SceneException tooLarge) {
            return Optional.empty();
        }
    }

    private static Set<Long> numbersIn(List<String> texts) {
        return texts.stream()
                .flatMap(text -> LONG_NUMBER.matcher(text).results())
                .map(number -> Structure.mix(Double.doubleToLongBits(Double.parseDouble(number.group()))))
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static List<String> textsOf(Lab lab) {
        return lab.steps().stream()
                .flatMap(step -> Stream.of(step.start(), step.solution()))
                .toList();
    }

    private static List<String> gallery() {
        try {
            List<String> texts = new ArrayList<>();
            for (String name :
                    TextFiles.resource("assets/gallery/index.txt").lines().toList()) {
                if (!name.isBlank()) {
                    texts.add(TextFiles.resource("assets/gallery/" + name));
                }
            }
            return texts;
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }

    private static Optional<Program> parsed(String text) {
        try {
            return Optional.of(Program.parse(text));
        } catch (SceneException error) {
            return Optional.empty();
        }
    }
}
