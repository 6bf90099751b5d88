package org.isolab.render.tape.ball;

/** Brackets the place at which the distance falls to a level, along a stretch that starts above it and ends below. */
final class Entry {
    private Entry() {}

    /** Sets the stretch's answer to a band that crosses the level just within the bracket. */
    static void enclose(Stretch s, double length, double level) {
        double first = earliest(s.start.low, s.end.low, length, level + s.error);
        double last = latest(s, length, level - s.error);
        last = last > first ? last : first;
        s.middle = level + (first + last - length) / 2;
        s.slope = -length / 2;
        s.spread = (last - first) / 2;
    }

    /** Between two points, the distance is at least that to a point which lies at the given distances from them. */
    private static double earliest(double atStart, double atEnd, double length, double level) {
        if (!(atEnd > 0 && atStart + atEnd > length && atStart - atEnd < length)) {
            return atStart - level;
        }
        double abreast = (length + (atStart - atEnd) * (atStart + atEnd) / length) / 2;
        return abreast - Math.sqrt(positive(level * level - atStart * atStart + abreast * abreast));
    }

    private static double latest(Stretch s, double length, double level) {
        Probe start = s.start;
        Probe end = s.end;
        if (!end.landed) {
            return length - (level - end.high);
        }
        double ahead = ahead(s, end, length);
        double proven = length + ahead - Math.sqrt(level * level - end.high * end.high + ahead * ahead);
        if (!start.landed || start.low < start.high || end.low < end.high) {
            return proven;
        }
        // The distance rises above its chord only where it is concave, and the slopes at the ends show that.
        double fall = (start.low - end.low) / length;
        double atStart = fall - ahead(s, start, length) / start.low;
        double atEnd = ahead / end.low - fall;
        double bulge = length / 2 * positive(atStart > atEnd ? atStart : atEnd);
        double estimated = (start.low + bulge - level) / fall;
        return estimated < proven ? estimated : proven;
    }

    private static double positive(double value) {
        return value > 0 ? value : 0;
    }

    /** How far along the stretch a probe's foot lies from the probe. */
    private static double ahead(Stretch s, Probe probe, double length) {
        return ((probe.footX - probe.x) * s.wayX + (probe.footY - probe.y) * s.wayY + (probe.footZ - probe.z) * s.wayZ)
                * (2 / length);
    }
}
