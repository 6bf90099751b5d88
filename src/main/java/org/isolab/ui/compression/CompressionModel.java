package org.isolab.ui.compression;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.isolab.compress.Compression;
import org.isolab.compress.Compressor;
import org.isolab.compress.PaperMeasures;
import org.isolab.compress.SampleMesh;
import org.isolab.compress.Stages;
import org.isolab.compress.UnfitMeshException;
import org.isolab.compress.fit.Watch;
import org.isolab.compress.model.Isoq;
import org.isolab.files.AtomicFiles;
import org.isolab.files.FileException;
import org.isolab.mesh.MendedMesh;
import org.isolab.mesh.format.MeshFiles;
import org.isolab.text.Texts;
import org.isolab.ui.shell.Dialogs;
import org.isolab.ui.shell.Workbench;
import org.isolab.ui.shell.Worker;

/** The mesh in hand, its compression, and the runs that the plot shows. */
final class CompressionModel implements AutoCloseable {
    private static final Texts TEXTS = Texts.of("compression");
    /** Coarser runs are cheap, and give the plot a shape at once. */
    private static final List<Double> PLOTTED = List.of(2.0, 4.0, 8.0);

    record Source(String name, MendedMesh mesh) {}

    record Outcome(Compression compression, PaperMeasures measures, Stages stages) {}

    record Run(double tolerance, int bytes, double deviation) {
        static Run of(Compression compression) {
            return new Run(compression.tolerance(), compression.size(), compression.maxDeviation());
        }
    }

    /** What is being done, and how much of it; a share below 0 is unknown. */
    record Activity(String title, double share) {}

    /** What the tab leaves to the one that takes its place. */
    private record Left(Source source, boolean yUp, double percent) {}

    private interface Reading {
        MendedMesh read() throws FileException;
    }

    private final Workbench workbench;
    private final Worker worker = new Worker("compression");
    private final ObjectProperty<Optional<Source>> source = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Outcome>> outcome = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Activity>> activity = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<List<Run>> runs = new SimpleObjectProperty<>(List.of());
    private final StringProperty problem = new SimpleStringProperty("");
    private final DoubleProperty percent = new SimpleDoubleProperty(1);
    private final BooleanProperty yUp = new SimpleBooleanProperty();
    private int job;

    CompressionModel(Workbench workbench) {
        this.workbench = workbench;
    }

    ObservableValue<Optional<Source>> source() {
        return source;
    }

    ObservableValue<Optional<Outcome>> outcome() {
        return outcome;
    }

    ObservableValue<Optional<Activity>> activity() {
        return activity;
    }

    ObservableValue<List<Run>> runs() {
        return runs;
    }

    /** Why the mesh in hand could not be compressed, or else empty. */
    ObservableValue<String> problem() {
        return problem;
    }

    /** The tolerance, in per cent of the diagonal. */
    DoubleProperty percent() {
        return percent;
    }

    BooleanProperty yUp() {
        return yUp;
    }

    void chooseAndOpen() {
        List<String> endings = MeshFiles.READABLE;
        var kind = new Dialogs.FileKind(TEXTS.get("meshes"), endings.get(0), endings.subList(1, endings.size()));
        workbench.dialogs().fileToOpen(kind).ifPresent(this::open);
    }

    /** No format says which way is up. By custom it is z in STL, and y in the others. */
    void open(Path file) {
        load(
                String.valueOf(file.getFileName()),
                () -> MeshFiles.read(file),
                !MeshFiles.ending(file).equals("stl"),
                1);
    }

    void open(SampleMesh sample) {
        load(sample.title(), sample::mesh, false, 100 * sample.tolerance());
    }

    /** The mesh that was in hand before the language changed, or else a sample. */
    void openFirst() {
        workbench
                .keepsakes()
                .take("compression", Left.class)
                .ifPresentOrElse(
                        left -> load(left.source().name(), left.source()::mesh, left.yUp(), left.percent()),
                        () -> open(SampleMesh.BEAR));
    }

