package org.isolab.ui.conics;

import java.util.Locale;
import java.util.Optional;
import org.isolab.conic.surface.Transition;

/** What the middle of the tab shows. */
enum View {
    BOARD,
    CONE,
    INTAKE,
    ADAPTER;

    String key() {
        return "view." + name().toLowerCase(Locale.ROOT);
    }

    Optional<Transition> transition() {
        return switch (this) {
            case INTAKE -> Optional.of(Transition.INTAKE);
            case ADAPTER -> Optional.of(Transition.SQUARE_TO_TRIANGLE);
            case BOARD, CONE -> Optional.empty();
        };
    }
}
