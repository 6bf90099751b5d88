package org.isolab.ui.insight;

import java.util.List;
import javafx.geometry.HPos;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.geometry.VPos;
import javafx.scene.Group;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.shape.Line;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.Rectangle;
import org.isolab.ui.shell.Widgets;

/** Small pieces for drawing over a picture or a chart. Their looks are in the stylesheet. */
final class Sketch {
    private static final double HEAD = 9;

    private Sketch() {}

    static void clip(Region region) {
        var clip = new Rectangle();
        clip.widthProperty().bind(region.widthProperty());
        clip.heightProperty().bind(region.heightProperty());
        region.setClip(clip);
    }

    /** A label with that point of its own at a place. */
    static Label label(String text, double x, double y, Pos anchor, String... styleClasses) {
        Label label = Widgets.styled(new Label(text), styleClasses);
        label.relocate(x, y);
        double right = anchor.getHpos() == HPos.LEFT ? 0 : anchor.getHpos() == HPos.CENTER ? 0.5 : 1;
        double down = anchor.getVpos() == VPos.TOP ? 0 : anchor.getVpos() == VPos.CENTER ? 0.5 : 1;
        label.translateXProperty().bind(label.widthProperty().multiply(-right));
        label.translateYProperty().bind(label.heightProperty().multiply(-down));
        return label;
    }

    /** A line on a casing, so that it shows on any picture. */
    static Group line(Point2D from, Point2D to, String... styleClasses) {
        var group = Widgets.styled(new Group(), styleClasses);
        for (String layer : List.of("casing", "stroke")) {
            group.getChildren().add(Widgets.styled(new Line(from.getX(), from.getY(), to.getX(), to.getY()), layer));
        }
        return group;
    }

    static Group arrow(Point2D from, Point2D to, String... styleClasses) {
        Group group = line(from, to, styleClasses);
        Point2D back = from.subtract(to).normalize().multiply(HEAD);
        Point2D side = new Point2D(-back.getY(), back.getX()).multiply(0.45);
        Point2D left = to.add(back).add(side);
        Point2D right = to.add(back).subtract(side);
        group.getChildren()
                .add(Widgets.styled(
                        new Polygon(to.getX(), to.getY(), left.getX(), left.getY(), right.getX(), right.getY()),
                        "head"));
        return group;
    }
}
