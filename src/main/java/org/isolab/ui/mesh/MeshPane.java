package org.isolab.ui.mesh;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Insets;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.Background;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.paint.CycleMethod;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Stop;
import javafx.scene.shape.Rectangle;
import org.isolab.mesh.draw.ColorScale;
import org.isolab.mesh.draw.Marker;
import org.isolab.mesh.draw.Model;
import org.isolab.mesh.draw.Stroke;
import org.isolab.render.scene.Vec3;
import org.isolab.text.Texts;
import org.isolab.ui.shell.Action;
import org.isolab.ui.shell.Widgets;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/**
 * Shows meshes, lines and markers, and lets the user circle them and pick points. It draws with FXyz3D where JavaFX has
 * 3D, and in software where it has none or the system property {@code isolab.software} is true.
 */
public final class MeshPane extends StackPane {
    private static final Texts TEXTS = Texts.of("meshview");
    private static final int LEGEND_STOPS = 20;

    private final Viewpoint viewpoint;
    private final Painter painter =
            Platform.isSupported(ConditionalFeature.SCENE3D) && !Boolean.getBoolean("isolab.software")
                    ? new Painter3d()
                    : new SoftwarePainter();
    private final MarkerLayer markerLayer = new MarkerLayer();
    private final Gestures gestures;
    private final BooleanProperty wireframe = new SimpleBooleanProperty();
    private final VBox legend = Widgets.styled(new VBox(), "badge", "legend");

    /** Never shown: it takes the stylesheet's type for the markers' labels. */
    private final Label lettering = Widgets.styled(new Label(), "marker-label");

    private List<Model> models = List.of();
    private List<Stroke> strokes = List.of();
    private List<Marker> markers = List.of();
    private @Nullable Sight shown;
    private boolean waiting;

    public MeshPane() {
        this(new Viewpoint());
    }

    public MeshPane(Viewpoint viewpoint) {
        this.viewpoint = viewpoint;
        var glass = Widgets.styled(new Region(), "mesh-glass");
        glass.setPickOnBounds(true);
        glass.setAccessibleText(TEXTS.get("gestures"));
        gestures = new Gestures(glass, viewpoint, markerLayer, this::sight);
        var tools = Widgets.styled(
                new HBox(
                        reset(viewpoint).button(Feather.MAXIMIZE),
                        wires(wireframe).button(Feather.GRID)),
                "picture-tools");
        for (Node layer : List.of(painter.node(), markerLayer.canvas, lettering)) {
            layer.setManaged(false);
            layer.setMouseTransparent(true);
            getChildren().add(layer);
        }
        getChildren().add(glass);
        addCorner(tools, Pos.TOP_RIGHT);
        addCorner(legend, Pos.BOTTOM_RIGHT);
        legend.setVisible(false);
        legend.setMouseTransparent(true);
        getStyleClass().addAll("picture", "mesh-pane");
        Widgets.addStylesheet(this, "picture");
        Widgets.addStylesheet(this, "mesh");
        var frame = new Rectangle();
        frame.widthProperty().bind(widthProperty());
        frame.heightProperty().bind(heightProperty());
        setClip(frame);
        List.of(viewpoint.eye(), wireframe, layoutBoundsProperty(), backgroundProperty(), lettering.fontProperty())
                .forEach(cause -> cause.addListener((property, old, value) -> repaint()));
    }

    /** The command of the first button in the corner, for a tab's menu. */
    public static Action reset(Viewpoint viewpoint) {
        return Action.of(TEXTS.get("reset"), viewpoint::reset).keys("Shortcut+R");
    }

    /** The command of the second. */
    public static Action wires(BooleanProperty wireframe) {
        return Action.toggle(TEXTS.get("wireframe"), wireframe);
    }

