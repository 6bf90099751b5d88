package org.isolab.course.compression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.isolab.compress.Figures;
import org.isolab.compress.Slide;
import org.isolab.compress.Slide.Panel;
import org.isolab.course.LabException;
import org.isolab.course.Verdict.Line;
import org.isolab.course.Yaml;
import org.isolab.mesh.Mesh;
import org.isolab.mesh.draw.ColorMap;
import org.isolab.mesh.draw.ColorScale;
import org.isolab.mesh.draw.Model;
import org.isolab.mesh.draw.Stroke;
import org.isolab.render.scene.Vec3;
import org.isolab.text.Texts;
import org.jspecify.annotations.Nullable;

/** Shape a perturbation by hand until the solid matches a target. */
final class BumpExercise implements Exercise {
    private static final Texts TEXTS = Texts.of("exercises");
    private static final int CIRCLE_POINTS = 48;

    private final Bumpy target;
    private final List<Dial> dials;
    private final double within;
    private volatile @Nullable Model goal;

    private BumpExercise(Bumpy target, List<Dial> dials, double within) {
        this.target = target;
        this.dials = dials;
        this.within = within;
    }

    /** The numbers under {@code ask} are the student's; the others are given. */
    static Exercise read(Yaml yaml) throws LabException {
        yaml.allowing(List.of("kind", "ellipsoid", "bump", "ask", "within")).get("bump");
        List<Dial> dials = new ArrayList<>();
        for (Yaml asked : yaml.get("ask").items()) {
            String name = asked.choose(asked.text(), Bumpy.NUMBERS, word -> word);
            String label = TEXTS.get("dial." + name);
            dials.add(
                    switch (name) {
                        case "r" -> new Dial(name, label, 0.2, 1.2, 0.01, 0.4);
                        case "k" -> new Dial(name, label, -2, 2, 0.02, 0);
                        default -> new Dial(name, label, -1.5, 1.5, 0.02, 0);
                    });
        }
        return new BumpExercise(
                Bumpy.read(yaml), List.copyOf(dials), yaml.get("within").number(0.01, 1));
    }

    @Override
    public List<Dial> dials() {
        return dials;
    }

    private Bumpy shaped(Worksheet work) {
        double[] numbers = {target.at().x(), target.at().y(), target.at().z(), target.radius(), target.k()};
        dials.forEach(dial -> numbers[Bumpy.NUMBERS.indexOf(dial.name())] = dial.in(work));
        return new Bumpy(target.semiAxes(), new Vec3(numbers[0], numbers[1], numbers[2]), numbers[3], numbers[4]);
    }

    @Override
    public List<Line> lines(Worksheet work, BooleanSupplier cancelled) {
        Bumpy own = shaped(work);
        Mesh mesh = own.mesh();
        double off = Math.max(
                largest(Figures.distances(mesh, goal().mesh())), largest(Figures.distances(goal().mesh(), mesh)));
        String sign = TEXTS.get(own.k() == 0 ? "sign.zero" : own.k() > 0 ? "sign.swells" : "sign.dents");
        return List.of(
                CompressionExaminer.line("sign", Optional.of(sign).filter(why -> own.k() * target.k() <= 0)),
                CompressionExaminer.line(
                        "match",
                        Optional.of(TEXTS.get("match.off", PointsExercise.round(off)))
                                .filter(why -> off > within),
                        within));
    }

    @Override
    public Slide slide(Worksheet work) {
        Bumpy own = shaped(work);
        Mesh mesh = own.mesh();
        var scale = new ColorScale(ColorMap.HEAT, 0, 5 * within);
        Model coloured = Model.of(mesh, Slide.RESULT).withValues(Figures.distances(mesh, goal().mesh()), scale);
        return new Slide(
                Panel.of(TEXTS.get("panel.target"), List.of(goal())),
                Panel.of(TEXTS.get("panel.own"), List.of(coloured))
                        .withStrokes(circles(own))
                        .withLegend(scale),
                target.subject().grown(0.1),
                TEXTS.get(
                        "caption.bump",
                        own.k(),
                        own.at().x(),
                        own.at().y(),
                        own.at().z(),
                        own.radius()));
    }

    /** Three great circles of the ball in which the perturbation acts. */
    private static List<Stroke> circles(Bumpy own) {
        List<Stroke> circles = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            List<Vec3> points = new ArrayList<>();
            for (int i = 0; i < CIRCLE_POINTS; i++) {
                double[] offset = new double[3];
                offset[axis] = Math.cos(2 * Math.PI * i / CIRCLE_POINTS);
                offset[(axis + 1) % 3] = Math.sin(2 * Math.PI * i / CIRCLE_POINTS);
                points.add(own.at().plus(new Vec3(offset[0], offset[1], offset[2]).times(own.radius())));
            }
            circles.add(new Stroke(points, Slide.POINT, 1.5, true));
        }
        return circles;
    }

    private static double largest(double[] distances) {
        return Arrays.stream(distances).max().orElse(0);
    }

    private Model goal() {
        Model known = goal;
        if (known == null) {
            known = Model.of(target.mesh(), Slide.PLAIN);
            goal = known;
        }
        return known;
    }
}
