package org.isolab.compress.fit;

import java.util.List;
import org.isolab.compress.gauge.Cell;
import org.isolab.compress.gauge.Deviation;
import org.isolab.compress.model.Model;

/** A measured model, with the segments and the octree cells from which it came. */
public record Fit(Deviation deviation, List<Segment> segments, List<Cell> cells) {
    public Model model() {
        return deviation.model();
    }

    public boolean isSafe() {
        return deviation.largest() <= Deviation.SAFE;
    }
}
