package org.isolab.render.field;

import static org.isolab.render.field.Field.ONE;
import static org.isolab.render.field.Field.constant;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * A gallery of named surfaces. Each is finite and centred, and reaches about {@code size} from the origin. Values
 * given as "good" make the usual picture.
 */
public final class Surfaces {
    private static final double GOLDEN = (1 + Math.sqrt(5)) / 2;

    private Surfaces() {}

    /** A ball of Schoen's gyroid, with so many periods across it (good: 2) and walls about so thick (good: 0.06). */
    public static Field gyroid(Field size, Field cells, Field thickness) {
        return periodic(size, cells, thickness, 1.5, p -> each(p, Field::sin).dot(next(each(p, Field::cos))));
    }

    /** A ball of Schwarz's primitive surface; numbers as for {@link #gyroid}. */
    public static Field schwarzP(Field size, Field cells, Field thickness) {
        return periodic(size, cells, thickness, 1.3, p -> total(each(p, Field::cos)));
    }

    /** A ball of Schwarz's diamond surface; numbers as for {@link #gyroid}. */
    public static Field schwarzD(Field size, Field cells, Field thickness) {
        return periodic(
                size, cells, thickness, 1.05, p -> volume(each(p, Field::cos)).minus(volume(each(p, Field::sin))));
    }

    /** Taubin's heart, facing along y. */
    public static Field heart(Field size) {
        Point p = scaled(size, 1.2).plus(Point.of(0, 0, 0.12));
        Point squares = each(p, Field::square);
        Field ellipsoid = squares.dot(Point.of(1, 2.25, 1)).minus(1);
        // The cube root of both sides of the sextic, whose own gradient vanishes all round the equator.
        return p.z().times(Field.of(Op.CBRT, squares.dot(Point.of(1, 9.0 / 80, 0))))
                .minus(ellipsoid)
                .times(size)
                .times(0.4);
    }

    /** The quartic {@code x⁴ - 5x² + y⁴ - 5y² + z⁴ - 5z² + 11.8}: eight knobs joined along a cube's edges. */
    public static Field tanglecube(Field size) {
        Field sum = total(each(scaled(size, 2.6), t -> t.square().minus(2.5).square()));
        return constant(3 * 6.25 - 11.8).minus(sum).times(size).times(0.025);
    }

    /** Goursat's quartic {@code x⁴ + y⁴ + z⁴ - x² - y² - z²}: a cube with rounded corners and dimpled faces. */
    public static Field goursat(Field size) {
        Field sum = total(each(scaled(size, 1.35), t -> t.square().minus(0.5).square()));
        return constant(0.76).minus(sum).times(size).times(0.25);
    }

    /** Chmutov's octic {@code T₈(x) + T₈(y) + T₈(z)}, from Chebyshev's polynomial: a porous cube. */
    public static Field chmutov(Field size) {
        UnaryOperator<Field> doubled = t -> t.square().times(2).minus(1);
        Point waves = each(each(each(scaled(size, 1.25), doubled), doubled), doubled);
        return total(waves).times(size).times(-0.05);
    }

    /** Barth's sextic, which has the most double points that a sextic can, 65; cut by a ball. */
    public static Field barthSextic(Field size) {
        Point squares = each(scaled(size, 2.15), Field::square);
        Field planes =
                volume(squares.times(GOLDEN * GOLDEN).minus(next(squares))).times(4);
        return inBall(planes.minus(total(squares).minus(1).square().times(1 + 2 * GOLDEN)), size, 0.02);
    }

    /** Kummer's quartic with 16 double points, cut by a ball. */
    public static Field kummer(Field size) {
        Point p = scaled(size, 2.2);
        double mu2 = 1.69;
        Field lower = p.z().minus(1).square().minus(p.x().square().times(2));
        Field upper = p.z().plus(1).square().minus(p.y().square().times(2));
        Field planes = lower.times(upper).times((3 * mu2 - 1) / (3 - mu2));
        return inBall(planes.minus(p.dot(p).minus(mu2).square()), size, 0.03);
    }

    /** Cayley's cubic with four double points, cut by a ball. */
    public static Field cayley(Field size) {
        Point p = scaled(size, 3);
        return inBall(ONE.minus(p.dot(p)).minus(volume(p).times(2)), size, 0.08);
    }

    /** Steiner's Roman surface {@code x²y² + y²z² + z²x² = xyz}, without the axes that also solve it. */
    public static Field roman(Field size) {
        Point p = scaled(size, 0.58);
        Point squares = each(p, Field::square);
        return volume(p)
                .minus(squares.dot(next(squares)))
                .minus(total(squares).times(2e-6))
                .times(size)
                .times(10);
    }

    /** A pretzel with two holes: the points near Gerono's figure of eight. */
    public static Field doubleTorus(Field size) {
        Point p = scaled(size, 1.1);
        Field eight = p.x().square().times(ONE.minus(p.x().square())).minus(p.y().square());
        return constant(0.13).minus(Field.length(eight, p.z())).times(size);
    }

