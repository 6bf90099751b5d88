package org.isolab.ui.insight;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import org.isolab.language.Program;
import org.isolab.language.SceneException;
import org.isolab.render.field.Field;
import org.isolab.render.field.FieldTooLargeException;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Vec3;
import org.isolab.render.trace.Sampler;

/** A plane that moves through one field of the scene, and what the field is at a point of it. */
final class SliceModel implements AutoCloseable {
    /** In operations: a chart that takes more is drawn roughly first. */
    private static final double QUICK_WORK = 3e7;

    private static final int ROUGHNESS = 4;

    /**
     * The field at a place of the chart.
     *
     * @param value NaN where there is none
     */
    record Reading(double right, double down, Vec3 point, double value, Vec3 gradient) {}

    private final ReadOnlyObjectWrapper<List<String>> names = new ReadOnlyObjectWrapper<>(List.of());
    private final StringProperty chosen = new SimpleStringProperty("");
    private final IntegerProperty axis = new SimpleIntegerProperty(2);
    private final DoubleProperty position = new SimpleDoubleProperty();
    private final ReadOnlyObjectWrapper<Box> region = new ReadOnlyObjectWrapper<>(Box.cube(1));
    private final Map<String, Supplier<Field>> fields = new LinkedHashMap<>();
    private final AtomicInteger requests = new AtomicInteger();
    private final Latest<Chart> chart;
    private final Latest<Reading> reading;
    private Optional<Field> target = Optional.empty();
    private Optional<Point2D> pointer = Optional.empty();
    private int width = 320;
    private int height = 240;
    private double scale = 1;
    private boolean placed;

    SliceModel(Executor ui) {
        chart = new Latest<>(ui, "slice");
        reading = new Latest<>(ui, "slice reading");
        chosen.addListener((property, old, name) -> redraw());
        position.addListener((property, old, at) -> redraw());
        axis.addListener((property, old, across) -> {
            centre();
            redraw();
        });
    }

    /** The fields to choose from: the shown solids, the other named ones, and the target. */
    ReadOnlyObjectProperty<List<String>> names() {
        return names.getReadOnlyProperty();
    }

    StringProperty chosen() {
        return chosen;
    }

    IntegerProperty axis() {
        return axis;
    }

    /** The plane's coordinate on its axis. */
    DoubleProperty position() {
        return position;
    }

