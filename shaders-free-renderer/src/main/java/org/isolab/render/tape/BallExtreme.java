package org.isolab.render.tape;

import java.util.stream.IntStream;
import org.isolab.render.field.Field;
import org.isolab.render.field.Interval;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Vec3;
import org.isolab.render.tape.ball.Scale;
import org.isolab.render.tape.ball.Summit;

/** The maximum of a field over the ball round a point, or its minimum where the radius is negative. */
final class BallExtreme implements Lookup {
    private static final int RADIUS_SAMPLES = 5;

    private final Expansion radius;
    private final Lazy<TapeFormula> fieldValues;
    private final Lazy<TapeFormula> fieldSigns;
    private final Lazy<Oracle> values;
    private final Lazy<Oracle> signs;

    BallExtreme(Field field, Field radiusField) {
        Expansion expansion = new Expansion(field);
        radius = new Expansion(radiusField);
        fieldValues = new Lazy<>(() -> new TapeFormula(Compiler.values(expansion), 1));
        fieldSigns = new Lazy<>(() -> new TapeFormula(Compiler.signs(expansion), 1));
        Lazy<TapeFormula> radii = new Lazy<>(() -> new TapeFormula(Compiler.values(radius), 1));
        Lazy<Scale> scale = new Lazy<>(() -> Scale.of(fieldSigns.get(), this::typicalRadius));
        values = new Lazy<>(() -> new BallValues(fieldValues.get(), radii.get(), scale));
        signs = new Lazy<>(() -> new BallSigns(fieldSigns.get(), radii.get(), scale.get()));
    }

    @Override
    public double exactValue(double x, double y, double z) {
        double r = radius.valueAt(x, y, z, new double[radius.size()]);
        if (!Double.isFinite(r + x + y + z)) {
            return Double.NaN;
        }
        TapeFormula field = r < 0 ? fieldValues.get().negated() : fieldValues.get();
        double value = field.sign() * Summit.THOROUGH.over(field, new Vec3(x, y, z), Math.abs(r));
        return Math.abs(value) > Summit.NO_VALUE ? value * Double.POSITIVE_INFINITY : value;
    }

    @Override
    public Oracle values() {
        return values.get();
    }

    @Override
    public Oracle signs() {
        return signs.get();
    }

    /** The median of the radius' magnitudes over a lattice in the box. */
    private double typicalRadius(Box box) {
        double[] scratch = new double[radius.size()];
        double[] magnitudes = IntStream.range(0, RADIUS_SAMPLES * RADIUS_SAMPLES * RADIUS_SAMPLES)
                .mapToDouble(i -> radius.valueAt(
                        place(box, 0, i),
                        place(box, 1, i / RADIUS_SAMPLES),
                        place(box, 2, i / RADIUS_SAMPLES / RADIUS_SAMPLES),
                        scratch))
                .map(Math::abs)
                .filter(magnitude -> magnitude > 0 && Double.isFinite(magnitude))
                .sorted()
                .toArray();
        return magnitudes.length == 0 ? 0 : magnitudes[magnitudes.length / 2];
    }

    private static double place(Box box, int axis, int index) {
        return box.low().get(axis) + box.size().get(axis) * (index % RADIUS_SAMPLES + 0.5) / RADIUS_SAMPLES;
    }

    /** The middle of a box. */
    static Vec3 centre(Interval x, Interval y, Interval z) {
        return new Vec3(x.low() + x.high(), y.low() + y.high(), z.low() + z.high()).times(0.5);
    }

    /** Half the sides of a box. */
    static Vec3 halves(Interval x, Interval y, Interval z) {
        return new Vec3(x.high() - x.low(), y.high() - y.low(), z.high() - z.low()).times(0.5);
    }
}
