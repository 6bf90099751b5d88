package org.isolab.conic.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isolab.conic.Arc;
import org.isolab.conic.Conic;
import org.isolab.conic.Figure.Circle;
import org.isolab.conic.Figure.Line;
import org.isolab.conic.Figure.Point;
import org.isolab.conic.drawing.Drawing.Mark;

/**
 * A drawing as DXF of AutoCAD 2000, in the problem's coordinates. An ellipse is an ELLIPSE; a parabola and each branch
 * of a hyperbola are exact rational SPLINEs. Lines and open curves end near the sheet's edge.
 */
public final class Dxf {
    private static final List<String> LAYERS = List.of("0", "GIVENS", "CONICS", "FEATURES", "CONSTRUCTION", "LABELS");
    private static final List<Integer> LAYER_COLOURS = List.of(7, 7, 5, 4, 8, 7);
    private static final List<String> SPACES = List.of("*Model_Space", "*Paper_Space");
    private static final int RATIONAL_AND_PLANAR = 12;

    private final StringBuilder out = new StringBuilder();
    private final Sheet sheet;
    private final List<String> spaceHandles = new ArrayList<>();
    private int handles = 0x20;

    private Dxf(Sheet sheet) {
        this.sheet = sheet;
    }

    public static String of(Drawing drawing, Sheet sheet) {
        var body = new Dxf(sheet);
        body.section("CLASSES", () -> {});
        body.section("TABLES", body::tables);
        body.section("BLOCKS", body::blocks);
        body.section("ENTITIES", () -> {
            drawing.curves().forEach(curve -> body.conic(curve.conic()));
            drawing.marks().forEach(body::mark);
        });
        body.section("OBJECTS", body::objects);
        body.put(0, "EOF");
        var head = new Dxf(sheet);
        head.section(
                "HEADER",
                () -> head.put(9, "$ACADVER", 1, "AC1015", 9, "$HANDSEED", 5, body.handle(), 9, "$PDMODE", 70, 3));
        return head.out.append(body.out).toString();
    }

    private void section(String name, Runnable content) {
        put(0, "SECTION", 2, name);
        content.run();
        put(0, "ENDSEC");
    }

    private void tables() {
        table(
                "VPORT",
                "Viewport",
                List.of("*Active"),
                index -> put(
                        10,
                        0.0,
                        20,
                        0.0,
                        11,
                        1.0,
                        21,
                        1.0,
                        12,
                        sheet.centre().x(),
                        22,
                        sheet.centre().y(),
                        40,
                        sheet.height() / sheet.scale(),
                        41,
                        sheet.width() / sheet.height()));
        table(
                "LTYPE",
                "Linetype",
                List.of("ByBlock", "ByLayer", "Continuous"),
                index -> put(3, "", 72, 65, 73, 0, 40, 0.0));
        table("LAYER", "Layer", LAYERS, index -> put(62, LAYER_COLOURS.get(index), 6, "Continuous", 390, "F"));
        table(
                "STYLE",
                "TextStyle",
                List.of("Standard"),
                index -> put(40, 0.0, 41, 1.0, 50, 0.0, 71, 0, 42, 1.0, 3, "txt", 4, ""));
        table("VIEW", "View", List.of(), index -> {});
        table("UCS", "UCS", List.of(), index -> {});
        table("APPID", "RegApp", List.of("ACAD"), index -> {});
        table("DIMSTYLE", "DimStyle", List.of("Standard"), index -> {});
        table("BLOCK_RECORD", "Block", SPACES, index -> spaceHandles.add(hex(handles)));
    }

    private void table(String name, String kind, List<String> entries, Consumer<Integer> rest) {
        String owner = handle();
        boolean dimensions = name.equals("DIMSTYLE");
        put(0, "TABLE", 2, name, 5, owner, 330, 0, 100, "AcDbSymbolTable", 70, entries.size());
        if (dimensions) {
            put(100, "AcDbDimStyleTable");
        }
        for (int index = 0; index < entries.size(); index++) {
            put(0, name, dimensions ? 105 : 5, handle(), 330, owner, 100, "AcDbSymbolTableRecord");
            put(100, "AcDb" + kind + "TableRecord", 2, entries.get(index), 70, 0);
            rest.accept(index);
        }
        put(0, "ENDTAB");
    }

    private void blocks() {
        for (int index = 0; index < SPACES.size(); index++) {
            String name = SPACES.get(index);
            put(0, "BLOCK", 5, handle(), 330, spaceHandles.get(index), 100, "AcDbEntity", 8, "0");
            put(100, "AcDbBlockBegin", 2, name, 70, 0, 10, 0.0, 20, 0.0, 30, 0.0, 3, name, 1, "");
            put(0, "ENDBLK", 5, handle(), 330, spaceHandles.get(index), 100, "AcDbEntity", 8, "0", 100, "AcDbBlockEnd");
        }
    }

