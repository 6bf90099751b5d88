package org.isolab.ui.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.isolab.measure.Study;
import org.isolab.measure.Units;
import org.isolab.mesh.Meshes;
import org.isolab.mesh.format.MeshFiles;
import org.isolab.render.scene.Vec3;
import org.isolab.ui.shell.Bench;
import org.isolab.ui.shell.Dialogs;
import org.isolab.ui.shell.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MeasureModelTest {
    @TempDir
    private Path folder;

    private final StudyModel work = new StudyModel();

    private List<Vec3> points() {
        return work.study().getValue().points();
    }

    @Test
    void aPointJoinsTheCurveWhereItIsNearestAndADragIsOneStepToUndo() {
        List<Vec3> square = List.of(Vec3.ORIGIN, new Vec3(1, 0, 0), new Vec3(1, 1, 0), new Vec3(0, 1, 0));
        IntStream.of(0, 2, 3, 1).forEach(corner -> work.addPoint(square.get(corner)));
        assertThat(points()).isEqualTo(square);
        work.movePoint(1, new Vec3(2, 0, 0));
        work.movePoint(1, new Vec3(3, 0, 0));
        work.undo();
        assertThat(points()).isEqualTo(square);
        work.redo();
        work.removePoint(0);
        assertThat(points()).containsExactly(new Vec3(3, 0, 0), square.get(2), square.get(3));
        work.readOnly().set(true);
        work.removePoint(0);
        assertThat(points()).hasSize(3);
    }

    @Test
    void aScanThatHasMovedKeepsItsPointsAndIsMeasuredOnceFound() throws Exception {
        Bench bench = new Bench(folder);
        try (var model = new MeasureModel(bench.workbench(), work);
                var document = new Document(
                        bench.workbench(), new Dialogs.FileKind("", "measure"), work.text(), model::load)) {
            var files = new MeasureFiles(bench, work, model, document);
            model.load(Study.of(folder.resolve("gone.obj").toString(), Units.CM)
                    .withPoints(List.of(Vec3.ORIGIN))
                    .withWhole(true)
                    .toJson());
            bench.runUntil(() -> model.failure().getValue().contains("no such file"));

            Path cube = folder.resolve("cube.ply");
            MeshFiles.write(cube, Meshes.cube(Vec3.ORIGIN, 2).subset(triangle -> triangle > 1));
            bench.willChoose(cube);
            files.replaceScan();
            bench.runUntil(() -> !model.convergence().getValue().isEmpty());
            assertThat(points()).hasSize(1);
            assertThat(model.convergence().getValue())
                    .allSatisfy(trial -> assertThat(trial.error()).isCloseTo(0, within(1e-9)));

            bench.willChoose(folder.resolve("figures.csv")).willChoose(folder.resolve("solid.stl"));
            files.exportFigures();
            files.exportSolid("stl", false);
            assertThat(Files.readString(folder.resolve("figures.csv"))).contains("\"Area\",20.0,\"cm²\"");
            assertThat(MeshFiles.read(folder.resolve("solid.stl")).volume().orElseThrow())
                    .isCloseTo(8, within(1e-9));
        }
    }
}
