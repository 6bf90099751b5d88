package org.isolab.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isolab.files.FileException;
import org.isolab.files.TextFiles;
import org.isolab.mesh.Meshes;
import org.isolab.render.scene.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LandmarkFilesTest {
    private static final List<Vec3> POINTS = List.of(new Vec3(1.5, -2, 3), new Vec3(4, 5, 0.006));

    static Stream<String> forms() {
        return Stream.of(
                "1.5 -2 3\n\n# a note\n4\t5\t6e-3 # another\n",
                "2\n1.5, -2, 3,\n4,5,.006",
                "x;y;z\n1,5;-2;3\n4;5;0,006\n;;\n",
                "1,5 -2 3\n4 5 0,006",
                "nose tip 1.5 -2 3\nP2 4 5 0.006",
                "\"tip, left\",1.5,-2,3\npoint 2,4,5,0.006",
                "1.5,-2,3,a\n4,5,0.006,b",
                "0 1.5 -2 3\n1 4 5 0.006",
                "1.5 -2 3 0 0 1\n4 5 0.006 0 0 1",
                "Z (mm),id,X (mm),Y (mm)\n3,7,1.5,-2\n0.006,7,4,5",
                "# Markups fiducial file version = 4.6\n# CoordinateSystem = 0\n7,1.5,-2,3,0,0,0,1,1,1,0,a b c 1 2 3,,\nnode_1,4,5,0.006,0,0,0,1,1,1,0,F,,",
                "<!DOCTYPE PickedPoints>\n<PickedPoints><point z='3' x='1.5' y='-2'/><point x='0' y='0' z='0' active='0'/><point x='4' y='5' z='0.006' active='1'/></PickedPoints>",
                "{\"markups\": [{\"controlPoints\": [{\"position\": [1.5, -2, 3]}, {\"position\": \"\", \"positionStatus\": \"undefined\"}]},"
                        + " {\"coordinateSystem\": \"RAS\", \"controlPoints\": [{\"position\": [-4, -5, 0.006]}]}]}");
    }

    @ParameterizedTest
    @MethodSource("forms")
    void readsEachForm(String text) throws FileException {
        assertThat(LandmarkFiles.parse("p", text).points()).isEqualTo(POINTS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"txt", "csv", "pp", "fcsv", "mrk.json"})
    void readsWhatItWrites(String ending, @TempDir Path folder) throws FileException {
        Path file = folder.resolve("points." + ending);
        LandmarkFiles.write(file, POINTS);
        assertThat(LandmarkFiles.read(file).points()).isEqualTo(POINTS);
    }

    @Test
    void tellsFaultsWithTheirPlaces() {
        assertThatThrownBy(() -> LandmarkFiles.parse("p", "1 2 3\n4 five 6"))
                .hasMessage("p:2:3: \"five\" is not a number");
        assertThatThrownBy(() -> LandmarkFiles.parse("p", "1 2 3\n4 5"))
                .hasMessageStartingWith("p:2:1: a row needs three");
        assertThatThrownBy(() -> LandmarkFiles.parse("p", "{\n\"markups\": [")).hasMessageStartingWith("p:2:");
        assertThatThrownBy(() -> LandmarkFiles.parse("p", "x y z")).hasMessageContaining("no points");
    }

    @Test
    void expandsNoEntity(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.xml"), "<point x='1' y='2' z='3'/>");
        String text =
                "<!DOCTYPE PickedPoints [<!ENTITY e SYSTEM '" + other.toUri() + "'>]><PickedPoints>&e;</PickedPoints>";
        assertThatThrownBy(() -> LandmarkFiles.parse("p", text)).isInstanceOf(FileException.class);
    }

    @Test
    void slicersPointsAreTurnedOnlyIfThatBringsThemNearer() {
        Scan cube = Scan.of(Meshes.cube(new Vec3(5, 5, 5), 1));
        List<Vec3> on = List.of(new Vec3(5.5, 5.2, 6));
        Landmarks.Placed turned = new Landmarks(List.of(new Vec3(-5.5, -5.2, 6)), true).on(cube);
        assertThat(turned.points()).isEqualTo(on);
        assertThat(turned.notice().orElseThrow()).contains("were turned");
        assertThat(new Landmarks(on, true).on(cube).points()).isEqualTo(on);
    }

    @Test
    void aStudyOfTheFirstVersionOpensWhole() throws FileException {
        Study study = Study.parse("s", TextFiles.resource("stored/1/cheek.measure"));
        assertThat(study)
                .isEqualTo(
                        new Study("sample:face", Units.MM, POINTS, true, Optional.of(Plane.across(0, 12)), 48, "3,5"));
        assertThat(Study.parse("s", study.toJson())).isEqualTo(study);
        assertThatThrownBy(() -> Study.parse("s", "{\"version\": 2}")).hasMessageContaining("newer");
    }
}
