package org.isolab.course.compression;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.isolab.compress.Figures;
import org.isolab.compress.Slide;
import org.isolab.compress.Slide.Panel;
import org.isolab.compress.model.Quadric;
import org.isolab.course.LabException;
import org.isolab.course.Verdict.Line;
import org.isolab.course.Yaml;
import org.isolab.mesh.draw.Model;
import org.isolab.mesh.draw.Stroke;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Vec3;
import org.isolab.text.Texts;

/** Carry a quadric's coefficients from the cube [-1, 1]³ into one of its octants. */
record OctantExercise(Quadric given, Vec3 octant, List<Dial> dials) implements Exercise {
    private static final Texts TEXTS = Texts.of("exercises");
    private static final List<String> LETTERS = List.of("A", "B", "C", "D", "E", "F", "G", "H", "I", "K");
    private static final double WITHIN = 0.005;
    private static final Box CUBE = Box.cube(1);

    /** The coefficients under {@code ask} are the student's; the others are carried for them. */
    static Exercise read(Yaml yaml) throws LabException {
        yaml.allowing(List.of("kind", "quadric", "octant", "ask"));
        double[] signs = CompressionExaminer.numbers(yaml.get("octant"), 3, -1, 1);
        if (Math.abs(signs[0] * signs[1] * signs[2]) != 1) {
            throw yaml.get("octant").refuse(TEXTS.get("lab.octant"));
        }
        List<Dial> dials = new ArrayList<>();
        for (Yaml asked : yaml.get("ask").items()) {
            String letter = asked.choose(asked.text(), LETTERS, word -> word);
            dials.add(new Dial(letter, letter + "′", -1e6, 1e6, 0, 0));
        }
        Quadric given = Quadric.of(CompressionExaminer.numbers(yaml.get("quadric"), Quadric.COEFFICIENTS, -1000, 1000));
        return new OctantExercise(given, new Vec3(signs[0], signs[1], signs[2]), List.copyOf(dials));
    }

    private Quadric carried() {
        return given.octant((int) octant.x(), (int) octant.y(), (int) octant.z());
    }

    @Override
    public List<Line> lines(Worksheet work, BooleanSupplier cancelled) {
        List<Line> lines = new ArrayList<>();
        addLine("squares", 0, 6, work, lines);
        addLine("linear", 6, 9, work, lines);
        addLine("constant", 9, 10, work, lines);
        return lines;
    }

    private void addLine(String group, int from, int to, Worksheet work, List<Line> lines) {
        double[] right = carried().coefficients();
        List<Dial> asked = dials.stream()
                .filter(dial -> LETTERS.subList(from, to).contains(dial.name()))
                .toList();
        String wrong = asked.stream()
                .filter(dial -> Math.abs(dial.in(work) - right[LETTERS.indexOf(dial.name())]) > WITHIN)
                .map(Dial::label)
                .collect(Collectors.joining(", "));
        if (!asked.isEmpty()) {
            lines.add(CompressionExaminer.line(
                    group, Optional.of(TEXTS.get(group + ".off", wrong)).filter(why -> !wrong.isEmpty())));
        }
    }

    @Override
    public Slide slide(Worksheet work) {
        double[] own = carried().coefficients();
        dials.forEach(dial -> own[LETTERS.indexOf(dial.name())] = dial.in(work));
        Vec3 centre = octant.times(0.5);
        Box cell = new Box(centre, centre).grown(0.5);
        List<Stroke> boxes = new ArrayList<>(Stroke.box(CUBE, Slide.PLAIN));
        boxes.addAll(Stroke.box(cell, Slide.POINT));
        List<Model> whole = List.of(
                Model.of(Figures.sheet(given, CUBE), Slide.PLAIN),
                Model.of(Figures.sheet(given, cell), Slide.ACCENT).lifted());
        List<Model> enlarged = List.of(
                Model.of(Figures.sheet(Quadric.of(own), CUBE), Slide.RESULT).lifted(),
                Model.of(Figures.sheet(carried(), CUBE), Slide.ACCENT).withOpacity(0.45));
        return new Slide(
                Panel.of(TEXTS.get("panel.cube"), whole).withStrokes(boxes),
                Panel.of(TEXTS.get("panel.octant"), enlarged).withStrokes(Stroke.box(CUBE, Slide.POINT)),
                CUBE,
                TEXTS.get("caption.octant", listed(given.coefficients()), octant.x(), octant.y(), octant.z()));
    }

    private static String listed(double[] coefficients) {
        return LETTERS.stream()
                .map(letter -> Texts.fill("{0}\u00a0=\u00a0{1}", letter, coefficients[LETTERS.indexOf(letter)]))
                .collect(Collectors.joining(",  "));
    }
}
