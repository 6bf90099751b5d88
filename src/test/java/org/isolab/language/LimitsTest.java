package org.isolab.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.isolab.language.Scenes.error;
import static org.isolab.language.Scenes.valueAt;

import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LimitsTest {
    private static String joined(int count, String separator, IntFunction<String> piece) {
        return IntStream.rangeClosed(1, count).mapToObj(piece).collect(Collectors.joining(separator));
    }

    /** Lines in which {@code @} is the line's number and {@code %} the one before. */
    private static String steps(int count, String line) {
        return joined(count, "", i -> line.replace("@", "" + i).replace("%", "" + (i - 1)) + "\n");
    }

    private static Program parseOnASmallStack(String scene) throws Exception {
        FutureTask<Program> task = new FutureTask<>(() -> Program.parse(scene));
        new Thread(null, task, "small stack", 512 * 1024).start();
        return task.get();
    }

    @Test
    void aUnionOfFiveThousandSolidsWorks() throws Exception {
        String scene = "alpha(1)\nshow(" + joined(5000, " | ", i -> "move(sphere(0.25), " + i + ", 0, 0)") + ")";

        assertThat(parseOnASmallStack(scene).samplers().get(0).valueAt(4321, 0, 0))
                .isEqualTo(0.25);
    }

    @Test
    void aThousandNamedStepsWork() throws Exception {
        String values = "alpha(1)\ns0 = sphere(1)\n" + steps(1000, "s@ = s% | move(sphere(1), 3*@, 0, 0)");
        String functions = "f0(a) = a\n" + steps(1000, "f@(a) = f%(a) + 1");
        String moves = "s0 = x\n" + steps(1000, "s@ = move(s%, 1, 0, 0)");

        assertThat(valueAt(values + "show(s1000)", 2100, 0, 0)).isEqualTo(1);
        assertThat(valueAt(moves + "show(s1000)", 0, 0, 0)).isEqualTo(-1000);
        assertThat(parseOnASmallStack(functions + "show(f1000(x))")
                        .samplers()
                        .get(0)
                        .valueAt(1, 0, 0))
                .isEqualTo(1001);
    }

    @Test
    void aTextWithTooManyStepsIsRefusedWhereItPassesTheLimit() {
        assertThat(Scenes.error("x+".repeat(300_000)).column()).isEqualTo(Limits.STEPS + 1);
    }

    @Test
    void sharedValuesDoNotExpand() {
        assertThat(valueAt("a0 = x\n" + steps(200, "a@ = a% + a%") + "show(a200)", 1, 0, 0))
                .isEqualTo(Math.pow(2, 200));
    }

    @Test
    void nestingWorksUpToItsLimit() throws Exception {
        int depth = Limits.NESTING - 1;
        String scene = "show(" + "0 | 0 & 1 + 1*abs(".repeat(depth) + "x" + ")".repeat(depth) + ")";

        assertThat(parseOnASmallStack(scene).shows()).hasSize(1);
        for (String opening : new String[] {"(", "[", "-", "~", "2^", "sin("}) {
            assertThat(error("a = " + opening.repeat(50_000)).cause()).contains("nested too deep");
        }
    }

    @Test
    void sizesPastTheirLimitsAreRefused() {
        assertThat(error(" ".repeat(Limits.TEXT_LENGTH) + "show(x)").cause()).contains("too long");
        assertThat(error("f(" + joined(101, ",", i -> "p" + i) + ") = 1").cause())
                .contains("Too many parameters");
        assertThat(error("show(x)\n".repeat(Limits.SHOWS + 1)).line()).isEqualTo(Limits.SHOWS + 1);
        assertThat(error("light((1, 1, 1))\n".repeat(Limits.LIGHTS + 1) + "show(x)")
                        .line())
                .isEqualTo(Limits.LIGHTS + 1);
        assertThat(error("show(polygon([" + "(0, 0),".repeat(Limits.POINTS + 1) + "]))")
                        .cause())
                .contains("list is too long");
    }

    @Test
    void expansionPastItsLimitsIsRefused() {
        assertThat(error("f0(a) = a\n" + steps(60, "f@(a) = f%(a) + f%(a)") + "show(f60(x))")
                        .toString())
                .startsWith("62:1")
                .contains("too large");
        assertThat(error("v = (x, y, z)\na = v" + "+v".repeat(120_000)).cause()).contains("too large");
        assertThat(error("w(f) = f(f)\nshow(w(w))").cause()).contains("too deep");
        assertThat(error("g0(a, b) = 0\n" + steps(900, "g@(a, b) = union(a, b, alpha = g%)") + "show(g900(x, y))")
                        .cause())
                .contains("alpha");
        assertThat(error("s0 = heart\n" + steps(40, "s@ = offset_normal(s%, 0.1)") + "show(s40)")
                        .cause())
                .contains("too large");
    }

    @Test
    void substitutionsThatMultiplyAreRefusedAtTheirShow() {
        String doubling = "s0 = sphere(1)\n" + steps(40, "s@ = s%(sin(x), y, z) | s%(x, cos(x + y), z)");

        assertThat(error(doubling + "show(x)\nshow(s40)").toString())
                .startsWith("43:1")
                .contains("too large");
        assertThat(error(doubling + "show(s10)\n".repeat(500)).cause()).contains("too large");
    }

    @Test
    void aSolidPastTheRenderersLimitIsRefusedAtItsShow() {
        String sum = "s = x" + " + y".repeat(1000) + "\n";
        Program program =
                Program.parse(sum + "show(" + joined(450, " + ", i -> "s(x + " + i + ", y, z)") + ")\nshow(x)");

        assertThatThrownBy(program::renderer).hasMessageStartingWith("2:1").hasMessageContaining("too large");
    }
}
