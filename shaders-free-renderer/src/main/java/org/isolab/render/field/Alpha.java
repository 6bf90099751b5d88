package org.isolab.render.field;

/** Chooses the R-function: a number in (-1, 1], or a symmetric function of the two operands' values. */
@FunctionalInterface
public interface Alpha {
    /** Smooth except where both operands are 0. */
    Alpha ZERO = of(Field.ZERO);

    /** Plain maximum and minimum. */
    Alpha ONE = of(Field.ONE);

    /** The alpha for a union or intersection of these operands. */
    Field between(Field a, Field b);

    static Alpha of(Field value) {
        return (a, b) -> value;
    }
}
