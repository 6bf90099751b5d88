package org.isolab.render.tape;

import org.isolab.render.field.Field;
import org.isolab.render.field.Interval;

/** The maximum of a field over the ball round a point, or its minimum where the radius is negative. */
final class BallExtreme implements Oracle {
    private static final int SAMPLES = 64;

    private final Expansion field;
    private final Expansion radius;
    private final Tape fieldTape;
    private final Tape radiusTape;

    BallExtreme(Field field, Field radius) {
        this.field = new Expansion(field.solid());
        this.radius = new Expansion(radius);
        fieldTape = Tape.ofValues(field);
        radiusTape = Tape.ofValues(radius);
    }

    /** What {@code eval} prints. */
    double exactValue(double x, double y, double z) {
        return value(x, y, z);
    }

    /** The values, for a tape. */
    Oracle values() {
        return this;
    }

    /** Any function with the same signs, for a tape. */
    Oracle signs() {
        return this;
    }

    @Override
    public double value(double x, double y, double z) {
        double[] scratch = new double[Math.max(field.size(), radius.size())];
        double r = radius.valueAt(x, y, z, scratch);
        double best = field.valueAt(x, y, z, scratch);
        for (int i = 0; i < SAMPLES; i++) {
            double up = 1 - (2 * i + 1.0) / SAMPLES;
            double out = r * Math.sqrt(1 - up * up);
            double angle = i * Math.PI * (3 - Math.sqrt(5));
            double sample = field.valueAt(x + out * Math.cos(angle), y + out * Math.sin(angle), z + r * up, scratch);
            best = r > 0 ? Math.max(best, sample) : Math.min(best, sample);
        }
        return best;
    }

    @Override
    public double gradient(double x, double y, double z, double[] partials) {
        double value = value(x, y, z);
        partials[0] = (value(x + 1e-6, y, z) - value) * 1e6;
        partials[1] = (value(x, y + 1e-6, z) - value) * 1e6;
        partials[2] = (value(x, y, z + 1e-6) - value) * 1e6;
        return value;
    }

    @Override
    public Interval range(Interval x, Interval y, Interval z) {
        double r = Ranges.farthest(radiusTape.over(x, y, z).result());
        double reach = x.high() - x.low() + y.high() - y.low() + z.high() - z.low();
        if (reach < r) {
            return Ranges.around(value(x.low(), y.low(), z.low()), 2 * reach);
        }
        return fieldTape.over(grown(x, r), grown(y, r), grown(z, r)).result();
    }

    private static Interval grown(Interval range, double margin) {
        return new Interval(range.low() - margin, range.high() + margin);
    }
}
