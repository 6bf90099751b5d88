package org.isolab.compress.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Vec3;
import org.isolab.text.Texts;

/**
 * Writes a model in the scene language. Round quadrics are written as sums of squares: the renderer's ranges are exact
 * for those, so it drops each perturbation from every region that it does not reach.
 */
final class SceneText {
    private static final Texts TEXTS = Texts.of("compress");
    private static final MathContext DIGITS = new MathContext(9);
    private static final String BALL = "ball(a, b, c, r) = 1 - ((x - a)^2 + (y - b)^2 + (z - c)^2)/r^2";
    private static final String OVAL =
            "oval(a, b, c, p, q, r, s, t, u) = move(\n    1 - (p*x)^2 - (q*x + r*y)^2 - (s*x + t*y + u*z)^2, a, b, c)";
    private static final String BUMP = "bump(k, q) = perturb(0, q, k)";

    private final Set<String> helpers = new LinkedHashSet<>();
    private final StringBuilder body = new StringBuilder();

    private SceneText() {}

    static String of(Compressed compressed) {
        Model model = compressed.model();
        var text = new SceneText();
        for (int index = 0; index < model.parts().size(); index++) {
            text.part(index, model.parts().get(index));
        }
        text.terms(model);
        Frame frame = compressed.frame();
        Box bounds = frame.bounds();
        List<String> lines = new ArrayList<>();
        lines.add(
                "# " + TEXTS.get("scene.title", model.functions(), model.parts().size(), model.perturbations()));
        lines.add("# " + TEXTS.get("scene.units"));
        lines.add("alpha(1)");
        lines.addAll(text.helpers);
        lines.add("\n" + text.body);
        lines.add(
                "placed = move(scale(model, " + (double) frame.unit() + "), " + exact(frame.toMesh(Vec3.ORIGIN)) + ")");
        lines.add("show(placed, color = \"burlywood\")");
        lines.add("bounds((" + exact(bounds.low()) + "), (" + exact(bounds.high()) + "))\n");
        return String.join("\n", lines);
    }

    private void part(int index, Part part) {
        String gain = part.gain() == 1 ? "" : numbers(part.gain()) + "*";
        body.append(name(index)).append(" = ").append(gain).append(shape(part.base()));
        for (Perturbation perturbation : part.perturbations()) {
            body.append("\n  + bump(").append(numbers(perturbation.k())).append(", ");
            body.append(shape(perturbation.shape())).append(')');
            helpers.add(BUMP);
        }
        body.append('\n');
    }

    private String shape(Shape shape) {
        Vec3 centre = shape.centre();
        String place = numbers(centre.x(), centre.y(), centre.z());
        return switch (shape.kind()) {
            case PLANE -> "quadric(" + numbers(shape.quadric().coefficients()) + ")";
            case GENERAL -> "move(quadric(" + numbers(shape.aboutCentre().coefficients()) + "), " + place + ")";
            case BALL, CELL -> {
                helpers.add(BALL);
                yield "ball(" + place + ", " + numbers(shape.radius()) + ")";
            }
            case ELLIPSOID -> {
                helpers.add(OVAL);
                List<Vec3> rows = shape.toUnitBall();
                Vec3 last = rows.get(2);
                yield "oval(" + place + ",\n    "
                        + numbers(rows.get(0).x(), rows.get(1).x(), rows.get(1).y(), last.x(), last.y(), last.z())
                        + ")";
            }
        };
    }

    /** A subtraction binds tighter than a union, so each run of cuts after a union starts a new statement. */
    private void terms(Model model) {
        double[][] growth = model.growth();
        int stage = 0;
        var run = new StringBuilder();
        boolean united = false;
        for (int t = 0; t < model.terms().size(); t++) {
            Term term = model.terms().get(t);
            if (united && !term.adds()) {
                body.append("\nstage").append(++stage).append(" = ").append(run).append('\n');
                run = new StringBuilder("stage" + stage);
                united = false;
            }
            if (!run.isEmpty()) {
                run.append(term.adds() ? "\n  | " : "\n  \\ ").append(term(term, growth[t]));
                united = term.adds();
            } else if (term.adds()) {
                run.append(term(term, growth[t]));
            }
        }
        body.append("\nmodel = ").append(run.isEmpty() ? "-1" : run).append('\n');
    }

    private static String term(Term term, double[] growth) {
        List<String> sides = new ArrayList<>();
        for (int s = 0; s < growth.length; s++) {
            Term.Side side = term.sides().get(s);
            String name = (side.inside() ? "" : "~") + name(side.part());
            sides.add(growth[s] == 0 ? name : "offset(" + name + ", " + numbers(growth[s]) + ")");
        }
        if (sides.isEmpty()) {
            return "1e6";
        }
        return sides.size() == 1 ? sides.get(0) : "(" + String.join(" & ", sides) + ")";
    }

    private static String name(int part) {
        return "f" + (part + 1);
    }

    private static String exact(Vec3 v) {
        return v.x() + ", " + v.y() + ", " + v.z();
    }

    private static String numbers(double... values) {
        return Arrays.stream(values)
                .mapToObj(value -> BigDecimal.valueOf(value)
                        .round(DIGITS)
                        .stripTrailingZeros()
                        .toPlainString())
                .collect(Collectors.joining(", "));
    }
}
