package org.isolab.mesh.format;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isolab.mesh.Mesh;
import org.isolab.render.scene.Vec3;

/** Geomview's OFF, with or without colours, normals and texture coordinates. */
final class OffReader {
    static final Pattern KEYWORD = Pattern.compile("(?i)(ST)?[CN]{0,2}(4?)(n?)OFF");

    private OffReader() {}

    static Mesh read(Source source) throws IOException {
        source.findWord();
        Matcher keyword = KEYWORD.matcher(source.word());
        boolean named = keyword.lookingAt();
        source.keep(named ? keyword.end() : 0);
        if (named && source.hasWord()) {
            if (source.word().equalsIgnoreCase("binary")) {
                throw source.fault("off.binary");
            }
            source.keep(0);
        }
        if (named && !keyword.group(3).isEmpty() && count(source) != 3) {
            throw source.fault("off.dimension");
        }
        boolean weighted = named && !keyword.group(2).isEmpty();
        long vertices = count(source);
        long polygons = count(source);
        if (6.0 * vertices + 2.0 * polygons > source.remaining()) {
            throw source.fault("off.claim", vertices, polygons, source.remaining());
        }
        Faces.checkCounts(vertices, polygons, new Source.Place(source.place()));
        Faces faces = new Faces(source, 0);
        for (long done = 0; done < vertices; done++) {
            nextRecord(source, "ends.vertices", done, vertices);
            Vec3 place = new Vec3(source.coordinate(), source.coordinate(), source.coordinate());
            place = weighted ? place.times(1 / source.coordinate()) : place;
            faces.vertex(source.coordinate(place.x()), source.coordinate(place.y()), source.coordinate(place.z()));
        }
        for (long done = 0; done < polygons; done++) {
            nextRecord(source, "ends.faces", done, polygons);
            for (long left = count(source); left > 0; left--) {
                faces.corner(source.whole());
            }
            faces.endFace();
        }
        return faces.build();
    }

    private static void nextRecord(Source source, String fault, long done, long claimed) throws IOException {
        source.skipLine();
        if (!source.findWord()) {
            throw source.fault(fault, done, claimed);
        }
    }

    private static long count(Source source) throws IOException {
        source.findWord();
        long count = source.whole();
        if (count < 0) {
            throw source.fault("count.negative", count);
        }
        return count;
    }
}
