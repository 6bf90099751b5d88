package org.isolab.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.isolab.render.scene.Vec3;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PointFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.5 -2 0.25",
                "  1.5\t-2.\t2.5e-1  # a point\n\n",
                "1.5,-2,.25",
                "1.5, −2, 0.25",
                "1.5 , -2 , 0.25",
                "1,5 -2 0,25",
                "1,5\u00A0–2\u00A00,25",
                "\"1,5\",\"-2\",\"0,25\"",
                "sep=;\n2026 spring\nLab 3, group 12\n1,5;-2;0,25",
                "z,y,x\n0.25,-2,1.5",
                "x, y, z\n1.5 -2 0.25",
                "name,X (mm),Y (mm),Z (mm),note\n\"nose, tip\",1.5,-2,0.25,",
                "№;х;у;z\n;мм;мм;мм\n1;1,5;-2;0,25",
                "```\n1.5 -2 0.25\n```",
                "Точки 2\nx;y;z\n;;\n1,5;-2;0,25;\n",
                "\"x\",\"y\",\"z\"\r\n\"1.5\",\"-2\",\"0.25\"\r\n,,\r\n"
            })
    void readsOnePointHoweverItIsWritten(String text) throws IOException {
        assertThat(PointFiles.read(Files.writeString(folder.resolve("p.txt"), text)))
                .containsExactly(new Vec3(1.5, -2, 0.25));
    }

    @ParameterizedTest
    @CsvSource({
        "0 0 0|1 2, 2:1",
        "1 2 3 4, 1:7",
        "0 0 0|1 two 3, 2:3",
        "l 2 3, 1:1",
        "1 2 1e999, 1:5",
        "a b c, 1:1",
        "x;y;z|#DIV/0!;1;2, 2:1",
        "x;y;z|n/a;n/a;2|1;2;3, 2:1",
        "id;x;y;z|7;;1;2, 2:3"
    })
    void placesAMistake(String rows, String place) throws IOException {
        Path file = Files.writeString(folder.resolve("p.txt"), rows.replace('|', '\n'));
        assertThatThrownBy(() -> PointFiles.read(file)).hasMessageStartingWith(file + ":" + place + ": ");
    }
}
