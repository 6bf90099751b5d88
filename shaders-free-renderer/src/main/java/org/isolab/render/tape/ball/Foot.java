package org.isolab.render.tape.ball;

/** Scratch for the nearest point of a patch. */
final class Foot {
    double u;
    double v;

    /** The vector from that point to the point asked about. */
    double x;

    double y;
    double z;

    /** Below 1 where the patch curves round the point asked about. */
    double leastStretch;
}
