package org.isolab.course;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.isolab.course.prose.Formula;
import org.isolab.course.prose.Markdown;
import org.isolab.course.prose.Typesetter;
import org.isolab.text.Texts;

/** Proves a lab: each solution passes, no starting work does, and every formula can be typeset. */
public final class Proof {
    private static final Texts TEXTS = Texts.of("course");
    /** A step that varies is proven with the first values, the last, and those of these names. */
    private static final List<String> TRIAL_NAMES = List.of("first trial", "second trial");

    private final Lab lab;
    private final Set<String> faults = new LinkedHashSet<>();

    private Proof(Lab lab) {
        this.lab = lab;
    }

    /** Each fault as {@code file:line:column: cause}. None means that the lab is sound. */
    public static List<String> faults(Lab lab) {
        var proof = new Proof(lab);
        Variants variants = lab.source().variants();
        Set<Map<String, String>> draws = new LinkedHashSet<>();
        draws.add(variants.forStudent(""));
        draws.add(variants.last());
        TRIAL_NAMES.forEach(name -> draws.add(variants.forStudent(name)));
        for (int index = 0; index < lab.source().reader().count(); index++) {
            for (Map<String, String> values : draws) {
                if (!proof.holds(index, values) || !lab.steps().get(index).varies()) {
                    break;
                }
            }
        }
        proof.proveTexts();
        return List.copyOf(proof.faults);
    }

    /** In every language, so that a translation's mistake is not first met by a student. */
    private void proveTexts() {
        LabFiles files = lab.source().files();
        List<IOException> found = new ArrayList<>();
        try {
            List<String> languages = new ArrayList<>(List.of(""));
            languages.addAll(files.translations());
            for (String language : languages) {
                Lab worded = Lab.read(files, language);
                StepReader reader = worded.source().reader();
                for (int index = 0; index < reader.count(); index++) {
                    StepSource source =
                            reader.source(index, lab.source().variants().forStudent(""));
                    proveFormulas(worded.steps().get(index), source, found);
                }
                Yaml texts = files.get(language.isEmpty() ? LabFiles.TEXTS : LabFiles.translation(language));
                texts.find("task").ifPresent(task -> proveFormulas(worded.task(), task, found));
            }
        } catch (IOException mistake) {
            found.add(mistake);
        }
        found.forEach(fault -> faults.add(String.valueOf(fault.getMessage())));
    }

    private boolean holds(int index, Map<String, String> values) {
        List<LabException> found = new ArrayList<>();
        try {
            StepReader reader = lab.source().reader();
            Step step = reader.read(index, values, lab.task());
            StepSource source = reader.source(index, values);
            proveWork(step, source, found);
        } catch (LabException mistake) {
            found.add(mistake);
        }
        String drawn = values.entrySet().stream()
                .map(value -> value.getKey() + " = " + value.getValue())
                .collect(Collectors.joining(", "));
        for (LabException fault : found) {
            String message = String.valueOf(fault.getMessage());
            faults.add(lab.steps().get(index).varies() ? TEXTS.get("proof.variant", message, drawn) : message);
        }
        return found.isEmpty();
    }

    private void proveWork(Step step, StepSource source, List<LabException> found) throws LabException {
        Yaml yaml = source.yaml();
        Verdict solved = judge(step, step.solution());
        if (!solved.passed()) {
            found.add(yaml.get("solution").mistake("proof.solution", step.id(), whatIsOff(solved)));
        }
        if (judge(step, step.start()).passed()) {
            found.add(yaml.find("start").orElse(yaml).mistake("proof.start", step.id()));
        }
        for (Yaml right : listed(yaml, "right")) {
            Verdict verdict = judge(step, source.work(right));
            if (!verdict.passed()) {
                found.add(right.mistake("proof.right", whatIsOff(verdict)));
            }
        }
        for (Yaml wrong : listed(yaml, "wrong")) {
            if (judge(step, source.work(wrong)).passed()) {
                found.add(wrong.mistake("proof.wrong"));
            }
        }
    }

    private static void proveFormulas(Step step, StepSource source, List<IOException> found) throws LabException {
        proveFormulas(step.text(), source.wording("text").orElse(source.yaml()), found);
        Optional<Yaml> hints = source.wording("hints");
        for (Yaml hint : hints.isPresent() ? hints.get().items() : List.<Yaml>of()) {
            proveFormulas(hint.text(), hint, found);
        }
    }

    private static void proveFormulas(String text, Yaml place, List<IOException> found) {
        for (Formula formula : Markdown.formulas(text)) {
            Typesetter.fault(formula)
                    .ifPresent(fault -> found.add(
                            place.mistake("proof.formula", formula.latex().replace('\n', ' '), fault)));
        }
    }

    private Verdict judge(Step step, String work) {
        return new Marker(lab).judge(step, work, Thread.currentThread()::isInterrupted);
    }

    private static List<Yaml> listed(Yaml step, String key) throws LabException {
        return step.find(key).isPresent() ? step.get(key).items() : List.of();
    }

    private static String whatIsOff(Verdict verdict) {
        return String.join(" ", Marker.whatIsOff(verdict));
    }
}
