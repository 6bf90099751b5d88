package org.isolab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminalTest {
    @ParameterizedTest
    @CsvSource({
        "Windows 11, sun.stdout.encoding, cp866, IBM866",
        "Windows 11, sun.stderr.encoding, cp866, UTF-8",
        "Windows 11, stdout.encoding, cp866, IBM866",
        "Windows 11, stdout.encoding, Cp1251, UTF-8",
        "Windows 11, sun.stdout.encoding, cp65001, UTF-8",
        "Linux, sun.stdout.encoding, ANSI_X3.4-1968, UTF-8"
    })
    void onlyTheConsoleOfWindowsGetsItsOwnCodePage(String system, String property, String value, String expected) {
        var properties = new Properties();
        properties.setProperty("os.name", system);
        properties.setProperty("native.encoding", "Cp1251");
        properties.setProperty(property, value);

        assertThat(Terminal.charset("stdout", properties).name()).isEqualTo(expected);
    }
}
