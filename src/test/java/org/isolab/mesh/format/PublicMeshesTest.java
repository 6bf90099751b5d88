package org.isolab.mesh.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.isolab.mesh.MendedMesh;
import org.junit.jupiter.api.Test;

/** Files as real programs write them, with answers found by other programs. They are not ours to ship. */
class PublicMeshesTest {
    private static final Path FOLDER = Path.of("../../shared/meshes");

    @Test
    void haveTheirKnownVolumesAndAreas() throws IOException {
        assumeTrue(Files.isDirectory(FOLDER), "the public meshes are not here");
        List<String> rows = Files.readAllLines(FOLDER.resolve("expected.tsv"));
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split("\t", -1);
            MendedMesh read = MeshFiles.read(FOLDER.resolve(cells[0]));
            if (!cells[1].isEmpty()) {
                assertThat(read.closed()).as(cells[0]).isEqualTo(cells[1].equals("yes"));
                assertThat(read.volume().isPresent()).as(cells[0]).isEqualTo(read.closed());
            }
            if (!cells[2].isEmpty()) {
                assertThat(read.volume().orElseThrow())
                        .as(cells[0])
                        .isCloseTo(Double.parseDouble(cells[2]), withinPercentage(1e-3));
            }
            if (!cells[3].isEmpty()) {
                assertThat(read.mesh().area())
                        .as(cells[0])
                        .isCloseTo(Double.parseDouble(cells[3]), withinPercentage(1e-3));
            }
            if (cells[4].contains("INSIDE OUT") || cells[4].contains("MIXED WINDING")) {
                assertThat(read.flipped()).as(cells[0]).isPositive();
            }
        }
    }
}
