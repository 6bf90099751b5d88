package org.isolab.ui.measure;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.isolab.compress.model.Isoq;
import org.isolab.course.measure.MeasureCheck;
import org.isolab.files.FileException;
import org.isolab.measure.Drawing;
import org.isolab.measure.Enclosure;
import org.isolab.measure.Measurement;
import org.isolab.measure.Plane;
import org.isolab.measure.Scan;
import org.isolab.measure.ScanFiles;
import org.isolab.measure.Study;
import org.isolab.measure.Units;
import org.isolab.mesh.draw.Eye;
import org.isolab.mesh.format.MeshFiles;
import org.isolab.render.scene.Vec3;
import org.isolab.text.Texts;
import org.isolab.ui.shell.Workbench;
import org.isolab.ui.shell.Worker;
import org.jspecify.annotations.Nullable;

/** Keeps the scan and its figures in step with the study, on background threads. */
final class MeasureModel implements AutoCloseable {
    private static final Texts TEXTS = Texts.of("measuretab");
    private static final int[] RESOLUTIONS = {
        2, 3, 4, 5, 6, 7, 8, 10, 12, 14, 16, 20, 24, 28, 32, 40, 48, 56, 64, 80, 96, 128, 160, 192, 256
    };
    private static final int REST_MILLIS = 150;

    /** A scan, the view in which it opens, and the line that a lab's step draws on it. */
    record Opened(Scan scan, Eye eye, List<Vec3> guide) {}

    /** The error of the cells, in per cent, at a resolution. */
    record Trial(int resolution, double error) {}

    private final Workbench workbench;
    private final StudyModel work;
    private final Worker reader = new Worker("scans");
    private final Worker measurer = new Worker("measuring");
    private final Worker counter = new Worker("cells");
    private final Worker searcher = new Worker("symmetry");
    private final ObjectProperty<Drawing.Look> look = new SimpleObjectProperty<>(Drawing.Look.SURFACE);
    private final ObjectProperty<Optional<MeasureCheck>> step = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Opened>> opened = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Outcome>> outcome = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<List<Trial>> convergence = new SimpleObjectProperty<>(List.of());
    private final BooleanProperty reading = new SimpleBooleanProperty();
    private final StringProperty failure = new SimpleStringProperty("");

    /** What the scan is, or is being, read from: a step's check, or a study's path. */
    private Object source = "";

    private int readings;

    /** The measuring thread's own. */
    private @Nullable Measurement latest;

    MeasureModel(Workbench workbench, StudyModel work) {
        this.workbench = workbench;
        this.work = work;
        work.study().subscribe((old, study) -> {
            if (!study.withAnswer(old.answer()).equals(old)) {
                refresh();
            }
        });
        look.subscribe((old, value) -> measure());
    }

    ObjectProperty<Drawing.Look> look() {
        return look;
    }

    ObservableValue<Optional<MeasureCheck>> step() {
        return step;
    }

    ObservableValue<Optional<Opened>> opened() {
        return opened;
    }

    ObservableValue<Optional<Outcome>> outcome() {
        return outcome;
    }

    ObservableValue<List<Trial>> convergence() {
        return convergence;
    }

    ObservableValue<Boolean> reading() {
        return reading;
    }

    /** Why there is no scan; else empty. */
    ObservableValue<String> failure() {
        return failure;
    }

    /** The step whose scan takes the place of the study's, from the next {@link #load} on. */
    void setStep(Optional<MeasureCheck> check) {
        step.set(check);
    }

    void load(String text) {
        work.load(text);
        refresh();
    }

    private void refresh() {
        String path = work.study().getValue().scan();
        Object wanted = step.get().isPresent() ? step.get().get() : path;
        if (wanted.equals(source) && (reading.get() || opened.get().isPresent())) {
            measure();
            return;
        }
        source = wanted;
        outcome.set(Optional.empty());
        opened.set(Optional.empty());
        convergence.set(List.of());
        look.set(Drawing.Look.SURFACE);
        failure.set("");
        reading.set(!wanted.equals(""));
        int number = ++readings;
        if (reading.get()) {
            reader.restart(() -> read(wanted, number));
        }
    }

