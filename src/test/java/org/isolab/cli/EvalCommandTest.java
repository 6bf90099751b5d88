package org.isolab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvalCommandTest {
    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void printsAValueForEachShowAtANegativePoint() throws IOException {
        CommandRun run = CommandRun.of("eval", file("a.iso", "show(sphere(7))\nshow(x/9)"), "--at", "-3,0,-4");
        assertThat(run.out().lines()).containsExactly("2.0 " + -3.0 / 9);
        assertThat(run.exit()).isZero();
        assertThat(run.err()).isEmpty();
    }

    @Test
    void printsALineForEachRowUncutByTheBounds() throws IOException {
        Path scene = file("a.iso", "bounds(1)\nshow(sqrt(x))\nshow(1/y)");
        CommandRun run = CommandRun.of("eval", scene, "--points", file("p.txt", "16 0.5 0\n\n-1 0 0\n"));
        assertThat(run.out().lines()).containsExactly("4.0 2.0", "NaN Infinity");
    }

    @Test
    void readsUtf16WithNamesInAnyScript() throws IOException {
        Path scene =
                Files.writeString(folder.resolve("a.iso"), "шар = sphere(2)\r\nshow(шар)", StandardCharsets.UTF_16);
        assertThat(CommandRun.of("eval", scene, "--at", "0,0,0").out().lines()).containsExactly("2.0");
    }

    @Test
    void placesAnErrorInTheScene() throws IOException {
        Path scene = file("a.iso", "# A slip\nshow(shpere(1))");
        CommandRun run = CommandRun.of("eval", scene, "--at", "0,0,0");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).startsWith(scene + ":2:6: ").contains("sphere").hasLineCount(1);
    }

    @Test
    void refusesBadPointsAndPrintsNoValues() throws IOException {
        Path scene = file("a.iso", "show(x)");
        Path points = file("p.txt", "0 0 0\n1 one 1");
        assertThat(CommandRun.of("eval", scene, "--points", points))
                .isEqualTo(new CommandRun(2, "", points + ":2:3: \"one\" is not a number" + System.lineSeparator()));
        assertThat(CommandRun.of("eval", scene, "--at", "1,2").err()).contains("three numbers");
        assertThat(CommandRun.of("eval", scene).exit()).isEqualTo(2);
    }

    @Test
    void namesAMissingFileOrANearCommand() {
        assertThat(CommandRun.of("eval", "gone.iso", "--at", "0,0,0").err()).startsWith("gone.iso: no such file");
        CommandRun slip = CommandRun.of("rendr");
        assertThat(slip.exit()).isEqualTo(2);
        assertThat(slip.err()).contains("isolab render");
    }
}
