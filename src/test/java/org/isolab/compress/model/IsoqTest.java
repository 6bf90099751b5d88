package org.isolab.compress.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.isolab.files.FileException;
import org.isolab.language.Program;
import org.isolab.render.scene.Vec3;
import org.isolab.render.trace.Sampler;
import org.junit.jupiter.api.Test;

class IsoqTest {
    private static final Frame FRAME = new Frame(0.5f, new Vec3(20, 0, -4), new Vec3(30, 30, 30));

    private static byte[] fixture() throws IOException {
        try (InputStream in = IsoqTest.class.getResourceAsStream("/compress/version1.isoq")) {
            return in.readAllBytes();
        }
    }

    /** The field of the scene, in the model's units and at a point of the model. */
    private static double valueOf(Sampler field, Vec3 point) {
        Vec3 placed = FRAME.toMesh(point);
        return field.valueAt(placed.x(), placed.y(), placed.z()) / FRAME.unit();
    }

    private static Sampler sampler(Compressed compressed) {
        return Program.parse(compressed.sceneText()).samplers().get(0);
    }

    /**
     * The fixture is an ellipsoid of semi-axes 16, 8 and 4, softened once. It has a bump of k = 2 in the ball of radius 3
     * about (16, 0, 0), and a dent of k = -1 in the cell of side 2 about (-15, 1, 1). Cut out of it is the part of the
     * cylinder x² + y² ≤ 4 above z = 1, and added to it a ball of radius 2 about (0, 20, 0).
     */
    @Test
    void aFileOfVersionOneMeansWhatItMeant() throws IOException {
        Compressed read = Isoq.decode("version1.isoq", fixture());
        Sampler field = sampler(read);
        assertThat(read.frame()).isEqualTo(FRAME);
        assertThat(read.model().functions()).isEqualTo(6);
        assertThat(valueOf(field, new Vec3(8, 0, 0))).isCloseTo(2 * 0.75, within(1e-6));
        assertThat(valueOf(field, new Vec3(16, 0, 0))).isCloseTo(2, within(1e-6));
        double base = 2 * (1 - 225 / 256.0 - 1 / 64.0 - 1 / 16.0);
        assertThat(valueOf(field, new Vec3(-15, 1, 2)))
                .isCloseTo(base - 6 / 16.0 - Math.pow(1 - 1 / 12.25, 3), within(1e-6));
        assertThat(valueOf(field, new Vec3(0, 0, 1.5))).isCloseTo(-0.5, within(1e-6));
        assertThat(valueOf(field, new Vec3(1, 0, 3))).isCloseTo(-0.75, within(1e-6));
        assertThat(valueOf(field, new Vec3(0, 21, 0))).isCloseTo(0.75, within(1e-6));
    }

    @Property(tries = 60, seed = "1")
    void anyModelComesBackTheSame(@ForAll long seed) throws FileException {
        var compressed = new Compressed(FRAME, anyModel(new Random(seed)));
        assertThat(Isoq.decode("a", Isoq.encode(compressed))).isEqualTo(compressed);
    }

    @Property(tries = 30, seed = "2")
    void theSceneIsTheModel(@ForAll long seed) {
        var random = new Random(seed);
        Model model = anyModel(random);
        Sampler field = sampler(new Compressed(FRAME, model));
        for (int i = 0; i < 20; i++) {
            Vec3 point = anyPoint(random);
            double expected = byDefinition(model, point);
            // Growth by a hair is left out of the definition.
            assertThat(valueOf(field, point)).isCloseTo(expected, within(0.02 + 1e-6 * Math.abs(expected)));
        }
    }

    @Test
    void everyFlippedBitAndEveryCutIsRefused() throws IOException {
        byte[] whole = fixture();
        for (int bit = 0; bit < 8 * whole.length; bit++) {
            byte[] damaged = whole.clone();
            damaged[bit / 8] ^= (byte) (1 << bit % 8);
            assertRefused(damaged, bit < 32 ? "not an .isoq" : bit >= 40 && bit < 64 ? "header says" : "checksum");
        }
        for (int length = 1; length < whole.length; length++) {
            assertRefused(Arrays.copyOf(whole, length), "cut short");
        }
        assertRefused(new byte[0], "empty");
    }