    /** Both commands, for all the panes that lie in a view at the time. */
    public static List<MenuItem> menuItems(Node view) {
        Supplier<List<MeshPane>> panes = () ->
                view.lookupAll(".mesh-pane").stream().map(MeshPane.class::cast).toList();
        Runnable switchWires = () -> {
            boolean on = panes.get().stream().noneMatch(pane -> pane.wireframe.get());
            panes.get().forEach(pane -> pane.wireframe.set(on));
        };
        return List.of(
                Action.of(TEXTS.get("reset"), () -> panes.get().forEach(pane -> pane.viewpoint.reset()))
                        .keys("Shortcut+R")
                        .menuItem(),
                Action.of(TEXTS.get("wireframe"), switchWires).menuItem());
    }

    /** Lays a note or some tools on the picture. */
    public void addCorner(Region node, Pos corner) {
        node.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setAlignment(node, corner);
        setMargin(node, new Insets(6));
        getChildren().add(node);
    }

    public Viewpoint viewpoint() {
        return viewpoint;
    }

    public BooleanProperty wireframe() {
        return wireframe;
    }

    public boolean drawsInSoftware() {
        return painter instanceof SoftwarePainter;
    }

    /** A model that stays in the list is not built again. */
    public void setModels(List<Model> value) {
        models = List.copyOf(value);
        repaint();
    }

    public void setStrokes(List<Stroke> value) {
        strokes = List.copyOf(value);
        repaint();
    }

    public void setMarkers(List<Marker> value) {
        markers = List.copyOf(value);
        drawMarkers();
    }

    /** Shows what the colours mean, or with null nothing. */
    public void setLegend(@Nullable ColorScale scale, String title) {
        legend.setVisible(scale != null);
        if (scale != null) {
            List<Stop> stops = IntStream.rangeClosed(0, LEGEND_STOPS)
                    .mapToObj(stop -> (double) stop / LEGEND_STOPS)
                    .map(share -> new Stop(share, Colors.of(scale.map().at(share))))
                    .toList();
            var ramp = Widgets.styled(new Region(), "ramp");
            ramp.setBackground(Background.fill(new LinearGradient(0, 0, 1, 0, true, CycleMethod.NO_CYCLE, stops)));
            var ends = new HBox(figure(scale.low()), Widgets.spacer(), figure(scale.high()));
            legend.getChildren().setAll(new Label(title), ramp, ends);
        }
    }

    private static Label figure(double value) {
        double rounded = Double.isFinite(value)
                ? BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue()
                : value;
        return new Label(Texts.fill("{0}", rounded));
    }

    /** Hears of a click on a surface. */
    public void setOnPick(@Nullable Consumer<Pick> listener) {
        gestures.onPick = listener;
    }

    public void setOnMarkerClick(@Nullable IntConsumer listener) {
        gestures.onMarkerClick = listener;
    }

    /** Hears of a marker that is dragged over a surface. */
    public void setOnMarkerDrag(@Nullable BiConsumer<Integer, Pick> listener) {
        gestures.onMarkerDrag = listener;
    }

    /** Hears of a right click on a marker, or Delete over one. */
    public void setOnMarkerRemove(@Nullable IntConsumer listener) {
        gestures.onMarkerRemove = listener;
    }

    /** Where a point is seen, in this pane's coordinates. */
    public Point2D placeOf(Vec3 point) {
        Vec3 place = sight().project(point);
        return new Point2D(place.x(), place.y());
    }

    private Sight sight() {
        Background ground = getBackground();
        int background =
                ground != null && !ground.isEmpty() && ground.getFills().get(0).getFill() instanceof Color color
                        ? Colors.rgb(color)
                        : 0xffffff;
        double scale = getScene() == null || getScene().getWindow() == null
                ? 1
                : getScene().getWindow().getOutputScaleX();
        return new Sight(
                models, strokes, wireframe.get(), viewpoint.eye().get(), getWidth(), getHeight(), scale, background);
    }

    /** Changes that come together are drawn once. */
    private void repaint() {
        if (!waiting) {
            waiting = true;
            Platform.runLater(() -> {
                waiting = false;
                Sight sight = sight();
                if (sight.width() >= 1 && sight.height() >= 1) {
                    painter.paint(sight, () -> {
                        shown = sight;
                        drawMarkers();
                    });
                }
            });
        }
    }

    private void drawMarkers() {
        if (shown != null) {
            markerLayer.draw(shown, markers, lettering.getFont());
        }
    }
}