    /** Three rings at right angles, melted together. */
    public static Field orthocircles(Field size) {
        Point squares = each(scaled(size, 1.15), Field::square);
        Point rings =
                each(squares.plus(next(squares)), t -> t.minus(1).square()).plus(next(next(squares)));
        return total(squares)
                .times(3)
                .plus(1)
                .times(0.03 * 0.03)
                .minus(volume(rings))
                .times(size);
    }

    /** Cassini's ovals turned about x: one peanut while {@code pinch} is below 1 (good: 0.95), two eggs above. */
    public static Field cassini(Field size, Field pinch) {
        Point p = scaled(size, 1.4);
        Field focus = pinch.square();
        Field product =
                p.dot(p).plus(focus).square().minus(p.x().square().times(focus).times(4));
        return ONE.minus(product).times(size).times(0.2);
    }

    /** A drop with its tip up: the piriform quartic turned about z. */
    public static Field teardrop(Field size) {
        Point p = scaled(size, 1);
        Field profile = ONE.minus(p.z()).pow(3).times(p.z().plus(1)).times(0.25);
        return profile.minus(p.x().square()).minus(p.y().square()).times(size);
    }

    /** The regular octahedron with its corners on the axes. */
    public static Field octahedron(Field size) {
        return size.minus(total(each(Point.HERE, Field::abs))).times(1 / Math.sqrt(3));
    }

    /** A band with half a twist, so wide (good: 0.5) and so thick (good: 0.08). */
    public static Field mobius(Field size, Field width, Field thickness) {
        Field out = Field.length(Field.X, Field.Y).minus(size.times(0.75));
        // The squares of the turned coordinates need only the whole angle, so no half angle jumps.
        Field cos = Terms.direction(Field.X, Field.Y, Field.ZERO);
        Field sin = Terms.direction(Field.Y, Field.X, Field.ZERO);
        Field squared = out.square().plus(Field.Z.square());
        Field excess = out.square()
                .minus(Field.Z.square())
                .times(cos)
                .plus(out.times(Field.Z).times(sin).times(2));
        Field wide = ONE.over(width.square()).times(2);
        Field thin = ONE.over(thickness.square()).times(2);
        Field ellipse = squared.times(wide.plus(thin)).plus(excess.times(wide.minus(thin)));
        Field band = ONE.minus(ellipse.abs().sqrt()).times(thickness).times(0.5);
        // The ring holds the band, and lets ranges find where it ends.
        return band.min(width.plus(thickness).minus(Field.length(out, Field.Z)));
    }

    /** The trefoil knot, as a tube of that radius (good: 0.16). */
    public static Field trefoil(Field size, Field radius) {
        if (size.isConstant() && size.value() == 0) {
            // The knot has shrunk to a point, and its tube to a ball.
            return radius.minus(Field.length(Field.X, Field.Y, Field.Z));
        }
        int spans = 18;
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < spans; i++) {
            double t = 2 * Math.PI * i / spans;
            double out = 0.58 + 0.27 * StrictMath.cos(3 * t);
            points.add(Point.of(out * StrictMath.cos(2 * t), out * StrictMath.sin(2 * t), 0.3 * StrictMath.sin(3 * t))
                    .times(size));
        }
        points.add(points.get(0));
        return Sweeps.tube(points, radius);
    }

    /**
     * Drops that melt together as they near each other. One that stands alone is a ball of that radius, and it draws
     * on others up to twice as far.
     */
    public static Field metaballs(List<Point> centres, Field radius) {
        if (centres.isEmpty()) {
            throw new IllegalArgumentException("metaballs need at least 1 centre");
        }
        List<Field> drops = new ArrayList<>();
        for (Point centre : centres) {
            Point relative = Point.HERE.minus(centre);
            drops.add(ONE.minus(relative.dot(relative).over(radius.square().times(4)))
                    .max(Field.ZERO)
                    .pow(3));
        }
        return Terms.join(drops, Field::plus).minus(27.0 / 64).times(radius);
    }

    /** A wall round the zeros of a wave of period 2π whose gradient there is about {@code slope} long. */
    private static Field periodic(Field size, Field cells, Field thickness, double slope, Function<Point, Field> wave) {
        Field frequency = cells.times(Math.PI).over(size);
        Field height = wave.apply(Point.HERE.times(frequency)).over(frequency.times(slope));
        return Solids.slab(height, thickness).min(Solids.sphere(size));
    }

    /** The gain brings the polynomial's slope near 1, so that it blends and offsets like the other solids. */
    private static Field inBall(Field polynomial, Field size, double gain) {
        return polynomial.times(size.times(gain)).min(Solids.sphere(size));
    }

    /** The point being tested, in units in which {@code size} is {@code reach}. */
    private static Point scaled(Field size, double reach) {
        return Point.HERE.times(constant(reach).over(size));
    }

    private static Point each(Point p, UnaryOperator<Field> function) {
        return new Point(function.apply(p.x()), function.apply(p.y()), function.apply(p.z()));
    }

    private static Point next(Point p) {
        return new Point(p.y(), p.z(), p.x());
    }

    private static Field total(Point p) {
        return p.x().plus(p.y()).plus(p.z());
    }

    private static Field volume(Point p) {
        return p.x().times(p.y()).times(p.z());
    }
}
