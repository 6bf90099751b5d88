package org.isolab.language;

/** How large a scene may be. Each limit is a count, so a scene is refused on every machine or on none. */
public final class Limits {
    /** Characters of text. */
    public static final int TEXT_LENGTH = 1_000_000;
    /** Brackets, signs and powers inside one another. A chain such as {@code a | b | c} is not nested. */
    public static final int NESTING = 300;
    /** Parameters of one of the scene's own functions. */
    public static final int PARAMETERS = 100;
    /** Items in a list of points or colours. */
    public static final int POINTS = 2_000;
    /** Calls of the scene's own functions inside one another. */
    public static final int CALL_DEPTH = 5_000;
    /** Names, numbers and operations met while the scene's own functions are written out. */
    public static final int STEPS = 500_000;
    /** Arithmetic operations in the scene once its built-ins and substitutions are written out. */
    public static final int OPERATIONS = 1_000_000;
    /** {@code show} statements. */
    public static final int SHOWS = 1_000;
    /** Lights, and likewise grounds. */
    public static final int LIGHTS = 64;
    /** The size of a number in a scene statement, such as a camera's place. */
    public static final double MAGNITUDE = 1e30;

    private Limits() {}
}
