package org.isolab.conic.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.isolab.conic.Arc;
import org.isolab.conic.Conic;
import org.isolab.conic.Figure.Point;
import org.isolab.conic.Problem;
import org.isolab.conic.drawing.Drawing.Curve;
import org.isolab.conic.drawing.Drawing.Mark;
import org.isolab.conic.drawing.Drawing.Role;
import org.isolab.conic.solver.Solution;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class ExportTest {
    private static final Sheet SHEET = new Sheet(Point.at(0, 0), 10, 400, 300);
    private static final Conic ELLIPSE = through(t -> Point.at(1 + 3 * Math.cos(t), 2 + 5 * Math.sin(t)));
    private static final Conic HYPERBOLA = through(t -> Point.at(t, 12 / t));
    private static final Conic PARABOLA = through(t -> Point.at(t, t * t));

    private static Conic through(DoubleFunction<Point> curve) {
        return Solution.of(new Problem(
                        DoubleStream.of(-3, -1, 1, 2, 4).mapToObj(curve).toList(), List.of()))
                .conics()
                .get(0);
    }

    private static Drawing drawing(Conic conic) {
        return new Drawing(List.of(new Curve(conic, 0, false)), List.of(new Mark(Point.at(1, 1), "<Ж&", Role.GIVEN)));
    }

    @Test
    void svgHasATrueEllipseAndKeepsLabelsAsText() throws Exception {
        Document svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(Svg.of(drawing(ELLIPSE), SHEET))));
        var ellipse = (Element) svg.getElementsByTagName("ellipse").item(0);
        assertThat(List.of(ellipse.getAttribute("rx"), ellipse.getAttribute("ry")))
                .containsExactly("50", "30");
        assertThat(ellipse.getAttribute("transform")).matches("translate\\(210,130\\) rotate\\(-?90\\)");
        assertThat(svg.getElementsByTagName("text").item(0).getTextContent()).isEqualTo("<Ж&");
        assertThat(Svg.of(drawing(PARABOLA), SHEET)).containsOnlyOnce(" Q ");
    }

    @Test
    void dxfHasATrueEllipse() {
        Map<Integer, List<Double>> ellipse =
                entities(Dxf.of(drawing(ELLIPSE), SHEET), "ELLIPSE").get(0);
        assertThat(ellipse.get(40).get(0)).isCloseTo(0.6, within(1e-12));
        assertThat(Math.abs(ellipse.get(21).get(0))).isCloseTo(5, within(1e-12));
        assertThat(Dxf.of(drawing(ELLIPSE), SHEET)).contains("<\\U+0416&").endsWith("EOF\r\n");
    }

    @Test
    void dxfSplinesLieOnTheirConics() {
        assertThat(splinePoints(HYPERBOLA, 2)).allMatch(point -> Math.abs(point.x() * point.y() - 12) < 1e-9);
        assertThat(splinePoints(PARABOLA, 1)).allMatch(point -> Math.abs(point.x() * point.x() - point.y()) < 1e-9);
    }

    private static List<Point> splinePoints(Conic conic, int branches) {
        List<Map<Integer, List<Double>>> splines = entities(Dxf.of(drawing(conic), SHEET), "SPLINE");
        assertThat(splines).hasSize(branches);
        List<Point> points = new ArrayList<>();
        for (Map<Integer, List<Double>> spline : splines) {
            List<Double> knots = spline.get(40);
            assertThat(knots).hasSize(spline.get(10).size() + 3);
            for (double t = 0.05; t < knots.get(knots.size() - 1); t += 0.3) {
                double[] sum = new double[3];
                for (int index = 0; index < spline.get(10).size(); index++) {
                    double weight = basis(knots, index, 2, t) * spline.get(41).get(index);
                    sum[0] += weight * spline.get(10).get(index);
                    sum[1] += weight * spline.get(20).get(index);
                    sum[2] += weight;
                }
                points.add(new Point(sum[0], sum[1], sum[2]).plain());
            }
        }
        return points;
    }

    /** The Cox-de Boor recursion. */
    private static double basis(List<Double> knots, int index, int degree, double t) {
        if (degree == 0) {
            return knots.get(index) <= t && t < knots.get(index + 1) ? 1 : 0;
        }
        double left = knots.get(index + degree) - knots.get(index);
        double right = knots.get(index + degree + 1) - knots.get(index + 1);
        return (left == 0 ? 0 : (t - knots.get(index)) / left * basis(knots, index, degree - 1, t))
                + (right == 0
                        ? 0
                        : (knots.get(index + degree + 1) - t) / right * basis(knots, index + 1, degree - 1, t));
    }

    /** The real numbers of each entity of a type, by their group codes. */
    private static List<Map<Integer, List<Double>>> entities(String dxf, String type) {
        List<String> lines = dxf.lines().toList();
        List<Map<Integer, List<Double>>> found = new ArrayList<>();
        Map<Integer, List<Double>> current = new HashMap<>();
        for (int line = 0; line < lines.size(); line += 2) {
            int code = Integer.parseInt(lines.get(line));
            if (code == 0) {
                current = new HashMap<>();
                if (lines.get(line + 1).equals(type)) {
                    found.add(current);
                }
            } else if (code >= 10 && code < 60) {
                current.computeIfAbsent(code, unused -> new ArrayList<>()).add(Double.valueOf(lines.get(line + 1)));
            }
        }
        return found;
    }

    @Test
    void aCurveIsSmoothAndCheapAtAnyZoom() {
        for (double scale : new double[] {10, 1e4, 1e8}) {
            var sheet = new Sheet(Point.at(3, 4), scale, 400, 300);
            List<Point> pixels = sheet.branches(HYPERBOLA).stream()
                    .flatMap(branch -> sheet.flatten(branch).stream())
                    .flatMap(run -> IntStream.range(1, run.size())
                            .mapToObj(end -> Arc.between(run.get(end - 1), run.get(end), 0.5)))
                    .toList();
            assertThat(pixels).hasSizeBetween(1, 200).allMatch(pixel -> {
                Point place = sheet.place(pixel.x(), pixel.y());
                return Math.abs(place.x() * place.y() - 12) / Math.hypot(place.x(), place.y()) * scale < 0.2;
            });
        }
    }
}
