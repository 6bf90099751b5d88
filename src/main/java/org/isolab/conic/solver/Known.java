package org.isolab.conic.solver;

import org.isolab.conic.board.Element;
import org.jspecify.annotations.Nullable;

/** A point of the conic, with its tangent if that is known; or, dually, a tangent with its contact. */
record Known(Element element, @Nullable Element partner) {
    static Known alone(Element element) {
        return new Known(element, null);
    }
}
