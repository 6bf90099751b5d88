package org.isolab.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A seed that is refused would leave the fuzzer at its reader's door. */
class SeedsTest {
    @ParameterizedTest
    @ValueSource(strings = {"scene", "mesh", "isoq", "hand-in"})
    void eachSeedIsAcceptedAndItsFirstHalfDoesNoHarm(String name) throws IOException {
        Target target = Target.ALL.get(name);
        for (byte[] seed : target.seeds()) {
            assertThat(target.read(seed)).as(new String(seed)).isTrue();
            target.read(Arrays.copyOf(seed, seed.length / 2));
        }
    }
}
