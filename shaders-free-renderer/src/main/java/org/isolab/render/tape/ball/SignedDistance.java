package org.isolab.render.tape.ball;

import org.isolab.render.field.Interval;
import org.isolab.render.scene.Vec3;

/**
 * The signed distance to a solid, positive outside, for finding where it equals a level above 0. Far from that level
 * the answers are only on the right side of it.
 */
public final class SignedDistance {
    private final Nearness nearness;

    /** @param radius a formula whose magnitude is the level */
    public SignedDistance(Formula solid, Formula radius, Scale scale) {
        nearness = new Nearness(solid, radius, scale);
    }

    /** Answers are of use for boxes and stretches that reach no farther than this from their centres. */
    public double reach() {
        return 2 * nearness.topSize();
    }

    /** Farther than this from the origin, doubles no longer tell the cells apart. */
    public double horizon() {
        return 1e11 * nearness.topSize();
    }

    /** At the centre of the stretch. */
    public double value(Stretch at, double level) {
        nearness.estimate(at.start.at(at.x, at.y, at.z), level, 0);
        return (at.start.low + at.start.high) / 2;
    }

    /** Returns the gradient at the centre of the stretch, and sets the stretch's middle to the value. */
    public Vec3 gradient(Stretch at, double level) {
        Vec3 gradient = nearness.measure(at.start.at(at.x, at.y, at.z), level);
        at.middle = at.start.low;
        return gradient;
    }

    /** Over a ball. */
    public Interval range(Vec3 centre, double radius, double level) {
        Probe probe = new Probe().at(centre.x(), centre.y(), centre.z());
        nearness.estimate(probe, level, radius / 6);
        return new Interval(probe.low - radius, probe.high + radius);
    }

    /** Encloses the distance from its values at the two ends, most tightly where the stretch first meets the level. */
    public void enclose(Stretch s, double level) {
        Probe start = s.start.at(s.x - s.wayX, s.y - s.wayY, s.z - s.wayZ);
        Probe end = s.end.at(s.x + s.wayX, s.y + s.wayY, s.z + s.wayZ);
        double length = 2 * s.halfLength();
        nearness.estimate(start, level, s.error / 2);
        nearness.estimate(end, level, s.error / 2);
        if (s.signOnly && start.low > level + s.error && end.high < level - s.error && length > 0) {
            Entry.enclose(s, length, level);
            return;
        }
        lowerLine(s, start.low, end.low, length, level);
        double lowFirst = s.middle - s.slope;
        double lowLast = s.middle + s.slope;

        // The distance to one point is convex, so it stays below its chord.
        double highFirst = start.high;
        double highLast = start.highAt(end, length);
        double otherFirst = end.highAt(start, length);
        if (start.low > level ? otherFirst + end.high < highFirst + highLast : otherFirst < level && end.high < level) {
            highFirst = otherFirst;
            highLast = end.high;
        }
        double ceiling = crest(start.high, start.highAt(end, length), otherFirst, end.high);
        if (ceiling < level && most(highFirst, highLast) >= level) {
            highFirst = ceiling;
            highLast = ceiling;
        }
        double slope = start.low > level ? s.slope : (highLast - highFirst) / 2;
        // The ends themselves are taken in, since the patches meet with slight steps.
        double low = least(least(lowFirst, start.low) + slope, least(lowLast, end.low) - slope);
        double high = most(highFirst + slope, most(highLast, end.low) - slope);
        s.middle = (low + high) / 2;
        s.slope = slope;
        s.spread = Math.abs(high - low) / 2 + s.error;
    }

    /**
     * Sets the stretch's middle and slope to a line below the distance. For any set, the squared distance less the
     * squared position is concave, so between two points the distance is at least that to a point which lies at the
     * given distances from them. The line is a tangent to that bound.
     */
    private static void lowerLine(Stretch s, double first, double last, double length, double level) {
        double a = most(first, last - length);
        double b = most(last, first - length);
        if (!(a > 0 && b > 0 && a + b > length && length > 0)) {
            s.slope = a > level || a > b ? -length / 2 : length / 2;
            s.middle = (s.slope < 0 ? a : b) - length / 2;
            return;
        }
        double abreast = (length + (a - b) * (a + b) / length) / 2;
        double missSquared = most(a * a - abreast * abreast, 0);
        double touch = a > level ? abreast - Math.sqrt(most(level * level - missSquared, 0)) : length / 2;
        touch = least(most(touch, 0), length);
        double there = Math.sqrt(missSquared + (touch - abreast) * (touch - abreast));
        double rate = there > 0 ? (touch - abreast) / there : 0;
        s.middle = there + rate * (length / 2 - touch);
        s.slope = rate * length / 2;
    }

    /** The highest point of the lower of two lines, each given at both ends. */
    private static double crest(double aFirst, double aLast, double bFirst, double bLast) {
        double ends = most(least(aFirst, bFirst), least(aLast, bLast));
        double share = (bFirst - aFirst) / (bFirst - aFirst + aLast - bLast);
        return share > 0 && share < 1 ? most(ends, aFirst + share * (aLast - aFirst)) : ends;
    }

    private static double least(double a, double b) {
        return a < b ? a : b;
    }

    private static double most(double a, double b) {
        return a > b ? a : b;
    }
}
