package org.isolab.course.scene;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.isolab.course.Check;
import org.isolab.course.Examiner;
import org.isolab.course.LabException;
import org.isolab.course.Step;
import org.isolab.course.StepSource;
import org.isolab.course.Yaml;
import org.isolab.files.Pictures;
import org.isolab.language.Diagnostic;
import org.isolab.language.Program;
import org.isolab.language.SceneException;
import org.isolab.language.Term;
import org.isolab.render.scene.Vec3;
import org.isolab.render.trace.Picture;
import org.isolab.render.trace.Renderer;
import org.isolab.render.trace.Shot;
import org.isolab.render.trace.WorkLimitException;

/** Reads the checks of steps whose work is a scene. */
public final class SceneExaminer implements Examiner {
    private static final long PICTURE_WORK = 20_000_000_000L;

    private static final Map<String, List<String>> OPTIONS = Map.of(
            "shape", List.of("of", "within", "probes"),
            "field", List.of("of", "within", "probes"),
            "by-hand", List.of("without"));
    private static final List<String> KINDS =
            List.of("shape", "field", "by-hand", "camera", "light", "material", "color");
    private static final List<String> VIEWS =
            List.of("target", "difference", "slice x", "slice y", "slice z", "ray", "none");

    @Override
    public String subject() {
        return "isosurfaces";
    }

    @Override
    public List<String> keys() {
        return List.of("checks", "view");
    }

    @Override
    public Check read(StepSource step) throws LabException {
        var target = new Specimen(parse(step.solution(), step.yaml().get("solution")));
        Yaml checks = step.yaml().get("checks");
        List<SceneCheck.Row> rows = new ArrayList<>();
        for (Yaml check : checks.items()) {
            rows.add(row(check, step, target));
        }
        if (rows.isEmpty()) {
            throw checks.refuse(Words.get("lab.no-checks"));
        }
        Optional<Yaml> view = step.yaml().find("view");
        return new SceneCheck(target, rows, view.isPresent() ? opening(view.get()) : Opening.USUAL);
    }

    @Override
    public Optional<byte[]> picture(Step step, String work) {
        try {
            Renderer renderer = Program.parse(work).renderer();
            Picture picture = renderer.render(
                    Shot.of(renderer.camera(), 480, 360).withSamples(4).withWorkLimit(PICTURE_WORK));
            var png = new ByteArrayOutputStream();
            Pictures.png(picture.width(), picture.height(), picture.argb()).writeTo(png);
            return Optional.of(png.toByteArray());
        } catch (SceneException | WorkLimitException | IOException undrawable) {
            return Optional.empty();
        }
    }

    private static Opening opening(Yaml view) throws LabException {
        String name = view.choose(view.text(), VIEWS, choice -> choice);
        return name.startsWith("slice")
                ? new Opening(Opening.View.SLICE, name.charAt(name.length() - 1) - 'x')
                : new Opening(Opening.View.valueOf(name.toUpperCase(Locale.ROOT)), Opening.USUAL.axis());
    }

    /** A check is its kind alone, or a map with the kind under {@code check}. */
    private static SceneCheck.Row row(Yaml check, StepSource step, Specimen target) throws LabException {
        Yaml named = check.isMap() ? check.get("check") : check;
        String kind = named.choose(named.text(), KINDS, choice -> choice);
        if (check.isMap()) {
            check.allowing(Stream.concat(Stream.of("check", "title"), OPTIONS.getOrDefault(kind, List.of()).stream())
                    .toList());
        }
        Optional<Yaml> of = option(check, "of");
        String part = of.isPresent() ? of.get().text() : "";
        if (of.isPresent() && !target.program().namedSolids().containsKey(part)) {
            throw of.get().refuse(Words.get("lab.no-name", part));
        }
        Criterion criterion =
                switch (kind) {
                    case "shape" -> new SameShape(within(check, SameShape.USUAL_TOLERANCE), probes(check, step));
                    case "field" -> new SameField(within(check, SameField.USUAL_TOLERANCE), probes(check, step));
                    case "by-hand" -> new WrittenOut(barred(check.get("without")));
                    case "camera" -> new SameCamera();
                    case "light" -> new SameLight();
                    case "material" -> new SameMaterial();
                    default -> new SameColor();
                };
        Optional<Yaml> title = option(check, "title");
        String usual = Words.get("title." + kind + (part.isEmpty() ? "" : ".of"), part);
        return new SceneCheck.Row(title.isPresent() ? step.say(title.get()) : usual, part, criterion);
    }

    private static Optional<Yaml> option(Yaml check, String key) throws LabException {
        return check.isMap() ? check.find(key) : Optional.empty();
    }

    private static double within(Yaml check, double usual) throws LabException {
        Optional<Yaml> within = option(check, "within");
        return within.isPresent() ? within.get().number(1e-4, 0.2) : usual;
    }

    private static Set<String> barred(Yaml names) throws LabException {
        Set<String> barred = new HashSet<>();
        for (Yaml item : names.items()) {
            String name = item.text().toLowerCase(Locale.ROOT);
            if (!WrittenOut.canBar(name)) {
                throw item.refuse(Words.get("lab.no-builtin", item.text()));
            }
            barred.add(name);
        }
        return barred;
    }

    private static List<Probe> probes(Yaml check, StepSource step) throws LabException {
        Optional<Yaml> given = option(check, "probes");
        List<Probe> probes = new ArrayList<>();
        for (Yaml probe : given.isPresent() ? given.get().items() : List.<Yaml>of()) {
            probe.allowing(List.of("inside", "outside", "like", "say"));
            String words = step.say(probe.get("say"));
            if (probe.entries().size() != 2) {
                throw probe.refuse(Words.get("lab.probe"));
            } else if (probe.find("like").isPresent()) {
                Program both = withShown(step.solution(), probe.get("like"));
                Term mistake = both.shows().get(both.shows().size() - 1).solid();
                probes.add(new Probe.Like(new Specimen(both).alone(mistake), words));
            } else {
                boolean inside = probe.find("inside").isPresent();
                probes.add(new Probe.Side(point(probe.get(inside ? "inside" : "outside")), inside, words));
            }
        }
        return probes;
    }

    private static Vec3 point(Yaml point) throws LabException {
        List<Yaml> items = point.items();
        if (items.size() != 3) {
            throw point.refuse(Words.get("lab.point"));
        }
        return new Vec3(
                items.get(0).number(-1e9, 1e9),
                items.get(1).number(-1e9, 1e9),
                items.get(2).number(-1e9, 1e9));
    }

    /** A formula may use the solution's names. */
    private static Program withShown(String solution, Yaml formula) throws LabException {
        try {
            return Program.parse(solution + "\nshow(" + formula.text() + "\n)");
        } catch (SceneException error) {
            throw formula.refuse(error.diagnostic().cause());
        }
    }

    private static Program parse(String solution, Yaml place) throws LabException {
        try {
            return Program.parse(solution);
        } catch (SceneException error) {
            Diagnostic mistake = error.diagnostic();
            throw place.refuse(Words.get("lab.solution", mistake.span().line(), mistake.cause()));
        }
    }
}