    @Test
    void aLaterVersionAsksForALaterRelease() throws IOException {
        byte[] later = fixture();
        later[4] = 2;
        assertRefused(signed(later), "version 2");
    }

    @Property(tries = 150, seed = "3")
    void noiseUnderARightChecksumIsRefusedOrIsAScene(@ForAll long seed) throws IOException {
        var random = new Random(seed);
        byte[] bytes = fixture();
        bytes[random.nextInt(12, bytes.length - 4)] = (byte) random.nextInt();
        try {
            assertThat(Isoq.decode("a", signed(bytes)).sceneText()).contains("show(");
        } catch (FileException refused) {
            assertThat(refused).hasMessageContaining("make no model");
        }
    }

    @Test
    void theLargestModelIsWithinTheLanguagesLimits() {
        List<Perturbation> cells = new ArrayList<>();
        for (int i = 0; i < Model.LIMIT - 1; i++) {
            cells.add(new Perturbation(Shape.cell(1001, 10, i % 1024, i * 7 % 1024, i * 13 % 1021), -i));
        }
        Model model = Model.EMPTY.with(new Part(Shape.ball(Vec3.ORIGIN, 2), 0, cells), true);
        assertThat(valueOf(sampler(new Compressed(FRAME, model)), Vec3.ORIGIN))
                .isCloseTo(byDefinition(model, Vec3.ORIGIN), within(1e-3));
    }

    private static void assertRefused(byte[] bytes, String cause) {
        assertThatThrownBy(() -> Isoq.decode("a.isoq", bytes))
                .hasMessageStartingWith("a.isoq: ")
                .hasMessageContaining(cause);
    }

    private static byte[] signed(byte[] file) {
        var sum = new CRC32();
        sum.update(file, 0, file.length - 4);
        return ByteBuffer.wrap(file)
                .putInt(file.length - 4, (int) sum.getValue())
                .array();
    }

    private static double byDefinition(Model model, Vec3 point) {
        double value = Double.NEGATIVE_INFINITY;
        for (Term term : model.terms()) {
            double common = Double.POSITIVE_INFINITY;
            for (Term.Side side : term.sides()) {
                Part part = model.parts().get(side.part());
                double sum = part.baseQuadric().at(point);
                for (Perturbation bump : part.perturbations()) {
                    sum += bump.k()
                            * Math.pow(Math.max(0, bump.shape().quadric().at(point)), 3);
                }
                common = Math.min(common, side.inside() ? sum : -sum);
            }
            value = term.adds() ? Math.max(value, common) : Math.min(value, -common);
        }
        return value;
    }

    private static Model anyModel(Random random) {
        List<Part> parts = new ArrayList<>();
        List<Term> terms = new ArrayList<>();
        for (int i = random.nextInt(1, 7); i > 0; i--) {
            List<Perturbation> bumps = random.ints(random.nextInt(6), 0, 3)
                    .mapToObj(kind -> new Perturbation(anyShape(random, kind), random.nextInt(-300, 300)))
                    .toList();
            parts.add(new Part(anyShape(random, random.nextInt(5)), random.nextInt(3), bumps));
            List<Term.Side> sides = random.ints(random.nextInt(1, 4), 0, parts.size())
                    .mapToObj(part -> new Term.Side(part, random.nextBoolean()))
                    .toList();
            terms.add(new Term(terms.isEmpty() || random.nextBoolean(), sides));
        }
        return new Model(parts, terms);
    }

    private static Shape anyShape(Random random, int kind) {
        return switch (kind) {
            case 0 -> Shape.ball(anyPoint(random), random.nextDouble(1, 20));
            case 1 -> Shape.ellipsoid(random.doubles(9, 2, 12).toArray());
            case 2 -> Shape.cell(40, random.nextInt(2, 4), random.nextInt(4), random.nextInt(4), random.nextInt(4));
            case 3 -> Shape.plane(anyPoint(random), anyPoint(random), 50);
            default -> Shape.general(Quadric.of(random.doubles(10, -1, 1).toArray()), anyPoint(random), 10);
        };
    }

    private static Vec3 anyPoint(Random random) {
        return new Vec3(random.nextDouble(-10, 10), random.nextDouble(-10, 10), random.nextDouble(-10, 10));
    }
}
