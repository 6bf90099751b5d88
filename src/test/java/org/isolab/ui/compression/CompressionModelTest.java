package org.isolab.ui.compression;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.isolab.compress.Shapes;
import org.isolab.compress.Slide;
import org.isolab.compress.Stages.Stage;
import org.isolab.compress.model.Isoq;
import org.isolab.mesh.format.MeshFiles;
import org.isolab.ui.shell.Bench;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompressionModelTest {
    @TempDir
    private Path folder;

    private Bench bench;
    private CompressionModel model;
    private StageModel stages;

    @BeforeEach
    void start() {
        bench = new Bench(folder);
        model = new CompressionModel(bench.workbench());
        stages = new StageModel(model, bench.workbench().ui());
    }

    @AfterEach
    void stop() {
        stages.close();
        model.close();
        bench.close();
    }

    private void open(Path file) throws InterruptedException {
        model.open(file);
        bench.runUntil(() -> model.activity().getValue().isEmpty());
    }

    private Slide shown() throws InterruptedException {
        bench.runUntil(() -> !stages.projector().busy().getValue());
        return stages.projector().slide().getValue().orElseThrow();
    }

    @Test
    void aMeshIsCompressedShownStageByStageSavedAndHandedOn() throws Exception {
        Path file = folder.resolve("pear.stl");
        MeshFiles.write(file, Shapes.of("perturb(sphere(1), 1 - x^2 - y^2 - (z - 1)^2, 0.4)", 20));
        open(file);
        assertThat(model.runs().getValue()).hasSize(4).allMatch(run -> run.deviation() <= run.tolerance());

        stages.select(Stage.BASES);
        assertThat(shown().left().markers()).hasSize(9);
        assertThat(shown().right().quadric()).isPresent();
        stages.select(Stage.PERTURBATIONS);
        double bare = shown().right().models().get(0).mesh().bounds().high().z();
        stages.playing().set(true);
        stages.tick();
        assertThat(shown().right().models().get(0).mesh().bounds().high().z()).isGreaterThan(bare + 0.1);

        List<String> handed = new ArrayList<>();
        bench.workbench().courier().deliverTo((title, text) -> handed.addAll(List.of(title, text)));
        model.openInEditor();
        bench.willChoose(folder.resolve("pear.isoq"));
        model.save(Isoq.EXTENSION);
        assertThat(handed).containsExactly("pear", Isoq.sceneText(folder.resolve("pear.isoq")));
    }

    @Test
    void anOpenMeshIsShownWithTheReasonAndABadFileLosesNothing() throws Exception {
        open(Files.writeString(folder.resolve("sheet.obj"), "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n"));
        assertThat(model.problem().getValue()).contains("the mesh is open");
        assertThat(shown().left().models()).hasSize(1);
        open(folder.resolve("absent.obj"));
        assertThat(bench.errors()).singleElement().asString().contains("absent.obj");
        assertThat(model.source().getValue().orElseThrow().name()).isEqualTo("sheet.obj");
    }

    @Test
    void aNumberMayBeAFractionOrHaveAComma() {
        assertThat(NumberField.parse("−3/4")).hasValue(-0.75);
        assertThat(NumberField.parse("0,5")).hasValue(0.5);
        assertThat(NumberField.parse("1/0")).isEmpty();
    }
}
