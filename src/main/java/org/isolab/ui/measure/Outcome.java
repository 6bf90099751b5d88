package org.isolab.ui.measure;

import java.util.List;
import java.util.Optional;
import org.isolab.measure.Cells;
import org.isolab.measure.Drawing;
import org.isolab.measure.Enclosure;
import org.isolab.measure.Measurement;
import org.isolab.render.scene.Vec3;

/**
 * A measurement with all that the tab shows of it worked out, so that the window's thread need not.
 *
 * @param methods empty if nothing is enclosed
 */
record Outcome(
        Measurement found,
        Drawing drawing,
        double area,
        Optional<Side> own,
        Optional<Side> twin,
        Optional<Methods> methods) {
    /** A region, its mirror image or a whole solid. A dent's volume is negative. */
    record Side(Enclosure.Shape shape, double volume, double area) {
        static Side of(Enclosure solid) {
            return new Side(solid.shape(), solid.signedVolume(), solid.area());
        }
    }

    /** The volume by each of the three methods. */
    record Methods(long cellCount, double cells, double tetrahedra, double flux) {
        static Methods of(Enclosure solid, int resolution) {
            Cells cells = solid.cells(resolution);
            return new Methods(cells.count(), cells.volume(), solid.volume(), solid.volumeByFlux());
        }

        /** Of the cells, in per cent. */
        double error() {
            return 100 * (cells / tetrahedra - 1);
        }
    }

    static Outcome of(Measurement found, Drawing.Look look, List<Vec3> guide) {
        return new Outcome(
                found,
                Drawing.of(found, look).withGuide(guide),
                found.area(),
                found.solid().map(Side::of),
                found.twin().map(Side::of),
                found.solid()
                        .filter(solid -> solid.shape() != Enclosure.Shape.FLAT)
                        .map(solid -> Methods.of(solid, found.study().cells())));
    }
}
