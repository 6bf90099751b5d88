package org.isolab.render.field;

/** The numbers from low to high. Either end may be infinite; an end that is not known becomes so. */
public record Interval(double low, double high) {
    public static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public Interval {
        low = Double.isNaN(low) ? Double.NEGATIVE_INFINITY : low;
        high = Double.isNaN(high) ? Double.POSITIVE_INFINITY : high;
    }

    public boolean contains(double value) {
        return low <= value && value <= high;
    }
}
