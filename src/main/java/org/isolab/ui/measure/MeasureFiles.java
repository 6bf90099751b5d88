package org.isolab.ui.measure;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.application.Platform;
import org.isolab.files.AtomicFiles;
import org.isolab.files.FileException;
import org.isolab.measure.Figures;
import org.isolab.measure.LandmarkFiles;
import org.isolab.measure.Landmarks;
import org.isolab.measure.Report;
import org.isolab.measure.Samples;
import org.isolab.measure.Study;
import org.isolab.measure.Units;
import org.isolab.mesh.format.MeshFiles;
import org.isolab.render.scene.Vec3;
import org.isolab.text.Texts;
import org.isolab.ui.shell.Dialogs;
import org.isolab.ui.shell.Document;
import org.jspecify.annotations.Nullable;

/** The tab's ways in and out: scans, points, the closed solid and the figures. */
final class MeasureFiles {
    private static final Texts TEXTS = Texts.of("measuretab");

    private final Dialogs dialogs;
    private final StudyModel work;
    private final MeasureModel model;
    private final Document document;
    private @Nullable Path waitingPoints;

    MeasureFiles(Dialogs dialogs, StudyModel work, MeasureModel model, Document document) {
        this.dialogs = dialogs;
        this.work = work;
        this.model = model;
        this.document = document;
        model.reading().subscribe((old, reading) -> {
            Path points = waitingPoints;
            if (!reading && points != null) {
                waitingPoints = null;
                Platform.runLater(() -> loadPoints(points));
            }
        });
    }

    private static List<String> scanEndings() {
        return Stream.concat(MeshFiles.READABLE.stream(), Stream.of("iso", "isoq"))
                .toList();
    }

    /** Plain text and CSV may be anything, so only the points files that say what they are count here. */
    static boolean holdsPoints(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(pp|fcsv|mrk\\.json)");
    }

    static boolean mayHoldPoints(Path file) {
        return holdsPoints(file) || List.of("txt", "csv", "xyz").contains(MeshFiles.ending(file));
    }

    void chooseAndOpen() {
        dialogs.fileToOpen(new Dialogs.FileKind(TEXTS.get("kind.any"), Study.EXTENSION, scanEndings()))
                .ifPresent(this::open);
    }

    void open(Path file) {
        if (MeshFiles.ending(file).equals(Study.EXTENSION)) {
            document.open(file);
        } else if (mayHoldPoints(file)) {
            loadPoints(file);
        } else {
            String name = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
            document.startFrom(
                    name,
                    Study.of(file.toAbsolutePath().normalize().toString(), Units.UNKNOWN)
                            .toJson());
        }
    }

    void openSample(String name) {
        document.startFrom(
                TEXTS.get("sample." + name),
                Study.of(Samples.PREFIX + name, Units.MM).toJson());
    }

    /** For a scan that has moved, or a later scan of the same thing. */
    void replaceScan() {
        dialogs.fileToOpen(new Dialogs.FileKind(TEXTS.get("kind.scans"), "obj", scanEndings()))
                .ifPresent(file -> work.edit(study ->
                        study.withScan(file.toAbsolutePath().normalize().toString())));
    }

    void chooseAndLoadPoints() {
        dialogs.fileToOpen(new Dialogs.FileKind(
                        TEXTS.get("kind.points"), "txt", List.of("csv", "pp", "fcsv", "json", "xyz")))
                .ifPresent(this::loadPoints);
    }

    /** Points that come while their scan is being read wait for it. */
    private void loadPoints(Path file) {
        if (model.reading().getValue()) {
            waitingPoints = file;
            return;
        }
        String failed = TEXTS.get("points.failed");
        model.opened()
                .getValue()
                .ifPresentOrElse(
                        opened -> {
                            try {
                                Landmarks.Placed placed =
                                        LandmarkFiles.read(file).on(opened.scan());
                                work.edit(study ->
                                        study.withPoints(placed.points()).withWhole(false));
                                placed.notice()
                                        .ifPresent(notice -> dialogs.tellNotice(
                                                TEXTS.get(
                                                        "points.loaded",
                                                        placed.points().size()),
                                                Figures.sentence(notice)));
                            } catch (FileException unreadable) {
                                dialogs.tellError(failed, unreadable.getMessage());
                            }
                        },
                        () -> dialogs.tellError(failed, TEXTS.get("points.no.scan")));
    }

    void savePoints(String ending) {
        List<Vec3> points = work.study().getValue().points();
        save(ending, "suffix.points", file -> LandmarkFiles.write(file, points));
    }

    void exportSolid(String ending, boolean twin) {
        model.outcome()
                .getValue()
                .flatMap(now -> twin ? now.found().twin() : now.found().solid())
                .ifPresent(solid -> save(
                        ending, twin ? "suffix.twin" : "suffix.solid", file -> MeshFiles.write(file, solid.solid())));
    }

    void exportFigures() {
        model.outcome()
                .getValue()
                .ifPresent(now ->
                        save("csv", "suffix.figures", file -> AtomicFiles.write(file, new Report(now.found()).csv())));
    }

    private interface Writing {
        void to(Path file) throws FileException;
    }

    private void save(String ending, String suffix, Writing writing) {
        String name = document.suggestedName("").replaceFirst("\\.$", "") + TEXTS.get(suffix) + "." + ending;
        dialogs.fileToSave(new Dialogs.FileKind(TEXTS.get("format." + ending), ending), name)
                .ifPresent(file -> dialogs.run(
                        TEXTS.get("writing", String.valueOf(file.getFileName())), progress -> writing.to(file)));
    }
}
