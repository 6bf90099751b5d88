package org.isolab.ui.conics;

import java.util.Locale;

/** What a click on the board does, with its icon as a path in a 20 by 20 square. */
enum Tool {
    MOVE("M5 2L5 16L9 12.5L11.5 18L13.5 17L11 11.7L16 11.5Z"),
    GIVEN_POINT(dot(9, 11, 3.6) + dot(9, 11, 2.2) + dot(9, 11, 0.9) + "M16 1V7M13 4H19"),
    GIVEN_TANGENT("M1 12L19 12M2 19Q9 5 16 19M16 1V7M13 4H19"),
    POINT(dot(10, 10, 2.2) + dot(10, 10, 0.9)),
    LINE("M1 17L19 3" + dot(6, 13.1, 1.7) + dot(14, 6.9, 1.7)),
    CIRCLE(dot(10, 10, 8) + dot(10, 10, 1)),
    INTERSECTION("M2 3L18 17M2 17L18 3" + dot(10, 10, 2.2)),
    PARALLEL("M1 11L15 2M5 18L19 9" + dot(8, 6.5, 1.7)),
    PERPENDICULAR("M1 17H19M9 17V2M9 12H14V17"),
    MIDPOINT("M1 10H19M1 7V13M19 7V13" + dot(10, 10, 2.2)),
    ERASE("M7 17L2 12L11 3L18 10L11 17ZM6.5 7.5L13.5 14.5M7 17H18");

    final String icon;

    Tool(String icon) {
        this.icon = icon;
    }

    String key() {
        return "tool." + name().toLowerCase(Locale.ROOT).replace('_', '.');
    }

    boolean addsGiven() {
        return this == GIVEN_POINT || this == GIVEN_TANGENT;
    }

    private static String dot(double x, double y, double radius) {
        return String.format(
                Locale.ROOT,
                "M%f %fa%3$f %3$f 0 1 0 %4$f 0a%3$f %3$f 0 1 0 -%4$f 0",
                x - radius,
                y,
                radius,
                2 * radius);
    }
}
