package org.isolab.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class UserFolderTest {
    private static final Path HOME = Path.of("home");

    @Test
    void followsEachSystemsConvention() {
        assertThat(UserFolder.on("Linux", HOME, Map.of())).isEqualTo(Path.of("home/.local/share/isolab"));
        assertThat(UserFolder.on("Linux", HOME, Map.of("XDG_DATA_HOME", "data")))
                .isEqualTo(Path.of("data/isolab"));
        assertThat(UserFolder.on("Mac OS X", HOME, Map.of()))
                .isEqualTo(Path.of("home/Library/Application Support/Isolab"));
        assertThat(UserFolder.on("Windows 11", HOME, Map.of("APPDATA", "roaming")))
                .isEqualTo(Path.of("roaming/Isolab"));
    }

    @Test
    void canBeMoved() {
        assertThat(UserFolder.on("Windows 11", HOME, Map.of("ISOLAB_HOME", "stick")))
                .isEqualTo(Path.of("stick"));
    }
}
