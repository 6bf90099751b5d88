package org.isolab.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import org.junit.jupiter.api.Test;

class KeysTest {
    @Test
    void eachSystemHasItsUsualKeys() {
        assertThat(Keys.on("Windows 11").redo()).isEqualTo("Shortcut+Y");
        Keys mac = Keys.on("Mac OS X");
        assertThat(KeyCombination.valueOf(mac.fullScreen()))
                .isEqualTo(
                        new KeyCodeCombination(KeyCode.F, KeyCombination.CONTROL_DOWN, KeyCombination.SHORTCUT_DOWN));
        assertThat(KeyCombination.valueOf(mac.complete()))
                .isEqualTo(new KeyCodeCombination(KeyCode.ESCAPE, KeyCombination.ALT_DOWN));
    }
}
