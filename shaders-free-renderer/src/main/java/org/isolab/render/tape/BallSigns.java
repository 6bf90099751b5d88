package org.isolab.render.tape;

import org.isolab.render.field.Interval;
import org.isolab.render.scene.Vec3;
import org.isolab.render.tape.ball.Batch;
import org.isolab.render.tape.ball.Scale;
import org.isolab.render.tape.ball.SignedDistance;
import org.isolab.render.tape.ball.Stretch;

/**
 * The radius plus the depth in the solid, which has the sign of the extreme over the ball whatever the field is like.
 * Growing measures from the solid and shrinking from its complement, since each is exact only outside its own set.
 */
final class BallSigns implements Oracle {
    private static final Interval OUTSIDE = new Interval(-Tape.HUGE, -1e-100);
    private static final Interval INSIDE = new Interval(1e-100, Tape.HUGE);

    private final TapeFormula solid;
    private final TapeFormula radius;
    private final SignedDistance fromSolid;
    private final SignedDistance fromComplement;

    /** NaN if the radius varies. */
    private final double fixedRadius;

    BallSigns(TapeFormula solid, TapeFormula radius, Scale scale) {
        this.solid = solid;
        this.radius = radius;
        fromSolid = new SignedDistance(solid, radius, scale);
        fromComplement = new SignedDistance(solid.negated(), radius, scale);
        Interval radii = radius.range(Interval.ALL, Interval.ALL, Interval.ALL, 0);
        fixedRadius = radii.low() == radii.high() ? radii.low() : Double.NaN;
    }

    @Override
    public int cost() {
        return 100 + solid.tape().cost() + radius.tape().cost();
    }

    @Override
    public double value(double x, double y, double z) {
        double[] out = new double[1];
        values(new double[] {x}, new double[] {y}, new double[] {z}, out, 1);
        return out[0];
    }

    @Override
    public void values(double[] x, double[] y, double[] z, double[] out, int n) {
        Batch radii = Double.isNaN(fixedRadius) ? Batch.of(x, y, z, n) : null;
        if (radii != null) {
            radius.values(radii);
        }
        Stretch at = new Stretch();
        for (int i = 0; i < n; i++) {
            double r = radii == null ? fixedRadius : radii.value[i];
            at.moveTo(x[i], y[i], z[i]);
            out[i] = isUsable(at, r) ? r - side(r) * distance(r).value(at, Math.abs(r)) : -Tape.HUGE;
        }
    }

    @Override
    public double gradient(double x, double y, double z, double[] partials) {
        Dual out = new Dual(new Lanes(4));
        gradients(new double[] {x}, new double[] {y}, new double[] {z}, out, 1);
        partials[0] = out.x[0];
        partials[1] = out.y[0];
        partials[2] = out.z[0];
        return out.value[0];
    }

    @Override
    public void gradients(double[] x, double[] y, double[] z, Dual out, int n) {
        Batch radii = Batch.of(x, y, z, n);
        radius.gradients(radii);
        Stretch at = new Stretch();
        for (int i = 0; i < n; i++) {
            double r = radii.value[i];
            at.moveTo(x[i], y[i], z[i]);
            boolean usable = isUsable(at, r);
            Vec3 away = usable ? distance(r).gradient(at, Math.abs(r)) : Vec3.ORIGIN;
            out.value[i] = usable ? r - side(r) * at.middle : -Tape.HUGE;
            out.x[i] = radii.slopeX[i] - side(r) * away.x();
            out.y[i] = radii.slopeY[i] - side(r) * away.y();
            out.z[i] = radii.slopeZ[i] - side(r) * away.z();
        }
    }

    @Override
    public Interval range(Interval x, Interval y, Interval z) {
        Interval radii = radius.range(x, y, z, 0);
        double reach = BallExtreme.halves(x, y, z).length();
        // A small box is measured even so: a search for the solid is led by the distance.
        Interval around = reach < fromSolid.reach() / 8 ? Interval.ALL : solid.range(x, y, z, Ranges.farthest(radii));
        if (around.high() < 0 || around.low() >= 0) {
            return around.high() < 0 ? OUTSIDE : INSIDE;
        }
        Vec3 centre = BallExtreme.centre(x, y, z);
        if (!(reach < fromSolid.reach() && centre.length() < fromSolid.horizon())) {
            return shrinksAway(radii, x, y, z) ? OUTSIDE : Interval.ALL;
        }
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        if (radii.high() >= 0) {
            Interval gap = fromSolid.range(centre, reach, radii.high());
            low = radii.low() - gap.high();
            high = radii.high() - gap.low();
        }
        if (radii.low() < 0) {
            Interval depth = fromComplement.range(centre, reach, -radii.high());
            low = Math.min(low, radii.low() + depth.low());
            high = Math.max(high, radii.high() + depth.high());
        }
        return new Interval(low, high);
    }

    private boolean shrinksAway(Interval radii, Interval x, Interval y, Interval z) {
        return radii.high() <= 0 && solid.range(x, y, z, 0).high() < 0;
    }

    @Override
    public void enclose(Affine x, Affine y, Affine z, Affine out, int n) {
        boolean varies = Double.isNaN(fixedRadius);
        Affine radii = varies ? new Affine(new Lanes(3)) : out;
        if (varies) {
            radius.enclose(x, y, z, radii, n);
        }
        Stretch stretch = new Stretch();
        stretch.signOnly = !varies;
        for (int i = 0; i < n; i++) {
            double r = varies ? radii.c[i] : fixedRadius;
            double rise = varies ? radii.d[i] : 0;
            double doubt = varies ? radii.e[i] : 0;
            load(x, y, z, i, stretch);
            boolean near = stretch.error < fromSolid.reach() && stretch.halfLength() < 16 * fromSolid.reach();
            if (!near || !isUsable(stretch, r) || !Double.isFinite(rise + doubt)) {
                out.set(i, range(x.range(i), y.range(i), z.range(i)));
                continue;
            }
            distance(r).enclose(stretch, Math.abs(r));
            double middle = -side(r) * stretch.middle;
            double slope = -side(r) * stretch.slope;
            double spread = stretch.spread;
            if (Math.abs(r) < Math.abs(rise) + doubt) {
                // The radius changes sign here, so the other measure must be enclosed as well.
                (r < 0 ? fromSolid : fromComplement).enclose(stretch, Math.abs(r));
                double apart = Math.abs(side(r) * stretch.middle - middle) + Math.abs(side(r) * stretch.slope - slope);
                spread = Math.max(spread, apart + stretch.spread);
            }
            out.set(i, r + middle, rise + slope, doubt + spread);
        }
    }

    static void load(Affine x, Affine y, Affine z, int lane, Stretch into) {
        into.moveTo(x.c[lane], y.c[lane], z.c[lane]);
        into.wayX = x.d[lane];
        into.wayY = y.d[lane];
        into.wayZ = z.d[lane];
        into.error = Math.sqrt(x.e[lane] * x.e[lane] + y.e[lane] * y.e[lane] + z.e[lane] * z.e[lane]);
    }

    private boolean isUsable(Stretch at, double r) {
        return Math.abs(at.x) + Math.abs(at.y) + Math.abs(at.z) + Math.abs(r) < fromSolid.horizon();
    }

    private SignedDistance distance(double r) {
        return r < 0 ? fromComplement : fromSolid;
    }

    private static double side(double r) {
        return r < 0 ? -1 : 1;
    }
}
