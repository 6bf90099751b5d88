package org.isolab.compress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.isolab.compress.fit.Watch;
import org.isolab.compress.model.Isoq;
import org.isolab.files.FileException;
import org.isolab.language.Program;
import org.isolab.mesh.MendedMesh;
import org.isolab.mesh.Mesh;
import org.isolab.mesh.TriangleTree;
import org.isolab.mesh.format.MeshFiles;
import org.isolab.render.scene.Vec3;
import org.isolab.render.trace.Sampler;
import org.isolab.text.Texts;
import org.junit.jupiter.api.Test;

class CompressorTest {
    private static Compression compress(Mesh mesh, double tolerance) throws UnfitMeshException {
        return Compressor.compress(MendedMesh.of(mesh), tolerance, Watch.silent());
    }

    private static Mesh stored(Compression compression, int resolution) throws FileException {
        return Figures.mesh(Isoq.decode("test", compression.bytes()), resolution);
    }

    @Property(tries = 3, seed = "7")
    void aTangleOfLimbsIsWithinTheToleranceBothWays(@ForAll long seed) throws Exception {
        var random = new Random(seed);
        var limbs = new StringJoiner(" | ");
        for (int limb = 0; limb < 4; limb++) {
            Object[] numbers = {
                random.nextGaussian(), random.nextGaussian(), random.nextGaussian(), random.nextDouble(0.1, 0.4)
            };
            limbs.add(Texts.fill("capsule((0, 0, 0), ({0}, {1}, {2}), {3})", numbers));
        }
        Mesh mesh = Shapes.of(limbs.toString(), 32);
        Compression result = compress(mesh, 0.03);
        assertThat(Shapes.apart(mesh, stored(result, 64))).isLessThan(0.03);
        // A coarse grid enlarges specks, so the reported figure is compared with a finer one.
        double found = Shapes.apart(mesh, stored(result, 128));
        assertThat(found).isLessThan(0.03);
        assertThat(result.maxDeviation()).isBetween(found - 0.004, 0.03);
    }

    @Test
    void aRingFarFromTheOriginKeepsItsPlaceAndItsHole() throws Exception {
        Mesh ring = Shapes.of("torus(1, 0.3)", 28).mapped(p -> p.times(1e-3).plus(new Vec3(500, -20, 3)));
        Compression result = compress(ring.flipped(), 0.03);
        Mesh back = stored(result, 48);
        assertThat(Shapes.apart(ring, back)).isLessThan(0.03);
        assertThat(Shapes.holes(back)).isEqualTo(1);
        Sampler field = Program.parse(result.result().sceneText()).samplers().get(0);
        for (double away = 0.002; away < 1e6; away *= 1.5) {
            assertThat(field.valueAt(500 + away, -20, 3)).isNegative();
            assertThat(field.valueAt(500, -20, 3 - away)).isNegative();
        }
        assertThat(compress(ring.flipped(), 0.03).bytes()).isEqualTo(result.bytes());
    }

    @Test
    void aMachinedPartKeepsItsHolesAndCorners() throws Exception {
        Mesh plate = Shapes.of(
                "rotate_x(box(3, 2, 0.5) \\ move(cylinder(0.3), 0.8, 0, 0) \\ move(cylinder(0.2), -0.7, 0.3, 0), 30)",
                56);
        Compression result = compress(plate, 0.02);
        Mesh back = stored(result, 64);
        assertThat(Shapes.apart(plate, back)).isLessThan(0.02);
        assertThat(Shapes.holes(back)).isEqualTo(2);
        assertThat(Shapes.shells(back)).isEqualTo(1);
        Vec3 corner = new Vec3(1.5, Math.sqrt(3) / 2 - 0.125, 0.5 + Math.sqrt(3) / 8);
        assertThat(new TriangleTree(back).nearest(corner).distance()).isLessThan(0.015);
        assertThat(result.functions()).isLessThan(20);
    }

    @Test
    void overlappingEllipsoidsComeBackAsTheirOwnFunctions() throws Exception {
        Mesh bumpy = Shapes.of("perturb(ellipsoid(1, 0.8, 0.6), 1 - (x^2 + y^2 + (z - 0.6)^2)/0.36, 0.7)", 32);
        Mesh limb = Shapes.of("move(rotate_z(ellipsoid(0.7, 0.2, 0.3), 40), 1, 0.6, 0)", 32);
        Mesh buried = Shapes.of("sphere(0.2)", 12);
        Compression result = compress(Mesh.joined(List.of(bumpy, limb, buried)), 0.01);
        assertThat(result.functions()).isEqualTo(3);
        assertThat(result.maxDeviation()).isLessThan(0.005);
    }

    @Test
    void aCavityIsFilledWithANotice() throws Exception {
        Compression result = compress(Shapes.of("sphere(1) \\ sphere(0.5)", 20), 0.03);
        assertThat(result.functions()).isEqualTo(1);
        assertThat(result.notices()).singleElement().asString().contains("cavities");
    }

    @Test
    void thePapersMeasuresOfATrueBallAreAlmostNothing() throws Exception {
        PaperMeasures measures = PaperMeasures.of(compress(Shapes.of("sphere(1)", 32), 0.02));
        // A facet of side 1/15 sags by about 1/900, and turns by at most 2.7 degrees.
        assertThat(measures.vertexDeviation()).isCloseTo(0, within(0.001));
        assertThat(measures.depthDifference()).isCloseTo(0, within(0.001));
        assertThat(measures.normalDeviation()).isBetween(0.1, 2.7);
    }

    @Test
    void anOpenMeshIsRefusedWithItsReason() {
        Mesh open = Shapes.of("sphere(1)", 8).subset(triangle -> triangle > 0);
        assertThatThrownBy(() -> compress(open, 0.01))
                .isInstanceOf(UnfitMeshException.class)
                .hasMessageContaining("open: 3 of its edges");
    }

    @Test
    void anInterruptStopsIt() {
        MendedMesh ring = MendedMesh.of(Shapes.of("torus(1, 0.3)", 16));
        var watch = new Watch((phase, share) -> Thread.currentThread().interrupt());
        try {
            assertThatThrownBy(() -> Compressor.compress(ring, 0.01, watch)).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void aPlateFromACadSystemKeepsItsFiveHoles() throws Exception {
        Path file = Path.of("../../shared/meshes/mechanical/plate_holes.stl");
        assumeTrue(Files.exists(file), "the public meshes are absent");
        Mesh plate = MeshFiles.read(file).mesh();
        Compression result = compress(plate, 0.01);
        Mesh back = stored(result, 128);
        assertThat(Shapes.apart(plate, back)).isLessThan(0.01);
        assertThat(Shapes.holes(back)).isEqualTo(5);
        assertThat(result.ratio()).isGreaterThan(10);
    }
}
