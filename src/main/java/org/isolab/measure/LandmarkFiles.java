package org.isolab.measure;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.isolab.files.AtomicFiles;
import org.isolab.files.FileException;
import org.isolab.files.TextFiles;
import org.isolab.mesh.format.MeshFiles;
import org.isolab.render.scene.Vec3;
import org.isolab.text.Texts;
import org.jspecify.annotations.Nullable;

/** Reads and writes points as text, CSV, MeshLab's {@code .pp}, and 3D Slicer's {@code .fcsv} and {@code .mrk.json}. */
public final class LandmarkFiles {
    public static final List<String> ENDINGS = List.of("txt", "csv", "pp", "fcsv", "mrk.json");

    private static final Texts TEXTS = Texts.of("measure");
    private static final String SLICER_SCHEMA =
            "https://raw.githubusercontent.com/slicer/slicer/master/Modules/Loadable/Markups/Resources/Schema/markups-schema-v1.0.3.json#";

    private LandmarkFiles() {}

    public static Landmarks read(Path file) throws FileException {
        return parse(file.toString(), TextFiles.read(file));
    }

    static Landmarks parse(String name, String text) throws FileException {
        String start = text.stripLeading();
        Landmarks read;
        if (start.startsWith("<")) {
            read = pickedPoints(name, start);
        } else if (start.startsWith("{")) {
            read = markups(name, text);
        } else if (MeshFiles.ending(name).equals("fcsv") || start.startsWith("# Markups fiducial")) {
            read = LandmarkTable.readFiducials(name, text);
        } else {
            read = LandmarkTable.read(name, text);
        }
        if (read.points().isEmpty()) {
            throw new FileException(name, TEXTS.get("points.none"));
        }
        if (read.points().size() > Curve.MOST_POINTS) {
            throw new FileException(name, TEXTS.get("points.many", read.points().size(), Curve.MOST_POINTS));
        }
        return read;
    }

    static boolean isCoordinate(double value) {
        return Math.abs(value) <= Float.MAX_VALUE;
    }

    private static Landmarks pickedPoints(String name, String text) throws FileException {
        // The DOCTYPE that MeshLab writes is passed over; nothing that it names is fetched or expanded.
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        List<Vec3> points = new ArrayList<>();
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text));
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT
                        && xml.getLocalName().equals("point")
                        && !"0".equals(xml.getAttributeValue(null, "active"))) {
                    points.add(
                            new Vec3(attribute(name, xml, "x"), attribute(name, xml, "y"), attribute(name, xml, "z")));
                }
            }
        } catch (XMLStreamException broken) {
            throw new FileException(place(name, broken.getLocation()), TEXTS.get("points.xml"));
        }
        return new Landmarks(points, false);
    }

    private static double attribute(String name, XMLStreamReader xml, String axis) throws FileException {
        String written = Objects.requireNonNullElse(xml.getAttributeValue(null, axis), "");
        double value;
        try {
            value = Double.parseDouble(written.replace(',', '.'));
        } catch (NumberFormatException notANumber) {
            value = Double.NaN;
        }
        if (!isCoordinate(value)) {
            throw new FileException(place(name, xml.getLocation()), TEXTS.get("points.attribute", axis, written));
        }
        return value;
    }

    private static String place(String name, @Nullable Location at) {
        return at == null ? name : name + ":" + at.getLineNumber() + ":" + at.getColumnNumber();
    }

    /** A closed curve is taken alone; otherwise all markups are, in the system of the first. */
    private static Landmarks markups(String name, String text) throws FileException {
        List<JsonNode> markups = new ArrayList<>();
        Json.parse(name, text).path("markups").forEach(markups::add);
        markups.removeIf(markup -> markup.path("controlPoints").isEmpty());
        List<JsonNode> taken = markups.stream()
                .filter(markup -> markup.path("type").asText().equals("ClosedCurve"))
                .findFirst()
                .map(List::of)
                .orElse(markups);
        List<Vec3> points = new ArrayList<>();
        for (JsonNode markup : taken) {
            for (JsonNode point : markup.path("controlPoints")) {
                if (!List.of("undefined", "missing")
                        .contains(point.path("positionStatus").asText())) {
                    Vec3 place = Json.point(point.path("position"))
                            .orElseThrow(
                                    () -> new FileException(name, TEXTS.get("points.position", points.size() + 1)));
                    points.add(isRas(markup) == isRas(taken.get(0)) ? place : Landmarks.turned(place));
                }
            }
        }
        return new Landmarks(points, true);
    }

    private static boolean isRas(JsonNode markup) {
        return markup.path("coordinateSystem").asText().equalsIgnoreCase("RAS");
    }

    /** In the format that the name's ending says, or else as plain rows. Slicer's files are marked as LPS, as it reads meshes. */
    public static void write(Path file, List<Vec3> points) throws FileException {
        AtomicFiles.write(
                file,
                switch (MeshFiles.ending(file)) {
                    case "csv" -> "x,y,z\n" + rows(points, "%2$s,%3$s,%4$s");
                    case "pp" ->
                        "<!DOCTYPE PickedPoints>\n<PickedPoints>\n"
                                + rows(points, " <point name=\"%s\" x=\"%s\" y=\"%s\" z=\"%s\" active=\"1\"/>")
                                + "</PickedPoints>\n";
                    case "fcsv" ->
                        "# Markups fiducial file version = 4.11\n# CoordinateSystem = LPS\n"
                                + "# columns = id,x,y,z,ow,ox,oy,oz,vis,sel,lock,label,desc,associatedNodeID\n"
                                + rows(points, "%s,%s,%s,%s,0,0,0,1,1,1,0,P-%1$s,,");
                    case "json" -> closedCurve(points);
                    default -> rows(points, "%2$s %3$s %4$s");
                });
    }

    /** The format's arguments are the point's number and its coordinates. */
    private static String rows(List<Vec3> points, String format) {
        return IntStream.range(0, points.size())
                .mapToObj(index -> String.format(
                                Locale.ROOT,
                                format,
                                index + 1,
                                points.get(index).x(),
                                points.get(index).y(),
                                points.get(index).z())
                        + "\n")
                .collect(Collectors.joining());
    }

    private static String closedCurve(List<Vec3> points) {
        ObjectNode root = Json.object().put("@schema", SLICER_SCHEMA);
        ArrayNode controls = root.putArray("markups")
                .addObject()
                .put("type", "ClosedCurve")
                .put("coordinateSystem", "LPS")
                .putArray("controlPoints");
        for (Vec3 point : points) {
            Json.fill(controls.addObject().put("label", "P-" + controls.size()).putArray("position"), point);
        }
        return root.toPrettyString() + "\n";
    }
}
