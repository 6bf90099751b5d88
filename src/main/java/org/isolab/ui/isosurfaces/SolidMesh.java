package org.isolab.ui.isosurfaces;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.isolab.measure.Figures;
import org.isolab.mesh.Mesh;
import org.isolab.mesh.contour.Polygonizer;
import org.isolab.mesh.format.MeshFiles;
import org.isolab.render.trace.Progress;
import org.isolab.text.Texts;
import org.isolab.ui.shell.Dialogs;
import org.isolab.ui.shell.Workbench;

/** The scene's solids as a mesh: written for a printer, or measured. */
record SolidMesh(Workbench workbench, Reading.Good scene) {
    private static final Texts TEXTS = Texts.of("isosurfaces");
    private static final List<Integer> EXPORTED = List.of(Polygonizer.USUAL_RESOLUTION, 256, 512);
    private static final int MEASURED = 192;

    void export(String ending, String suggestedName) {
        Dialogs dialogs = workbench.dialogs();
        OptionalInt choice = dialogs.ask(
                TEXTS.get("mesh.question"),
                TEXTS.get("mesh.detail"),
                EXPORTED.stream().map(cells -> TEXTS.get("mesh.cells", cells)).toList());
        if (choice.isPresent()) {
            dialogs.fileToSave(new Dialogs.FileKind(ending.toUpperCase(Locale.ROOT), ending), suggestedName)
                    .ifPresent(file -> dialogs.run(TEXTS.get("mesh.writing", file.getFileName()), progress -> {
                        int resolution = EXPORTED.get(choice.getAsInt());
                        Polygonizer.Meshed meshed = mesh(resolution, progress);
                        if (progress.proceed(1)) {
                            MeshFiles.write(file, meshed.mesh());
                            String lost = notices(meshed).strip();
                            if (!lost.isEmpty()) {
                                workbench
                                        .ui()
                                        .execute(() ->
                                                dialogs.tellNotice(TEXTS.get("mesh.lacks", file.getFileName()), lost));
                            }
                        }
                    }));
        }
    }

    /** A second mesh, half as fine, shows how far the figures can be trusted. */
    void measure() {
        workbench.dialogs().run(TEXTS.get("measuring"), progress -> {
            Polygonizer.Meshed meshed = mesh(MEASURED, share -> progress.proceed(0.8 * share));
            Mesh fine = meshed.mesh();
            Mesh coarse = Polygonizer.mesh(
                    scene.program().scene(),
                    scene.exhibit().renderer(),
                    MEASURED / 2,
                    share -> progress.proceed(0.8 + 0.2 * share));
            String figures = TEXTS.get("measured", Figures.rounded(fine.volume(), 4), Figures.rounded(fine.area(), 4));
            String detail = TEXTS.get(
                            "measured.detail",
                            MEASURED,
                            change(fine.volume(), coarse.volume()),
                            change(fine.area(), coarse.area()))
                    + notices(meshed);
            if (progress.proceed(1)) {
                workbench.ui().execute(() -> workbench.dialogs().tellNotice(figures, detail));
            }
        });
    }

    private static String change(double fine, double coarse) {
        return Figures.rounded(Math.ceil(1e4 * Math.abs(coarse / fine - 1)) / 100, 2);
    }

    private static String notices(Polygonizer.Meshed meshed) {
        return meshed.notices().stream()
                .map(notice -> "\n\n" + Figures.sentence(notice))
                .collect(Collectors.joining());
    }

    private Polygonizer.Meshed mesh(int resolution, Progress progress) throws IOException {
        Polygonizer.Meshed meshed =
                Polygonizer.checkedMesh(scene.program().scene(), scene.exhibit().renderer(), resolution, progress);
        if (meshed.mesh().triangleCount() == 0) {
            throw new IOException(Figures.sentence(Texts.of("mesh").get("nothing.found", resolution)));
        }
        return meshed;
    }
}