    /** The groups, and the plot style F that every layer must name. */
    private void objects() {
        put(
                0,
                "DICTIONARY",
                5,
                "C",
                330,
                0,
                100,
                "AcDbDictionary",
                3,
                "ACAD_GROUP",
                350,
                "D",
                3,
                "ACAD_PLOTSTYLENAME",
                350,
                "E");
        put(0, "DICTIONARY", 5, "D", 330, "C", 100, "AcDbDictionary");
        put(0, "ACDBDICTIONARYWDFLT", 5, "E", 330, "C", 100, "AcDbDictionary", 3, "Normal", 350, "F");
        put(100, "AcDbDictionaryWithDefault", 340, "F");
        put(0, "ACDBPLACEHOLDER", 5, "F", 330, "E");
    }

    private void conic(Conic conic) {
        if (conic.type() != Conic.Type.ELLIPSE) {
            sheet.branches(conic).forEach(this::spline);
            return;
        }
        entity("ELLIPSE", "AcDbEllipse", "CONICS");
        place(10, conic.origin());
        place(
                11,
                Point.at(conic.a() * conic.axis().x(), conic.a() * conic.axis().y()));
        put(40, conic.b() / conic.a(), 41, 0.0, 42, 2 * Math.PI);
    }

    /** Double knots make each arc a span of its own. */
    private void spline(List<Arc> chain) {
        int spans = chain.size();
        entity("SPLINE", "AcDbSpline", "CONICS");
        put(210, 0.0, 220, 0.0, 230, 1.0, 70, RATIONAL_AND_PLANAR, 71, 2, 72, 2 * spans + 4, 73, 2 * spans + 1, 74, 0);
        for (int knot = -1; knot <= 2 * spans + 2; knot++) {
            put(40, Math.min(spans, knot / 2));
        }
        put(41, 1.0);
        chain.forEach(arc -> put(41, arc.weight(), 41, 1.0));
        place(10, chain.get(0).start());
        for (Arc arc : chain) {
            place(10, arc.corner());
            place(10, arc.end());
        }
    }

    private void mark(Mark mark) {
        String layer =
                switch (mark.role()) {
                    case GIVEN -> "GIVENS";
                    case FEATURE -> "FEATURES";
                    default -> "CONSTRUCTION";
                };
        if (mark.figure() instanceof Circle circle) {
            entity("CIRCLE", "AcDbCircle", layer);
            place(10, circle.centre());
            put(40, circle.radius());
        } else if (mark.figure() instanceof Line line
                && !sheet.clip(line, mark.span()).isEmpty()) {
            List<Point> ends = sheet.clip(line, mark.span()).stream()
                    .map(end -> sheet.place(end.x(), end.y()))
                    .toList();
            entity("LINE", "AcDbLine", layer);
            place(10, ends.get(0));
            place(11, ends.get(1));
            label(mark.label(), Arc.between(ends.get(0), ends.get(1), 0.9));
        } else if (mark.figure() instanceof Point point && point.isFinite()) {
            entity("POINT", "AcDbPoint", layer);
            place(10, point.plain());
            label(mark.label(), point.plain());
        }
    }

    private void label(String text, Point beside) {
        if (!text.isEmpty()) {
            double size = 10 / sheet.scale();
            String escaped = text.chars()
                    .map(letter -> letter >= '₀' && letter <= '₉' ? letter - '₀' + '0' : letter)
                    .mapToObj(letter ->
                            letter < 127 ? Character.toString(letter) : String.format(Locale.ROOT, "\\U+%04X", letter))
                    .collect(Collectors.joining());
            entity("TEXT", "AcDbText", "LABELS");
            place(10, beside.moved(size / 2, size / 2));
            put(40, size, 1, escaped, 100, "AcDbText");
        }
    }

    private void entity(String type, String subclass, String layer) {
        put(0, type, 5, handle(), 330, spaceHandles.get(0), 100, "AcDbEntity", 8, layer, 100, subclass);
    }

    private void place(int code, Point point) {
        put(code, point.x(), code + 10, point.y(), code + 20, 0.0);
    }

    private String handle() {
        return hex(++handles);
    }

    private static String hex(int handle) {
        return Integer.toHexString(handle).toUpperCase(Locale.ROOT);
    }

    /** Group codes and their values, in turn. */
    private void put(Object... pairs) {
        Stream.of(pairs).forEach(half -> out.append(half).append("\r\n"));
    }
}
