package org.isolab.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.isolab.grading.Classes.LAB;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isolab.course.HandIn;
import org.isolab.course.Lab;
import org.isolab.course.Step;
import org.isolab.files.TextFiles;
import org.isolab.grading.likeness.Fingerprint;
import org.isolab.grading.likeness.Flag;
import org.isolab.grading.likeness.Likeness;
import org.isolab.grading.likeness.Supplied;
import org.junit.jupiter.api.Test;

class LikenessTest {
    private static final Supplied SUPPLIED = new Supplied(LAB);
    private static final String ORIGINAL = """
            wave = 0.3 - y^2 - (z - 0.3*sin(3*x))^2 - 0.05*x^4
            hoop = rotate_y(torus(0.9, 0.15), 90)
            peg = move(cylinder(0.2, 2), 1, 0, 0)
            show(twist(wave, 20) \\ peg | hoop | move(box(0.6, 0.6, 1.4), -1.2, 0.5, 0.4), color = "teal")
            """;
    private static final String DISGUISED = """
            # All my own work.
            unused = sphere(3) & box(1, 2, 3)
            lump(s) = move(box(s, s, 1), -1.5, -0.4, 0)
            круг = rotate_y(torus(1.3, 0.1), 70)
            w = -0.02*x^6 - (z - sin(x*2)/4)^2 + 0.4 - 2*y^2
            show(union(lump(0.9), круг, twist(w, -35) \\ move(cylinder(0.3, 3), 0.7, 0.1, 0)), color = "red")
            """;
    private static final String OTHER = """
            pot = revolve(move(circle(0.4), 1, 0, 0)) | move(sphere(0.5), 0, 0, 0.9)
            show(blend_union(pot, 0.1 - x^4 - y^4 - abs(z)^3, 0.3, 0.4, 0.4) & ~cylinder(0.2))
            """;

    @Test
    void aCopyIsFlaggedDespiteNamesOrderAndNumbers() {
        assertThat(flags(ORIGINAL, OTHER, DISGUISED, Zips.MINIMUM, "not a scene ("))
                .containsExactly(new Flag(0, 2, Flag.Kind.STRUCTURE, 1));
    }

    @Test
    void aCopyIsFlaggedWhenItIsPaddedOutOrAltered() {
        assertThat(flags(ORIGINAL, DISGUISED + OTHER)).hasSize(1);
        assertThat(flags(ORIGINAL, DISGUISED.replace("lump(0.9)", "sphere(0.4)")))
                .hasSize(1);
    }

    @Test
    void theSameSolidIsFlaggedHoweverItIsWrittenPlacedAndSized() {
        String library =
                "show(torus(1, 0.3) | move(box(0.5, 1.4, 0.8), 1.2, 0.3, 0.2) | move(sphere(0.5), -1, 0, 0.4))";
        String byHand = """
                a = 0.09 - (sqrt(x^2 + y^2) - 1)^2 - z^2
                b = min(0.25 - abs(x - 1.2), min(0.7 - abs(y - 0.3), 0.4 - abs(z - 0.2)))
                c = 0.25 - (x + 1)*(x + 1) - y*y - (z - 0.4)*(z - 0.4)
                show(move(scale(rotate_x(rotate_z(~(~a & ~b & ~c), 50), 30), 3), 5, 0, 1))
                """;

        assertThat(flags(library, byHand, OTHER)).map(Flag::kind).containsExactly(Flag.Kind.GEOMETRY);
    }

    @Test
    void whatWasSuppliedOrIsPlainIsIgnored() throws IOException {
        String solution = LAB.freeStep().orElseThrow().solution();
        String gallery = TextFiles.resource("assets/gallery/teapot.iso");

        assertThat(List.of(print(solution), print(gallery))).containsOnly(Fingerprint.SUPPLIED);
        assertThat(print(gallery + "\n" + OTHER)).isNotEqualTo(Fingerprint.SUPPLIED);
        assertThat(flags(solution, solution, gallery, gallery + "\nshow(sphere(0.1))"))
                .isEmpty();
        assertThat(flags(gallery + "\n" + ORIGINAL, gallery + "\n" + OTHER)).isEmpty();
        assertThat(flags("show(sphere(1))", "show(4 - x^2 - y^2 - z^2)", "show(sphere(2))"))
                .isEmpty();
    }

    @Test
    void workThatIsNoSceneIsFlaggedForItsOwnLongNumbersAlone() {
        Lab conics = Lab.builtIn("conics");
        var supplied = new Supplied(conics);
        String given = conics.steps().stream().map(Step::solution).collect(Collectors.joining());
        List<Fingerprint> prints = Stream.of(
                        "1.2345 2.3456 0.4567 3.5678 4.6789 0.7891",
                        "1.5432 2.6543 0.7654 3.8765 4.9876 0.1987",
                        "0.7891 4.6789 3.5678 0.45670 2.3456 1.2345")
                .map(own -> new HandIn("conics", "", Map.of("pascal", given + " " + own), new byte[0]))
                .map(supplied::fingerprint)
                .toList();

        assertThat(Likeness.flags(prints, supplied)).containsExactly(new Flag(0, 2, Flag.Kind.NUMBERS, 1));
    }

    @Test
    void manyCopiesOfOneWorkMakeAShortListThatNamesThemAll() {
        List<Flag> flags = Likeness.flags(Collections.nCopies(100, print(ORIGINAL)), SUPPLIED);

        assertThat(flags).hasSizeLessThanOrEqualTo(300);
        assertThat(flags.stream()
                        .flatMap(flag -> Stream.of(flag.first(), flag.second()))
                        .distinct())
                .hasSize(100);
    }

    private static List<Flag> flags(String... scenes) {
        return Likeness.flags(Stream.of(scenes).map(LikenessTest::print).toList(), SUPPLIED);
    }

    private static Fingerprint print(String scene) {
        return SUPPLIED.fingerprint(HandIn.ofScene(LAB, "", scene));
    }
}
