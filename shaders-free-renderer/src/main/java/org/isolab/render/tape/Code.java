package org.isolab.render.tape;

/** What an instruction does with its operands a, b, c and its number k. */
enum Code {
    /** A coordinate. The first three instructions of every tape are x, y and z. */
    INPUT,
    COPY,
    ADD,
    MUL,
    SQUARE,
    /** {@code a + k*b²}. */
    ADD_SQUARE,
    /** {@code a + b*c}. */
    ADD_PRODUCT,
    ABS,
    SQRT,
    SIN,
    FLOOR,
    MAX,
    /** The R-union with alpha k. */
    UNION,
    /** An {@link Oracle}, whose operands are neither scaled nor shifted. */
    CALL,
    /** The truth of {@code a + k >= 0}; k is a hair either side of zero, and says whether zero itself passes. */
    TEST,
    /** Both of two truths. */
    ALL,
    /** Either of two truths. */
    ANY;

    boolean isLogic() {
        return this == TEST || this == ALL || this == ANY;
    }
}
