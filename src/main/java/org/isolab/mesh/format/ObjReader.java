package org.isolab.mesh.format;

import java.io.IOException;
import org.isolab.mesh.Mesh;

/** Wavefront OBJ: its vertices and faces. Everything else is passed over. */
final class ObjReader {
    private ObjReader() {}

    static Mesh read(Source source) throws IOException {
        Faces faces = new Faces(source, 1);
        while (source.findWord()) {
            source.take();
            if (source.took("v")) {
                faces.vertex(source.coordinate(), source.coordinate(), source.coordinate());
            } else if (source.took("f") || source.took("fo")) {
                readFace(source, faces);
            }
            source.skipLine();
        }
        return faces.build();
    }

    private static void readFace(Source source, Faces faces) throws IOException {
        while (source.hasWord()) {
            long number = source.whole();
            int known = faces.mesh.vertexCount();
            if (number < -known) {
                throw source.fault("index.back", number, known);
            }
            faces.corner(number < 0 ? known + number : number - 1);
        }
        if (!faces.endFace()) {
            throw source.fault(source.remaining() == 0 ? "cut.short" : "corners.few");
        }
    }
}
