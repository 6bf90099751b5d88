package org.isolab.mesh.draw;

/** A colour map laid over a range of values. */
public record ColorScale(ColorMap map, double low, double high) {
    public double share(double value) {
        double share = (value - low) / (high - low);
        return Double.isNaN(share) ? 0 : Math.max(0, Math.min(1, share));
    }
}
