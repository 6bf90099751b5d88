package org.isolab.ui.isosurfaces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.isolab.mesh.format.MeshFiles;
import org.isolab.ui.shell.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolidMeshTest {
    @Test
    void aSceneIsExportedAndMeasured(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("rod.ply");
        Bench bench = new Bench(folder).willAnswer("128").willChoose(file);
        var solids = new SolidMesh(bench.workbench(), (Reading.Good) Reading.of("show(box(0.5, 0.5, 8))", null));
        solids.export("ply", "rod.ply");
        assertThat(MeshFiles.read(file).volume().orElseThrow()).isCloseTo(2, withinPercentage(0.05));
        solids.measure();
        bench.runUntil(() -> !bench.notices().isEmpty());
        assertThat(bench.notices().get(0)).startsWith("Volume 2, area 16.5:");
    }
}
