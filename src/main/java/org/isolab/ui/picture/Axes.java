package org.isolab.ui.picture;

import java.util.ArrayList;
import java.util.List;
import org.isolab.preview.Orbit;
import org.isolab.preview.Preview.Frame;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Camera;
import org.isolab.render.scene.Vec3;
import org.isolab.render.trace.Picture;
import org.isolab.text.Texts;

/** The coordinate axes as a frame shows them. Places are as {@link Orbit#projected} gives them. */
record Axes(List<Stretch> stretches, List<Mark> marks) {
    /** A straight piece of an axis, in the open or behind a solid. */
    record Stretch(int axis, Vec3 from, Vec3 to, boolean hidden) {}

    /** A number on an axis, or its name at the tip. */
    record Mark(int axis, Vec3 at, String text, boolean isName) {}

    private static final int STEPS = 120;
    /** How far an axis goes on past the solids, in heights of the picture. */
    private static final double OVERHANG = 0.2;

    private static final List<Vec3> DIRECTIONS = List.of(new Vec3(1, 0, 0), new Vec3(0, 1, 0), new Vec3(0, 0, 1));
    private static final List<String> NAMES = List.of("x", "y", "z");

    static Axes of(Frame frame) {
        Camera camera = frame.request().camera();
        var axes = new Axes(new ArrayList<>(), new ArrayList<>());
        double unit = Scales.roundStep(Orbit.viewHeight(camera) / 12);
        Box bounds = frame.request().renderer().bounds();
        double margin = OVERHANG * Orbit.viewHeight(camera);
        for (int axis = 0; axis < 3; axis++) {
            double low = Math.min(0, bounds.low().get(axis)) - margin;
            double high = Math.max(0, bounds.high().get(axis)) + margin;
            axes.trace(frame, axis, low, high, unit);
        }
        return axes;
    }

    private void trace(Frame frame, int axis, double low, double high, double unit) {
        Camera camera = frame.request().camera();
        Vec3 direction = DIRECTIONS.get(axis);
        Stretch open = null;
        Vec3 tip = null;
        double tipAlong = low;
        for (int step = 0; step <= STEPS; step++) {
            double along = low + (high - low) * step / STEPS;
            Vec3 point = direction.times(along);
            Vec3 place = Orbit.projected(camera, point);
            if (!isInView(frame.picture(), place)) {
                continue;
            }
            boolean hidden = isHidden(frame, point, place);
            if (open != null && open.hidden() != hidden) {
                stretches.add(open);
                open = new Stretch(axis, open.to(), place, hidden);
            }
            open = new Stretch(axis, open == null ? place : open.from(), place, hidden);
            tip = place;
            tipAlong = along;
        }
        if (open != null && tip != null) {
            stretches.add(open);
            marks.add(new Mark(axis, tip, NAMES.get(axis), true));
            addNumbers(frame, axis, low, tipAlong - unit / 3, unit);
        }
    }

    private void addNumbers(Frame frame, int axis, double low, double high, double unit) {
        Vec3 last = null;
        double first = Math.ceil(low / unit);
        for (int count = 0; count < STEPS && (first + count) * unit < high; count++) {
            double along = (first + count) * unit;
            Vec3 point = DIRECTIONS.get(axis).times(along);
            Vec3 place = Orbit.projected(frame.request().camera(), point);
            boolean crowded = last != null && Math.hypot(place.x() - last.x(), place.y() - last.y()) < 0.05;
            if (along != 0 && !crowded && isInView(frame.picture(), place) && !isHidden(frame, point, place)) {
                marks.add(new Mark(axis, place, Texts.fill("{0}", along), false));
                last = place;
            }
        }
    }

    /** With a margin that leaves room for the name at the tip. */
    private static boolean isInView(Picture picture, Vec3 place) {
        double halfWidth = 0.5 * picture.width() / picture.height();
        return place.z() > 0 && Math.abs(place.x()) < halfWidth - 0.05 && Math.abs(place.y()) < 0.46;
    }

    private static boolean isHidden(Frame frame, Vec3 point, Vec3 place) {
        Picture picture = frame.picture();
        int column = (int) (picture.width() / 2.0 + place.x() * picture.height());
        int row = (int) ((place.y() + 0.5) * picture.height());
        double distance = point.minus(frame.request().camera().from()).length();
        // The slack keeps an axis that lies in the ground from flickering through it.
        return picture.depth()[row * picture.width() + column] < 0.99 * distance;
    }
}
