package org.isolab.ui.mesh;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.isolab.mesh.draw.Eye;
import org.isolab.render.scene.Vec3;
import org.jspecify.annotations.Nullable;

/** What the mouse and the keys do in a mesh view. */
final class Gestures {
    /** A press that moves less than this is a click. */
    private static final double SLIP = 4;

    private static final double RADIANS_A_PIXEL = 0.008;
    private static final double KEY_TURN = Math.PI / 18;
    private static final double KEY_ZOOM = 1.2;

    @Nullable
    Consumer<Pick> onPick;

    @Nullable
    IntConsumer onMarkerClick;

    @Nullable
    BiConsumer<Integer, Pick> onMarkerDrag;

    @Nullable
    IntConsumer onMarkerRemove;

    private final Region glass;
    private final Viewpoint viewpoint;
    private final MarkerLayer markers;
    private final Supplier<Sight> sight;
    private Point2D last = Point2D.ZERO;
    private boolean dragging;

    /** The marker under the pointer, or -1. */
    private int held = -1;

    Gestures(Region glass, Viewpoint viewpoint, MarkerLayer markers, Supplier<Sight> sight) {
        this.glass = glass;
        this.viewpoint = viewpoint;
        this.markers = markers;
        this.sight = sight;
        glass.setFocusTraversable(true);
        glass.setOnMouseMoved(this::hover);
        glass.setOnMousePressed(event -> {
            glass.requestFocus();
            hover(event);
            last = new Point2D(event.getX(), event.getY());
            dragging = false;
        });
        glass.setOnMouseDragged(this::drag);
        glass.setOnMouseReleased(this::release);
        glass.setOnScroll(event -> zoom(Math.exp(event.getDeltaY() / 250), event.getX(), event.getY()));
        glass.setOnZoom(event -> zoom(event.getZoomFactor(), event.getX(), event.getY()));
        glass.setOnKeyPressed(this::press);
    }

    private void hover(MouseEvent event) {
        held = markers.at(event.getX(), event.getY());
        boolean live = held >= 0 && (onMarkerClick != null || onMarkerDrag != null);
        glass.setCursor(live ? Cursor.HAND : onPick != null ? Cursor.CROSSHAIR : Cursor.DEFAULT);
    }

    private void drag(MouseEvent event) {
        Point2D move = new Point2D(event.getX(), event.getY()).subtract(last);
        dragging |= move.magnitude() > SLIP;
        if (!dragging) {
            return;
        }
        last = last.add(move);
        BiConsumer<Integer, Pick> mover = onMarkerDrag;
        double side = Math.min(glass.getWidth(), glass.getHeight());
        if (!event.isPrimaryButtonDown() || event.isShiftDown()) {
            viewpoint.change(eye -> eye.panned(move.getX() / side, -move.getY() / side));
        } else if (held >= 0 && mover != null) {
            sight.get().pick(event.getX(), event.getY()).ifPresent(pick -> mover.accept(held, pick));
        } else {
            viewpoint.change(eye -> eye.turned(-RADIANS_A_PIXEL * move.getX(), RADIANS_A_PIXEL * move.getY()));
        }
    }

    private void release(MouseEvent event) {
        if (dragging) {
            return;
        }
        if (event.getButton() == MouseButton.SECONDARY) {
            remove();
        } else if (held >= 0 && onMarkerClick != null) {
            onMarkerClick.accept(held);
        } else if (event.getButton() == MouseButton.PRIMARY && onPick != null && (held < 0 || onMarkerDrag == null)) {
            sight.get().pick(event.getX(), event.getY()).ifPresent(onPick);
        }
    }

    private void remove() {
        if (held >= 0 && onMarkerRemove != null) {
            onMarkerRemove.accept(held);
            held = -1;
        }
    }

    private void zoom(double factor, double x, double y) {
        Sight now = sight.get();
        Eye eye = now.eye();
        Vec3 level = eye.camera()
                .origin()
                .plus(eye.ray(x, y, now.width(), now.height()).times(eye.distance()));
        viewpoint.eye().set(eye.zoomed(factor, now.pick(x, y).map(Pick::point).orElse(level)));
    }

    private void press(KeyEvent event) {
        if (event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        switch (event.getCode()) {
            case LEFT -> viewpoint.change(eye -> eye.turned(KEY_TURN, 0));
            case RIGHT -> viewpoint.change(eye -> eye.turned(-KEY_TURN, 0));
            case UP -> viewpoint.change(eye -> eye.turned(0, -KEY_TURN));
            case DOWN -> viewpoint.change(eye -> eye.turned(0, KEY_TURN));
            case PLUS, ADD, EQUALS -> zoom(KEY_ZOOM, glass.getWidth() / 2, glass.getHeight() / 2);
            case MINUS, SUBTRACT -> zoom(1 / KEY_ZOOM, glass.getWidth() / 2, glass.getHeight() / 2);
            case HOME -> viewpoint.reset();
            case DELETE, BACK_SPACE -> remove();
            default -> {
                return;
            }
        }
        event.consume();
    }
}
