package org.isolab.render.trace;

/** The light gathered so far by each sample of a wave, and two numbers in [0, 1) that steer its soft light. */
final class Samples {
    final double[] red = new double[Rays.CAPACITY];
    final double[] green = new double[Rays.CAPACITY];
    final double[] blue = new double[Rays.CAPACITY];
    final double[] u = new double[Rays.CAPACITY];
    final double[] v = new double[Rays.CAPACITY];

    /** The distance to each sample's first surface. */
    final double[] depth = new double[Rays.CAPACITY];

    void add(int sample, double r, double g, double b) {
        red[sample] += r;
        green[sample] += g;
        blue[sample] += b;
    }
}
