package org.isolab.course.surface;

/** The kinds of trivial surface. */
public enum Trivial {
    PLANE,
    BOX,
    /** Also one that flat caps end, as a cylinder or a cone of some height, and a pair of them. */
    QUADRIC
}
