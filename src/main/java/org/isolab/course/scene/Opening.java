package org.isolab.course.scene;

/**
 * The view in which a step opens.
 *
 * @param axis the one that a slice lies across: 0, 1 or 2
 */
public record Opening(View view, int axis) {
    public static final Opening USUAL = new Opening(View.TARGET, 2);

    /** What stands beside the student's picture. */
    public enum View {
        NONE,
        TARGET,
        DIFFERENCE,
        SLICE,
        RAY
    }
}
