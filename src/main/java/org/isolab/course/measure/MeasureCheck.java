package org.isolab.course.measure;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.isolab.course.Check;
import org.isolab.course.LabException;
import org.isolab.course.StepSource;
import org.isolab.course.Verdict;
import org.isolab.course.Yaml;
import org.isolab.files.FileException;
import org.isolab.measure.Measurement;
import org.isolab.measure.Samples;
import org.isolab.measure.Scan;
import org.isolab.measure.Study;
import org.isolab.mesh.format.MeshFiles;
import org.isolab.render.scene.Vec3;
import org.isolab.text.Texts;

/** One step of a lab on measuring. The scan is the step's own: a path in a student's work is never opened. */
public final class MeasureCheck implements Check {
    private final String id;
    private final Supplier<Scan> scan;
    private final List<Vec3> guide;
    private final List<Demand> demands = new ArrayList<>();
    private final Optional<String> question;

    MeasureCheck(StepSource step) throws LabException {
        id = step.id();
        Yaml yaml = step.yaml();
        scan = scanOf(step, yaml.get("scan"));
        List<Vec3> solution;
        try {
            solution = Study.parse(id, step.solution()).points();
        } catch (LabException mistake) {
            throw mistake;
        } catch (FileException unreadable) {
            throw yaml.get("solution").refuse(unreadable.reason());
        }
        guide = yaml.find("guide").isPresent() && yaml.get("guide").flag() ? solution : List.of();
        Yaml checks = yaml.get("checks").allowing(Demands.KEYS);
        for (Map.Entry<String, Yaml> check : checks.entries().entrySet()) {
            demands.add(Demands.read(check.getKey(), check.getValue(), solution).advising(step.say(check.getKey())));
        }
        question = checks.find("answer").isPresent()
                ? Optional.of(step.say("question").orElse(Demands.TEXTS.get("answer.question")))
                : Optional.empty();
    }

    private static Supplier<Scan> scanOf(StepSource step, Yaml value) throws LabException {
        String text = step.work(value);
        if (text.startsWith(Samples.PREFIX)) {
            String name = text.substring(Samples.PREFIX.length()).strip();
            if (!Samples.NAMES.contains(name)) {
                throw value.refuse(Texts.of("measure").get("sample.unknown", String.join(", ", Samples.NAMES)));
            }
            return () -> Samples.named(name).orElseThrow();
        }
        try {
            Scan own = new Scan(MeshFiles.read(text.getBytes(StandardCharsets.UTF_8), "scan.obj"));
            return () -> own;
        } catch (FileException unreadable) {
            throw value.refuse(String.valueOf(unreadable.getMessage()));
        }
    }

    /** A sample is made when it is first asked for, so this is not for the window's thread. */
    public Scan scan() {
        return scan.get();
    }

    /** The points of a line that is drawn for the student to follow; often none. */
    public List<Vec3> guide() {
        return guide;
    }

    /** The label of the field for a number, if the step asks for one. */
    public Optional<String> question() {
        return question;
    }

    @Override
    public Verdict judge(String work, BooleanSupplier cancelled) {
        try {
            Measurement found = Measurement.of(scan(), Study.parse("", work));
            List<Verdict.Line> lines = new ArrayList<>();
            for (Demand demand : demands) {
                if (cancelled.getAsBoolean()) {
                    throw new CancellationException();
                }
                lines.add(demand.judge(found));
            }
            return Verdict.of(lines);
        } catch (FileException unreadable) {
            return Verdict.unreadable(String.valueOf(unreadable.getMessage()).replaceFirst("^: ?", ""));
        }
    }
}