    private void read(Object wanted, int number) {
        try {
            Opened scan = wanted instanceof MeasureCheck check ? open(check) : open(wanted.toString());
            workbench.ui().execute(() -> finishReading(number, Optional.of(scan), ""));
        } catch (FileException unreadable) {
            workbench.ui().execute(() -> finishReading(number, Optional.empty(), unreadable.getMessage()));
        } catch (OutOfMemoryError full) {
            workbench.ui().execute(() -> finishReading(number, Optional.empty(), TEXTS.get("memory")));
        }
    }

    private static Opened open(MeasureCheck check) {
        Scan scan = check.scan();
        List<Vec3> guide = Measurement.of(scan, Study.of("", Units.UNKNOWN).withPoints(check.guide()))
                .solid()
                .map(Enclosure::rim)
                .orElse(List.of());
        scan.model().prepared();
        return new Opened(scan, Drawing.eye(scan, true), guide);
    }

    private static Opened open(String path) throws FileException {
        String ending = MeshFiles.ending(path);
        Scan scan =
                ending.equals("isoq") ? ScanFiles.ofScene(path, Isoq.sceneText(Path.of(path))) : ScanFiles.open(path);
        scan.model().prepared();
        return new Opened(scan, Drawing.eye(scan, !List.of("obj", "ply", "off").contains(ending)), List.of());
    }

    private void finishReading(int number, Optional<Opened> scan, String cause) {
        if (number == readings) {
            reading.set(false);
            failure.set(cause);
            opened.set(scan);
            measure();
        }
    }

    void cancelReading() {
        reader.cancel();
        finishReading(++readings, Optional.empty(), TEXTS.get("cancelled"));
    }

    private void measure() {
        Study study = work.study().getValue();
        Drawing.Look wanted = look.get();
        Optional<Opened> now = opened.get();
        now.ifPresent(scan -> measurer.submit(() -> {
            Measurement found =
                    latest == null ? Measurement.of(scan.scan(), study) : latest.revised(scan.scan(), study);
            latest = found;
            Outcome result = Outcome.of(found, wanted, scan.guide());
            workbench.ui().execute(() -> {
                if (opened.get().equals(now)) {
                    show(result);
                }
            });
        }));
    }

    private void show(Outcome result) {
        boolean changed = !outcome.get()
                .map(old -> old.found().solid())
                .equals(Optional.of(result.found().solid()));
        outcome.set(Optional.of(result));
        if (result.methods().isEmpty()) {
            counter.cancel();
            convergence.set(List.of());
        } else if (changed) {
            counter.restart(() -> converge(result.found().solid().orElseThrow()));
        }
    }

    /** Only once a drag has come to rest. */
    private void converge(Enclosure solid) {
        List<Trial> trials = new ArrayList<>();
        try {
            Thread.sleep(REST_MILLIS);
        } catch (InterruptedException superseded) {
            return;
        }
        double volume = solid.volume();
        for (int resolution : RESOLUTIONS) {
            if (Thread.currentThread().isInterrupted()) {
                return;
            }
            trials.add(new Trial(resolution, 100 * (solid.cells(resolution).volume() / volume - 1)));
        }
        workbench.ui().execute(() -> {
            if (outcome.get().flatMap(now -> now.found().solid()).equals(Optional.of(solid))) {
                convergence.set(trials);
            }
        });
    }

    /** Sets the mirror in the scan's plane of symmetry. */
    void findMidline() {
        Optional<Opened> now = opened.get();
        now.ifPresent(scan -> searcher.submit(() -> {
            Plane plane = scan.scan().symmetry();
            workbench.ui().execute(() -> {
                if (opened.get().equals(now) && work.study().getValue().mirror().isPresent()) {
                    work.adjust("mirror", study -> study.withMirror(Optional.of(plane)));
                }
            });
        }));
    }

    /** Sets the mirror square across an axis, in the middle of the scan. */
    void mirrorAcross(int axis) {
        opened.get()
                .ifPresent(scan -> work.adjust(
                        "mirror",
                        study -> study.withMirror(Optional.of(Plane.across(
                                axis, scan.scan().mesh().bounds().centre().get(axis))))));
    }

    void setMirrored(boolean mirrored) {
        work.endGesture();
        if (mirrored) {
            mirrorAcross(0);
            findMidline();
        } else {
            work.edit(study -> study.withMirror(Optional.empty()));
        }
    }

    @Override
    public void close() {
        List.of(reader, measurer, counter, searcher).forEach(Worker::close);
    }
}