    private void load(String name, Reading reading, boolean upIsY, double firstPercent) {
        int number = begin("reading");
        worker.restart(() -> {
            try {
                var read = new Source(name, reading.read());
                tell(number, () -> {
                    outcome.set(Optional.empty());
                    runs.set(List.of());
                    problem.set("");
                    yUp.set(upIsY);
                    percent.set(firstPercent);
                    source.set(Optional.of(read));
                    compress();
                });
            } catch (FileException failure) {
                tell(number, () -> refuse(name, failure.getMessage()));
            } catch (OutOfMemoryError full) {
                tell(number, () -> refuse(name, TEXTS.get("memory")));
            }
        });
    }

    private void refuse(String name, String cause) {
        activity.set(Optional.empty());
        workbench.dialogs().tellError(TEXTS.get("open.failed", name), cause);
    }

    void compress() {
        double tolerance = percent.get() / 100;
        List<Run> known = runs.get();
        source.get().ifPresent(open -> {
            int number = begin("segments");
            problem.set("");
            worker.restart(() -> {
                try {
                    compress(number, open.mesh(), tolerance, known);
                } catch (UnfitMeshException unfit) {
                    tell(number, () -> problem.set(TEXTS.get("unfit", String.valueOf(unfit.getMessage()))));
                } catch (OutOfMemoryError full) {
                    tell(number, () -> problem.set(TEXTS.get("memory")));
                } finally {
                    tell(number, () -> activity.set(Optional.empty()));
                }
            });
        });
    }

    private void compress(int number, MendedMesh mesh, double tolerance, List<Run> known) throws UnfitMeshException {
        Compression done = Compressor.compress(
                mesh,
                tolerance,
                new Watch((phase, share) -> report(number, phase.name().toLowerCase(Locale.ROOT), share)));
        var found = new Outcome(done, PaperMeasures.of(done), new Stages(done));
        tell(number, () -> {
            outcome.set(Optional.of(found));
            plot(Run.of(done));
        });
        for (double factor : PLOTTED) {
            double coarser = factor * tolerance;
            if (coarser <= Compressor.COARSEST
                    && known.stream().allMatch(run -> Math.abs(run.tolerance / coarser - 1) > 0.2)) {
                report(number, "plot", (PLOTTED.indexOf(factor) + 1.0) / (PLOTTED.size() + 1));
                Run run = Run.of(Compressor.compress(mesh, coarser, Watch.silent()));
                tell(number, () -> plot(run));
            }
        }
    }

    private void plot(Run run) {
        List<Run> all = new ArrayList<>(runs.get());
        all.removeIf(run::equals);
        all.add(run);
        runs.set(List.copyOf(all));
    }

    /** The last result stays. */
    void cancel() {
        job++;
        worker.cancel();
        activity.set(Optional.empty());
    }

    void save(String extension) {
        outcome.get()
                .map(Outcome::compression)
                .ifPresent(done -> workbench
                        .dialogs()
                        .fileToSave(
                                new Dialogs.FileKind(TEXTS.get("kind." + extension), extension),
                                stem() + "." + extension)
                        .ifPresent(file -> {
                            try {
                                AtomicFiles.write(
                                        file, extension.equals(Isoq.EXTENSION) ? done.bytes() : done.sceneBytes());
                            } catch (FileException failure) {
                                workbench
                                        .dialogs()
                                        .tellError(
                                                TEXTS.get("save.failed", String.valueOf(file.getFileName())),
                                                failure.getMessage());
                            }
                        }));
    }

    void openInEditor() {
        outcome.get()
                .ifPresent(done -> workbench
                        .courier()
                        .openScene(stem(), done.compression().result().sceneText()));
    }

    private String stem() {
        return source.get().map(Source::name).orElse("").replaceFirst("\\.[^.]*$| \\(.*\\)$", "");
    }

    private int begin(String phase) {
        activity.set(Optional.of(new Activity(TEXTS.get("phase." + phase), -1)));
        return ++job;
    }

    private void report(int number, String phase, double share) {
        tell(number, () -> activity.set(Optional.of(new Activity(TEXTS.get("phase." + phase), share))));
    }

    /** Runs a step on the window's thread, unless its job has since been cancelled or replaced. */
    private void tell(int number, Runnable step) {
        workbench.ui().execute(() -> {
            if (number == job) {
                step.run();
            }
        });
    }

    @Override
    public void close() {
        source.get()
                .ifPresent(
                        open -> workbench.keepsakes().leave("compression", new Left(open, yUp.get(), percent.get())));
        worker.close();
    }
}
