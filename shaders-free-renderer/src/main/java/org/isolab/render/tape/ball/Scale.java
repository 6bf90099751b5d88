package org.isolab.render.tape.ball;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Vec3;

/**
 * The lengths at which an offset is resolved. They follow the size of the solid and the radius, so a scene looks the
 * same in any unit.
 *
 * @param hull holds the whole surface
 * @param size that of the solid, or a stand-in if it does not end
 * @param radius the offset's typical magnitude
 */
public record Scale(Box hull, double size, double radius) {
    private static final double WORLD = 0x1p24;
    private static final int ENOUGH_CELLS = 160;
    private static final int MOST_LEVELS = 80;

    /** The side of the cube at which an endless solid is cut by default. */
    private static final double USUAL_VIEW = 4;

    /** Surveys a solid, given a way to find the offset's typical magnitude within a box. */
    public static Scale of(Formula signs, ToDoubleFunction<Box> radiusIn) {
        Box hull = survey(signs);
        Vec3 sides = hull.size();
        double size = Math.max(sides.x(), Math.max(sides.y(), sides.z()));
        boolean endless = size > WORLD / 4 || size == 0;
        double radius = radiusIn.applyAsDouble(endless ? Box.cube(USUAL_VIEW / 2) : hull);
        if (!(radius > 0 && radius < Double.POSITIVE_INFINITY)) {
            radius = (endless ? USUAL_VIEW : size) / 50;
        }
        return new Scale(hull, endless ? clamp(USUAL_VIEW, 4 * radius, 64 * radius) : size, radius);
    }

    /** The side of the largest cell that one set of patches may cover. */
    double coarsest() {
        return Math.min(clamp(radius / 4, size / 28, size / 2), 64 * radius);
    }

    /** The side of the cells that are searched for faces which no sample has met. */
    double searched() {
        return 1.01 * clamp(2 * radius, coarsest() / 16, coarsest() / 2);
    }

    /** The side of the cells that are not divided, whatever they hold. */
    double finest() {
        return 1.01 * clamp(radius / 8, coarsest() / 64, clamp(radius / 32, coarsest() / 8, coarsest()));
    }

    /** How far a patch may stray from the surface. */
    double tolerance() {
        return clamp(radius * 5e-3, coarsest() * 5e-4, clamp(radius * 2e-4, coarsest() * 4e-3, coarsest() / 50));
    }

    /** The spacing at which values are kept. */
    public double spacing() {
        return Math.max(radius / 16, clamp(radius / 2, coarsest() / 4, coarsest() / 2));
    }

    private static double clamp(double value, double low, double high) {
        return Math.max(low, Math.min(value, high));
    }

    /** Divides space until the cells that may hold surface are many enough to outline it. */
    private static Box survey(Formula signs) {
        List<Cube> cells = List.of(new Cube(new Vec3(0.3183, 0.4142, 0.2718).times(WORLD / 2), WORLD));
        for (int level = 0; level < MOST_LEVELS && !cells.isEmpty() && cells.size() < ENOUGH_CELLS; level++) {
            List<Cube> finer = new ArrayList<>();
            for (Cube cell : cells) {
                for (int i = 0; i < 8; i++) {
                    Cube part = cell.eighth(i);
                    if (signs.range(part.centre(), part.half()).contains(0)) {
                        finer.add(part);
                    }
                }
            }
            cells = finer;
        }
        return cells.stream()
                .map(cell -> new Box(cell.centre(), cell.centre()).grown(cell.half()))
                .reduce(Box::hull)
                .orElse(Box.cube(0));
    }
}
