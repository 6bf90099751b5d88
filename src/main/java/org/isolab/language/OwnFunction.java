package org.isolab.language;

import java.util.Map;

/**
 * A function that the scene defines.
 *
 * @param places the index of each parameter, by name
 * @param horizon how many of the scene's names stand before it, which are those that its text sees
 * @param isFormula whether its value follows from its arguments' values alone, and not from the point
 */
record OwnFunction(Signature signature, Map<String, Integer> places, Expr body, int horizon, boolean isFormula) {
    /** Whether it is written as the handout writes a solid, {@code f(x, y, z)}, or a figure, {@code f(x, y)}. */
    boolean takesCoordinates() {
        int count = signature.parameters().size();
        for (int i = 0; i < count; i++) {
            if (i > 2 || !signature.parameters().get(i).name().equalsIgnoreCase("xyz".substring(i, i + 1))) {
                return false;
            }
        }
        return count >= 2;
    }
}
