package org.isolab.compress.gauge;

import java.util.ArrayList;
import java.util.List;
import org.isolab.compress.gauge.CellModel.Piece;
import org.isolab.compress.gauge.Wall.Band;
import org.isolab.render.scene.Vec3;
import org.jspecify.annotations.Nullable;

/** The facets of one wall in a cell: the plane that stands for it, less what the other walls are proven to hide. */
final class Facets {
    private final Cell cell;
    private final List<Piece> pieces;
    private final int own;
    private final Wall wall;
    private final Band band;
    private final double thickness;
    private final List<Polygon> shown = new ArrayList<>();
    private double doubt;

    private Facets(Cell cell, List<Piece> pieces, int own, Wall wall) {
        this.cell = cell;
        this.pieces = pieces;
        this.own = own;
        this.wall = wall;
        band = wall.band(0, wall, cell);
        thickness = band.error() / band.slope().length();
        doubt = thickness;
    }

    /** Of all walls, or null if one of them is too curved for the cell. */
    static @Nullable List<Facet> of(Cell cell, List<Piece> pieces, double thickest) {
        List<Facet> all = new ArrayList<>();
        for (int piece = 0; piece < pieces.size(); piece++) {
            for (Wall wall : pieces.get(piece).walls()) {
                var facets = new Facets(cell, pieces, piece, wall);
                if (!(facets.thickness <= thickest)) {
                    return null;
                }
                facets.sift(facets.section(), pieces.size() - 1);
                for (Polygon polygon : facets.shown) {
                    all.add(new Facet(polygon, facets.thickness, facets.doubt < CellModel.ZERO));
                }
            }
        }
        return all;
    }

    /** The wall's plane, as far as the foot of any zero in the cell can lie. */
    private Polygon section() {
        Vec3 normal = band.slope().unit();
        double height =
                (band.slope().dot(cell.centre()) + band.offset()) / band.slope().length();
        Vec3 middle = cell.centre().minus(normal.times(height));
        Vec3 u = normal.cross(Cell.AXES.get(Math.abs(normal.x()) < 0.6 ? 0 : 1))
                .unit()
                .times(2 * cell.half());
        Vec3 v = normal.cross(u);
        var polygon = new Polygon(
                middle.plus(u).plus(v),
                middle.minus(u).plus(v),
                middle.minus(u).minus(v),
                middle.plus(u).minus(v));
        for (int axis = 0; axis < 3; axis++) {
            double reach = cell.half() + thickness * Math.abs(normal.get(axis));
            double centre = cell.centre().get(axis);
            polygon = polygon.above(Cell.AXES.get(axis), reach - centre).below(Cell.AXES.get(axis), -reach - centre);
        }
        return polygon;
    }

    /**
     * Goes through the pieces from the last. The wall shows where no later piece covers it, where its own piece reaches,
     * and where the earlier ones had left the opposite of what its piece makes.
     */
    private void sift(Polygon polygon, int index) {
        if (!polygon.hasArea()) {
            return;
        }
        boolean adds = pieces.get(own).adds();
        if (index < 0) {
            show(adds ? polygon : Polygon.EMPTY);
            return;
        }
        Piece piece = pieces.get(index);
        Polygon mayBeIn = polygon;
        Polygon surelyIn = polygon;
        List<Polygon> mayBeOut = new ArrayList<>();
        for (Wall other : piece.walls()) {
            if (other != wall && !mayBeIn.isEmpty()) {
                Band value = onWall(other);
                mayBeOut.add(surelyIn.below(value.slope(), value.offset() - value.error()));
                surelyIn = surelyIn.above(value.slope(), value.offset() - value.error());
                mayBeIn = mayBeIn.above(value.slope(), value.offset() + value.error());
            }
        }
        if (index == own) {
            sift(mayBeIn, index - 1);
        } else if (!mayBeIn.hasArea()) {
            sift(polygon, index - 1);
        } else {
            show(index < own && piece.adds() != adds ? mayBeIn : Polygon.EMPTY);
            mayBeOut.forEach(part -> sift(part, index - 1));
        }
    }

    private void show(Polygon polygon) {
        if (polygon.hasArea()) {
            shown.add(polygon);
        }
    }

    /**
     * Another wall's value on this one's zeros. Taking away a multiple of this wall changes nothing there, and leaves a
     * slope along the facet, and no error at all if the two are sides of one quadric.
     */
    private Band onWall(Wall other) {
        double alike = other.band(0, other, cell).slope().dot(band.slope())
                / band.slope().dot(band.slope());
        Band value = other.band(-alike, wall, cell);
        doubt = Math.max(doubt, value.error());
        return value;
    }
}
