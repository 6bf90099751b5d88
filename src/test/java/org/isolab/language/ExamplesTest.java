package org.isolab.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.isolab.render.trace.Picture;
import org.isolab.render.trace.Renderer;
import org.isolab.render.trace.Shot;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesTest {
    static List<Builtin> builtins() {
        return Builtins.all();
    }

    @ParameterizedTest
    @MethodSource("builtins")
    void exampleIsACleanSceneThatUsesItsBuiltin(Builtin builtin) {
        String example = builtin.example();

        assertThat(Program.parse(example).warnings()).isEmpty();
        assertThat(Token.scan(example))
                .anyMatch(token -> token.span().in(example).equals(builtin.name()));
        assertThat(builtin.help()).endsWith(".").doesNotContain("\n");
    }

    @ParameterizedTest
    @MethodSource("builtins")
    void exampleShowsAFiniteSolid(Builtin builtin) {
        Program program = Program.parse(builtin.example());
        // Without its ground, whatever a ray meets is the solid.
        Renderer renderer = Renderer.of(program.scene().withGrounds(List.of()));
        Picture picture = renderer.render(
                Shot.of(renderer.camera(), 32, 24).withDepth(true).withThreads(1));
        float[] depth = picture.depth();

        assertThat(IntStream.range(0, depth.length)
                        .filter(i -> Float.isFinite(depth[i]))
                        .count())
                .isBetween(20L, depth.length - 20L);
        assertThat(program.diagnostics(renderer.notices())).isEmpty();
    }
}
