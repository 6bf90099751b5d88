package org.isolab.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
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
}
