package org.isolab.conic.drawing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isolab.conic.Arc;
import org.isolab.conic.Conic;
import org.isolab.conic.Figure.Circle;
import org.isolab.conic.Figure.Point;

/** A sheet as SVG. An ellipse is an ellipse and a parabola a quadratic path; SVG has only cubics for a hyperbola. */
public final class Svg implements Pen {
    private static final int HALVINGS = 2;

    private final StringBuilder out = new StringBuilder();

    private Svg() {}

    public static String of(Drawing drawing, Sheet sheet) {
        var svg = new Svg();
        svg.add(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%1$s' height='%2$s' viewBox='0 0 %1$s %2$s' fill='none'"
                        + " stroke-linejoin='round' font-family='sans-serif' font-size='14' text-anchor='middle'>",
                sheet.width(), sheet.height());
        svg.add("<rect width='100%%' height='100%%' fill='white'/>");
        new Painter(svg, sheet, Palette.LIGHT, Painter.USUAL_TYPE).paint(drawing);
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + svg.out + "</svg>\n";
    }

    @Override
    public void polyline(List<Point> pixels, Stroke stroke) {
        add(
                "<polyline points='%s' %s/>",
                pixels.stream().map(Svg::pair).collect(Collectors.joining(" ")), style(stroke));
    }

    @Override
    public void dot(Point pixel, double radius, int colour) {
        add("<circle cx='%s' cy='%s' r='%s' fill='#%06x'/>", pixel.x(), pixel.y(), radius, colour);
    }

    @Override
    public void text(String text, Point pixel, int colour) {
        String escaped = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
        add("<text x='%s' y='%s' fill='#%06x'>%s</text>", pixel.x(), pixel.y() + 5, colour, escaped);
    }

    @Override
    public void circle(Circle circle, Sheet sheet, Stroke stroke) {
        Point centre = sheet.pixel(circle.centre());
        add(
                "<circle cx='%s' cy='%s' r='%s' %s/>",
                centre.x(), centre.y(), circle.radius() * sheet.scale(), style(stroke));
    }

    @Override
    public void conic(Conic conic, Sheet sheet, Stroke stroke) {
        if (conic.type() == Conic.Type.ELLIPSE) {
            add(
                    "<ellipse rx='%s' ry='%s' transform='translate(%s) rotate(%s)' %s/>",
                    conic.a() * sheet.scale(),
                    conic.b() * sheet.scale(),
                    pair(sheet.pixel(conic.origin())),
                    -conic.degrees(),
                    style(stroke));
            return;
        }
        for (List<Arc> branch : sheet.branches(conic)) {
            var path = new StringJoiner(" ")
                    .add("M " + pair(sheet.pixel(branch.get(0).start())));
            branch.forEach(arc -> follow(arc.mapped(sheet::pixel), HALVINGS, path));
            add("<path d='%s' %s/>", path, style(stroke));
        }
    }

    private static void follow(Arc arc, int halvings, StringJoiner path) {
        if (arc.weight() == 1) {
            path.add("Q " + pair(arc.corner()) + " " + pair(arc.end()));
        } else if (halvings > 0) {
            arc.halves().forEach(half -> follow(half, halvings - 1, path));
        } else {
            // The cubic with the arc's end tangents that passes through its shoulder.
            double share = 4 * arc.weight() / (3 * (1 + arc.weight()));
            path.add("C " + pair(Arc.between(arc.start(), arc.corner(), share)))
                    .add(pair(Arc.between(arc.end(), arc.corner(), share)))
                    .add(pair(arc.end()));
        }
    }

    private static String style(Stroke stroke) {
        return String.format(
                        Locale.ROOT, "stroke=\"#%06x\" stroke-width=\"%s\"", stroke.colour(), number(stroke.width()))
                + (stroke.dashed() ? " stroke-dasharray=\"7 5\"" : "");
    }

    private static String pair(Point pixel) {
        return number(pixel.x()) + "," + number(pixel.y());
    }

    private static String number(double value) {
        return BigDecimal.valueOf(value)
                .setScale(5, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }

    private void add(String element, Object... values) {
        Object[] written = Stream.of(values)
                .map(value -> value instanceof Double real ? number(real) : value)
                .toArray();
        out.append(String.format(Locale.ROOT, element.replace('\'', '"'), written))
                .append('\n');
    }
}