    /** The box within which the plane moves. */
    ReadOnlyObjectProperty<Box> region() {
        return region.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<Optional<Chart>> chart() {
        return chart.value();
    }

    ReadOnlyObjectProperty<Optional<Reading>> reading() {
        return reading.value();
    }

    boolean showsTargetLine() {
        return target.isPresent();
    }

    /** Starts afresh for another scene. */
    void reset(int across) {
        show(Optional.empty(), Optional.empty());
        axis.set(across);
        chosen.set("");
    }

    /** With no scene, the slice rests. The region holds the target, and the work too unless it is far larger. */
    void show(Optional<Shown> yours, Optional<Shown> wanted) {
        boolean followsFirst = names.get().indexOf(chosen.get()) <= 0;
        fields.clear();
        if (yours.isEmpty()) {
            placed = false;
            pointer = Optional.empty();
            chart.clear();
            reading.clear();
            return;
        }
        Box own = yours.get().renderer().bounds();
        Box goal = wanted.map(shown -> shown.renderer().bounds()).orElse(own);
        Box both = goal.hull(own);
        region.set(both.diagonal() < 2 * goal.diagonal() ? both : goal);
        if (!placed || !reach().contains(plane().centre())) {
            centre();
        }
        placed = true;
        target = wanted.map(shown -> shown.program().scene().solids().get(0).field());
        Program program = yours.get().program();
        for (int solid = 0; solid < program.shows().size(); solid++) {
            Field field = program.scene().solids().get(solid).field();
            fields.putIfAbsent(yours.get().name(solid), () -> field);
        }
        program.namedSolids().forEach((name, term) -> fields.putIfAbsent(name, () -> program.field(term)));
        target.ifPresent(field -> fields.put(Insight.TEXTS.get("slice.target"), () -> field));
        String kept = chosen.get();
        names.set(List.copyOf(fields.keySet()));
        chosen.set(
                !followsFirst && fields.containsKey(kept) ? kept : names.get().get(0));
        redraw();
    }

    /** A little more than the region, so that the plane can leave the solid. */
    Box reach() {
        return region.get().grown(0.1 * region.get().diagonal());
    }

    /** @param pixelScale the screen's pixels to one of the layout's */
    void resize(int wide, int high, double pixelScale) {
        if (wide > ROUGHNESS * 2 && high > ROUGHNESS * 2) {
            width = wide;
            height = high;
            scale = pixelScale;
            redraw();
        }
    }

    /** Reads the field at a place, in shares of the chart from its top left. */
    void pointAt(double right, double down) {
        pointer = Optional.of(new Point2D(Math.max(0, Math.min(1, right)), Math.max(0, Math.min(1, down))));
        read();
    }

    /** Moves the place that is read, from the centre at first. */
    void nudge(double right, double down) {
        Point2D from = pointer.orElse(new Point2D(0.5, 0.5));
        pointAt(from.getX() + right, from.getY() + down);
    }

    /** The reading in words, or else how to get one. */
    ObservableValue<String> readout() {
        return reading.value().map(found -> found.map(this::inWords).orElse(Insight.TEXTS.get("slice.invite")));
    }

    private String inWords(Reading found) {
        String point = Numbers.point(found.point(), region.get().diagonal());
        if (Double.isNaN(found.value())) {
            return Insight.TEXTS.get("slice.undefined", point);
        }
        double length = found.gradient().length();
        return Insight.TEXTS.get(
                found.value() >= 0 ? "slice.inside" : "slice.outside",
                point,
                Numbers.rounded(found.value(), Math.abs(found.value()), 2),
                Numbers.point(found.gradient(), length),
                Numbers.rounded(length, length, 2));
    }

    /** Through the origin if the solids lie about it, since that is where most are symmetric. */
    private void centre() {
        Box box = region.get();
        double middle = box.centre().get(axis.get());
        boolean nearOrigin = Math.abs(middle) < 0.3 * box.size().get(axis.get());
        position.set(nearOrigin ? 0 : Numbers.rounded(middle, box.diagonal(), 2));
    }

    private Plane plane() {
        return Plane.through(region.get(), axis.get(), position.get(), (double) width / height);
    }

    private void redraw() {
        Supplier<Field> field = fields.get(chosen.get());
        if (field == null) {
            return;
        }
        Plane plane = plane();
        int wide = width;
        int high = height;
        double lineWidth = scale;
        Optional<Field> outline = target;
        int request = requests.incrementAndGet();
        chart.queueStages(post -> sampler(field)
                .ifPresentOrElse(
                        sampler -> {
                            Sampler wanted = outline.map(Sampler::of).orElse(null);
                            double work = (sampler.size() + (wanted == null ? 0.0 : wanted.size())) * wide * high;
                            if (work > QUICK_WORK) {
                                int coarser = (int)
                                        Math.min(Math.min(wide, high) / 2.0, Math.max(2, Math.sqrt(work / QUICK_WORK)));
                                post.accept(Optional.of(Chart.of(
                                        sampler, wanted, plane, wide / coarser, high / coarser, 0.6, () -> false)));
                            }
                            BooleanSupplier overtaken = () -> work > QUICK_WORK && requests.get() != request;
                            post.accept(
                                    Optional.of(Chart.of(sampler, wanted, plane, wide, high, lineWidth, overtaken)));
                        },
                        () -> post.accept(Optional.empty())));
        read();
    }

    private void read() {
        Supplier<Field> field = fields.get(chosen.get());
        if (field != null && pointer.isPresent()) {
            Plane plane = plane();
            double right = pointer.get().getX();
            double down = pointer.get().getY();
            double size = region.get().diagonal();
            // The point is rounded as it is printed, so that the value can be checked by hand.
            Vec3 exact = plane.at(right, down);
            var point = new Vec3(
                    Numbers.rounded(exact.x(), size, 2),
                    Numbers.rounded(exact.y(), size, 2),
                    Numbers.rounded(exact.z(), size, 2));
            reading.queue(() -> sampler(field).map(sampler -> {
                double[][] out = new double[4][1];
                sampler.gradients(
                        new double[] {point.x()},
                        new double[] {point.y()},
                        new double[] {point.z()},
                        out[0],
                        out[1],
                        out[2],
                        out[3],
                        1);
                double value = sampler.valueAt(point.x(), point.y(), point.z());
                return new Reading(right, down, point, value, new Vec3(out[1][0], out[2][0], out[3][0]));
            }));
        }
    }

    /** A named field that is not shown may have an error that nothing has found yet. */
    private static Optional<Sampler> sampler(Supplier<Field> field) {
        try {
            return Optional.of(Sampler.of(field.get()));
        } catch (SceneException | FieldTooLargeException unusable) {
            return Optional.empty();
        }
    }

    @Override
    public void close() {
        chart.close();
        reading.close();
    }
}
