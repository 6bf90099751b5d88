package org.isolab.compress.model;

import java.util.List;

/** The common part of some sides, added to what came before or cut out of it. With no sides it is all space. */
public record Term(boolean adds, List<Side> sides) {
    /** The inside or the outside of a part, by its index. */
    public record Side(int part, boolean inside) {}

    public Term {
        sides = List.copyOf(sides);
    }
}
