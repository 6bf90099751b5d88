package org.isolab.render.tape;

/** A function of a point that looks at a field elsewhere than at that point, and so is no formula of its operands. */
interface Lookup {
    /** What {@code eval} prints. */
    double exactValue(double x, double y, double z);

    /** The values, for a tape. */
    Oracle values();

    /** A function with the same signs, for a tape. */
    Oracle signs();
}
