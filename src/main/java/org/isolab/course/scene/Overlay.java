package org.isolab.course.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.isolab.course.budget.Budget;
import org.isolab.language.Program;
import org.isolab.render.field.Field;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Color;
import org.isolab.render.scene.Material;
import org.isolab.render.scene.Paint;
import org.isolab.render.scene.Scene;
import org.isolab.render.scene.Solid;
import org.isolab.render.scene.Textures;
import org.isolab.render.scene.Vec3;
import org.isolab.render.trace.Notice;
import org.isolab.render.trace.Sampler;

/**
 * A scene of how a student's solids differ from a target's: the common part as a ghost, missing material in blue
 * stripes, and surplus material in orange checks.
 *
 * @param missing the share of the target's volume, or nothing if the shapes agree there within the usual tolerance
 * @param surplus likewise
 */
public record Overlay(Scene scene, OptionalDouble missing, OptionalDouble surplus) {
    private static final long WORK_LIMIT = 4_000_000_000L;

    /** Two surfaces that coincide would leave a film of no thickness, so differences start this far from both. */
    private static final double CLEARANCE = 0.001;

    /**
     * Compares the shown solids. Interrupting the thread cancels it.
     *
     * @throws Budget.Exhausted if the student's fields are too heavy
     */
    public static Overlay of(Program yours, Program target) {
        var budget = new Budget(WORK_LIMIT, Thread.currentThread()::isInterrupted);
        var pair = new Pair(new Specimen(yours), new Specimen(target), budget);
        double size = pair.size();
        double tolerance = SameShape.USUAL_TOLERANCE * size;
        Mismatch mismatch = Mismatch.of(pair, tolerance);
        var account = new Account(pair, tolerance);
        Field made = depth(pair.yours(), pair.yourSurvey(), size, budget);
        Field wanted = depth(pair.target(), pair.targetSurvey(), size, budget);
        Box madeBox = pair.yours().renderer().bounds().grown(tolerance);
        Box wantedBox = pair.target().renderer().bounds().grown(tolerance);
        Field width = Field.constant(size / 45);
        Material ghost =
                Material.of(paint(0xFFFFFF)).withTransparency(0.8).withIor(1).withShine(0.1);
        List<Solid> solids = new ArrayList<>(List.of(new Solid(wanted.min(made), ghost, wantedBox)));
        // A searched field is quick to trace only at its own surface, and one clearance is enough to part the two.
        double madeGap = pair.yours().hasSearch() && !pair.target().hasSearch() ? 0 : CLEARANCE * size;
        double wantedGap = pair.target().hasSearch() ? 0 : CLEARANCE * size;
        if (!mismatch.missing().isEmpty()) {
            Field across = Field.X.plus(Field.Y.times(0.4)).plus(Field.Z).times(0.8);
            Paint stripes = Textures.stripes(paint(0x1F6FEB), paint(0xA5CCFF), width, across);
            solids.add(painted(wanted.minus(wantedGap).min(made.plus(madeGap).negate()), stripes, wantedBox));
        }
        if (!mismatch.surplus().isEmpty()) {
            Paint checks = Textures.checker(paint(0xE8590C), paint(0xFFC078), width.times(1.371));
            solids.add(painted(made.minus(madeGap).min(wanted.plus(wantedGap).negate()), checks, madeBox));
        }
        return new Overlay(
                Scene.of(solids),
                mismatch.missing().isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(account.missingShare()),
                mismatch.surplus().isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(account.surplusShare()));
    }

    /** A share as a student reads it, such as "12%" or "under 1%". */
    public static String percent(double share) {
        return share < 0.01
                ? Words.get("percent.small")
                : Words.get("percent", Words.digits(100 * share, share < 0.1 ? 1 : 2));
    }

    private static Solid painted(Field field, Paint paint, Box box) {
        Material material = Material.of(paint).withShine(0.1).withGlow(0.3);
        return new Solid(field, material, box);
    }

    private static Paint paint(int rgb) {
        return Paint.of(Color.ofSrgb(rgb));
    }

    /** The solids as one field, cut as they are drawn, and scaled to be about a distance near its surface. */
    private static Field depth(Specimen specimen, Survey survey, double size, Budget budget) {
        List<Vec3> skin = Points.thinned(survey.underSkin, 200);
        int[] owners = specimen.owners(skin, budget);
        List<Field> fields = new ArrayList<>();
        for (Solid solid : specimen.scene().solids()) {
            int index = fields.size();
            List<Vec3> own = IntStream.range(0, owners.length)
                    .filter(i -> owners[i] == index)
                    .mapToObj(skin::get)
                    .toList();
            double slope = slope(specimen.samplers().get(index), own, CLEARANCE * size, budget);
            Field field = solid.field().solid().over(slope);
            boolean isCut = solid.cut() != null || specimen.has(Notice.Kind.ENDLESS);
            fields.add(isCut ? field.min(within(specimen.renderer().cut(index))) : field);
        }
        return fields.stream().reduce(Field::max).orElseThrow();
    }

    /** The gradient's length at the surface: a low one of many, since one too high would hide differences. */
    private static double slope(Sampler sampler, List<Vec3> skin, double step, Budget budget) {
        double[] here = Points.values(sampler, skin, budget);
        double[] squares = new double[here.length];
        for (Vec3 direction : Points.DIRECTIONS.subList(0, 3)) {
            double[] there = Points.values(sampler, Points.mapped(skin, direction.times(step)::plus), budget);
            Arrays.setAll(squares, i -> squares[i] + (there[i] - here[i]) * (there[i] - here[i]));
        }
        Arrays.sort(squares);
        double slope = squares.length == 0 ? 1 : Math.sqrt(squares[squares.length / 4]) / step;
        return slope > 1e-30 && slope < 1e30 ? slope : 1;
    }

    private static Field within(Box box) {
        List<Field> coordinates = List.of(Field.X, Field.Y, Field.Z);
        return IntStream.range(0, 3)
                .mapToObj(axis -> Field.constant(box.size().get(axis) / 2)
                        .minus(coordinates
                                .get(axis)
                                .minus(box.centre().get(axis))
                                .abs()))
                .reduce(Field::min)
                .orElseThrow();
    }
}
