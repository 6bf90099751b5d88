package org.isolab.ui.conics;

import java.util.List;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Cursor;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import org.isolab.conic.drawing.Drawing;
import org.isolab.conic.drawing.Drawing.Mark;
import org.isolab.conic.drawing.Painter;
import org.isolab.conic.drawing.Palette;
import org.isolab.conic.drawing.Sheet;
import org.isolab.ui.shell.Widgets;

/** The board: a canvas that is redrawn at most once a frame, and hands the pointer to the tools. */
final class BoardView {
    private static final double ZOOM_PER_PIXEL = 1.004;

    private final BoardModel board;
    private final ToolModel tools;
    private final Scenery scenery;
    private final BooleanProperty grid;
    private final Canvas canvas = new Canvas();
    private final Pane pane = Widgets.styled(new Pane(canvas), "board");

    /** Never seen: the stylesheets give it the theme's ink and the size of type. */
    private final Label sample = new Label();

    private final ContextMenu menu = new ContextMenu();
    private final AnimationTimer nextFrame = new AnimationTimer() {
        @Override
        public void handle(long now) {
            stop();
            paint();
        }
    };

    BoardView(BoardModel board, ToolModel tools, Scenery scenery, BooleanProperty grid) {
        this.board = board;
        this.tools = tools;
        this.scenery = scenery;
        this.grid = grid;
        canvas.setManaged(false);
        sample.setVisible(false);
        pane.getChildren().add(sample);
        pane.setId("board");
        pane.layoutBoundsProperty().subscribe(bounds -> {
            if (bounds.getWidth() > 60 && bounds.getHeight() > 60) {
                board.resize(bounds.getWidth(), bounds.getHeight());
                paint();
            }
        });
        scenery.onChange(nextFrame::start);
        Stream.<ObservableValue<?>>of(tools.lit(), grid, sample.fontProperty(), sample.textFillProperty())
                .forEach(source -> source.subscribe(value -> nextFrame.start()));
        pane.cursorProperty().bind(Bindings.createObjectBinding(this::cursor, tools.tool(), tools.lit()));
        listen();
    }

    Region node() {
        return pane;
    }

    ObservableValue<Palette> palette() {
        return sample.textFillProperty()
                .map(ink -> ink instanceof Color colour && colour.getBrightness() > 0.5 ? Palette.DARK : Palette.LIGHT);
    }

    private Cursor cursor() {
        return tools.tool().get() != Tool.MOVE
                ? Cursor.CROSSHAIR
                : tools.lit().get().isEmpty() ? Cursor.DEFAULT : Cursor.HAND;
    }

    private void listen() {
        pane.setOnMouseMoved(event -> tools.hover(event.getX(), event.getY()));
        pane.setOnMouseExited(event -> tools.leave());
        pane.setOnMousePressed(event -> {
            menu.hide();
            pane.requestFocus();
            tools.press(event.getX(), event.getY(), event.getButton() == MouseButton.PRIMARY);
        });
        pane.setOnMouseDragged(event -> tools.drag(event.getX(), event.getY()));
        pane.setOnMouseReleased(event -> {
            if (event.getButton() == MouseButton.PRIMARY) {
                tools.release(event.getX(), event.getY());
            }
        });
        pane.setOnScroll(event -> zoom(Math.pow(ZOOM_PER_PIXEL, event.getDeltaY()), event.getX(), event.getY()));
        pane.setOnZoom(event -> zoom(event.getZoomFactor(), event.getX(), event.getY()));
        pane.setOnContextMenuRequested(event -> {
            Spot spot = tools.spot(event.getX(), event.getY());
            spot.thing()
                    .flatMap(spot.sketch()::item)
                    .filter(item -> !board.isFixed(item.name()))
                    .ifPresent(item -> {
                        menu.getItems().setAll(GivensView.commands(board, item));
                        menu.show(pane, event.getScreenX(), event.getScreenY());
                    });
        });
    }

    private void zoom(double factor, double x, double y) {
        Sheet sheet = board.sheet().get();
        board.look(sheet.zoomed(factor, sheet.place(x, y)));
    }

    private void paint() {
        Sheet sheet = board.sheet().get();
        canvas.setWidth(pane.getWidth());
        canvas.setHeight(pane.getHeight());
        Palette palette = palette().getValue();
        var pen = new CanvasPen(canvas.getGraphicsContext2D(), palette, sample.getFont());
        pen.clear(sheet);
        if (grid.get()) {
            pen.grid(sheet);
        }
        Drawing drawing = scenery.drawing();
        List<Mark> marks = Stream.concat(drawing.marks().stream(), tools.lit().get().stream())
                .toList();
        new Painter(pen, sheet, palette, sample.getFont().getSize()).paint(new Drawing(drawing.curves(), marks));
    }
}
