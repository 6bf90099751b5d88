package org.isolab.ui.picture;

import java.util.List;
import javafx.geometry.Insets;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import javafx.stage.Window;
import org.isolab.render.scene.Vec3;
import org.isolab.render.trace.Picture;
import org.isolab.text.Texts;
import org.isolab.ui.shell.Widgets;
import org.jspecify.annotations.Nullable;

/** Shows a {@link PictureModel} and steers it by mouse, touchpad and keys. */
public final class PictureView {
    private static final Texts TEXTS = Texts.of("picture");
    private static final double DEGREES_PER_HEIGHT = 180;
    private static final double ZOOM_PER_SCROLLED_PIXEL = 0.003;
    private static final double KEY_STEP = 1.0 / 36;
    private static final double KEY_ZOOM = 1.15;

    private final PictureModel model;
    private final ImageView image = new ImageView();
    private final Group axes = new Group();
    private final StackPane pane = Widgets.styled(new StackPane(), "picture");
    private Point2D pointer = Point2D.ZERO;

    public PictureView(PictureModel model) {
        this(model, "picture");
    }

    /** For a tab with several pictures; the id is the image's. */
    public PictureView(PictureModel model, String id) {
        this.model = model;
        image.setId(id);
        image.setManaged(false);
        image.fitWidthProperty().bind(pane.widthProperty());
        image.fitHeightProperty().bind(pane.heightProperty());
        axes.setManaged(false);
        axes.setMouseTransparent(true);
        var progress = Widgets.styled(new ProgressBar(), "refining");
        progress.progressProperty().bind(model.refined());
        progress.visibleProperty().bind(model.refined().lessThan(1));
        Label failure = Widgets.paragraph("", "badge", "failure");
        failure.textProperty().bind(model.failure());
        pane.getChildren()
                .addAll(image, axes, progress, Widgets.shownWhen(model.failure().isNotEmpty(), failure));
        StackPane.setAlignment(progress, Pos.BOTTOM_CENTER);
        var gestures = Widgets.styled(new Label(TEXTS.get("gestures")), "badge", "gestures");
        gestures.visibleProperty().bind(model.offersHelp());
        StackPane.setAlignment(gestures, Pos.BOTTOM_LEFT);
        StackPane.setMargin(gestures, new Insets(6));
        pane.getChildren().add(gestures);
        pane.setAccessibleText(TEXTS.get("gestures"));
        pane.setFocusTraversable(true);
        Widgets.addStylesheet(pane, "picture");

        model.frame().subscribe(frame -> {
            image.setImage(
                    frame.map(shown -> image(shown.picture(), image.getImage())).orElse(null));
            drawAxes();
        });
        model.axes().subscribe(this::drawAxes);
        pane.layoutBoundsProperty().addListener((property, old, bounds) -> resized());
        pane.sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::outputScaleXProperty)
                .subscribe(scale -> resized());
        listenToGestures();
    }

    /** The picture's pane, on which a tab may lay notes of its own. */
    public StackPane node() {
        return pane;
    }

    private void resized() {
        Scene scene = pane.getScene();
        double scale = scene == null || scene.getWindow() == null
                ? 1
                : scene.getWindow().getOutputScaleX();
        model.resize((int) Math.round(pane.getWidth() * scale), (int) Math.round(pane.getHeight() * scale));
    }

    /** A picture as an image. The spare one is used again if it has the right size. */
    public static Image image(Picture picture, @Nullable Image spare) {
        int width = picture.width();
        int height = picture.height();
        WritableImage target =
                spare instanceof WritableImage fitting && fitting.getWidth() == width && fitting.getHeight() == height
                        ? fitting
                        : new WritableImage(width, height);
        // Opaque pixels are the same premultiplied, and in that format they are copied without conversion.
        target.getPixelWriter()
                .setPixels(0, 0, width, height, PixelFormat.getIntArgbPreInstance(), picture.argb(), 0, width);
        return target;
    }

    private void drawAxes() {
        List<Node> nodes = axes.getChildren();
        nodes.clear();
        model.frame().get().filter(frame -> model.axes().get()).map(Axes::of).ifPresent(shown -> {
            for (Axes.Stretch stretch : shown.stretches()) {
                Point2D from = onScreen(stretch.from());
                Point2D to = onScreen(stretch.to());
                var line = new Line(from.getX(), from.getY(), to.getX(), to.getY());
                nodes.add(Widgets.styled(line, "axis-" + stretch.axis(), stretch.hidden() ? "behind" : "in-front"));
            }
            for (Axes.Mark mark : shown.marks()) {
                Point2D at = onScreen(mark.at());
                var label = Widgets.styled(
                        new Label(mark.text()), "axis-" + mark.axis(), mark.isName() ? "axis-name" : "axis-number");
                label.relocate(at.getX(), at.getY());
                if (mark.isName()) {
                    label.translateXProperty().bind(label.widthProperty().divide(-2));
                    label.translateYProperty().bind(label.heightProperty().divide(-2));
                } else {
                    nodes.add(Widgets.styled(new Circle(at.getX(), at.getY(), 2.5), "axis-" + mark.axis(), "tick"));
                }
                nodes.add(label);
            }
        });
    }

    private Point2D onScreen(Vec3 place) {
        return new Point2D(pane.getWidth() / 2 + place.x() * pane.getHeight(), (0.5 + place.y()) * pane.getHeight());
    }

    private void listenToGestures() {
        pane.setOnMousePressed(event -> {
            pointer = new Point2D(event.getX(), event.getY());
            pane.requestFocus();
        });
        pane.setOnMouseDragged(this::dragged);
        pane.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2 && event.isStillSincePress()) {
                model.resetView();
            }
        });
        pane.setOnScroll(event -> model.zoom(Math.exp(ZOOM_PER_SCROLLED_PIXEL * event.getDeltaY())));
        pane.setOnZoom(event -> model.zoom(event.getZoomFactor()));
        pane.setOnKeyPressed(this::keyPressed);
    }

    private void dragged(MouseEvent event) {
        var now = new Point2D(event.getX(), event.getY());
        Point2D step = now.subtract(pointer).multiply(1 / pane.getHeight());
        pointer = now;
        move(step.getX(), step.getY(), event.getButton() != MouseButton.PRIMARY || event.isShiftDown());
    }

    private void keyPressed(KeyEvent event) {
        if (event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        switch (event.getCode()) {
            case LEFT -> move(-KEY_STEP, 0, event.isShiftDown());
            case RIGHT -> move(KEY_STEP, 0, event.isShiftDown());
            case UP -> move(0, -KEY_STEP, event.isShiftDown());
            case DOWN -> move(0, KEY_STEP, event.isShiftDown());
            case PLUS, EQUALS, ADD -> model.zoom(KEY_ZOOM);
            case MINUS, SUBTRACT -> model.zoom(1 / KEY_ZOOM);
            default -> {
                return;
            }
        }
        event.consume();
    }

    /** The solid follows the pointer, so the camera goes the other way. */
    private void move(double right, double down, boolean panning) {
        if (panning) {
            model.pan(right, down);
        } else {
            model.turn(-right * DEGREES_PER_HEIGHT, down * DEGREES_PER_HEIGHT);
        }
    }
}
