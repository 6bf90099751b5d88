package org.isolab.ui.insight;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.isolab.course.scene.Opening.View;
import org.isolab.ui.picture.PictureModel;
import org.isolab.ui.picture.PictureView;
import org.isolab.ui.shell.Action;
import org.isolab.ui.shell.Widgets;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** The picture with a row of switches over it, and the open view beside it. */
public final class InsightView {
    /** Off the centre, where a ray would meet most solids squarely and have no angles to show. */
    private static final Point2D FIRST_PIXEL = new Point2D(0.42, 0.56);

    private static final double INSET_SHARE = 0.42;
    private static final List<View> VIEWS = List.of(View.TARGET, View.DIFFERENCE, View.SLICE, View.RAY);

    private final Insight insight;
    private final Map<View, Action> switches = new EnumMap<>(View.class);

    public InsightView(Insight insight) {
        this.insight = insight;
        for (View view : VIEWS) {
            Action action = Action.toggle(Insight.TEXTS.get("menu." + key(view)), insight.isOpen(view))
                    .keys("Shortcut+Shift+" + "TDLR".charAt(VIEWS.indexOf(view)));
            switches.put(view, needsTarget(view) ? action.enabledWhen(insight.hasTarget()) : action);
        }
    }

    public List<MenuItem> menuItems() {
        Action alone =
                Action.toggle(Insight.TEXTS.get("menu.alone"), insight.alone().enabled());
        return Stream.concat(switches.values().stream(), Stream.of(alone))
                .map(Action::menuItem)
                .toList();
    }

    /**
     * Lays the views out round a picture's pane. Called once.
     *
     * @param before and {@code after} stand at the ends of the row of switches
     */
    public Region around(StackPane picture, Node before, Node after) {
        // Straight over the image, under the pane's own notes.
        picture.getChildren().add(1, new Traces(insight).node());
        Label yours = Widgets.styled(new Label(Insight.TEXTS.get("yours")), "badge", "strong");
        lay(picture, Pos.TOP_LEFT, Widgets.shownWhen(insight.view().map(InsightView::needsTarget), yours));
        lay(picture, Pos.TOP_RIGHT, inset(picture));
        pickRays(picture);

        var pair = Widgets.styled(new HBox(half(picture)), "insight-pair");
        Map<View, Region> panels = new EnumMap<>(View.class);
        insight.view().subscribe(view -> {
            pair.getChildren().remove(1, pair.getChildren().size());
            if (view != View.NONE) {
                pair.getChildren().add(panels.computeIfAbsent(needsTarget(view) ? View.TARGET : view, this::panel));
            }
        });
        VBox.setVgrow(pair, Priority.ALWAYS);
        var root = new VBox(bar(before, after), pair);
        Widgets.addStylesheet(root, "insight");
        return root;
    }

    private Region panel(View view) {
        return half(
                switch (view) {
                    case SLICE -> new SliceView(insight.slice()).node();
                    case RAY -> new RayView(insight.ray()).node();
                    default -> comparison();
                });
    }

    private static Region half(Region view) {
        view.setPrefSize(0, 0);
        view.setMinWidth(0);
        HBox.setHgrow(view, Priority.ALWAYS);
        return Widgets.styled(view, "half");
    }

    private Node bar(Node before, Node after) {
        var bar = Widgets.styled(Widgets.yielding(new HBox(before)), "insight-bar");
        List<Ikon> icons = List.of(Feather.COLUMNS, Feather.COPY, Feather.LAYERS, Feather.ACTIVITY);
        switches.forEach((view, action) -> {
            ButtonBase button = action.button(icons.get(VIEWS.indexOf(view)), Insight.TEXTS.get(key(view)));
            button.setId("view-" + key(view));
            bar.getChildren().add(needsTarget(view) ? Widgets.shownWhen(insight.hasTarget(), button) : button);
        });
        bar.getChildren().addAll(Widgets.spacer(), after);
        return bar;
    }

    private Region comparison() {
        StackPane pane = secondPicture(insight.comparison().picture(), "comparison");
        var title = Widgets.styled(new Label(), "badge", "strong");
        title.textProperty().bind(insight.view().map(view -> needsTarget(view) ? Insight.TEXTS.get(key(view)) : ""));
        lay(pane, Pos.TOP_LEFT, title);
        ObservableValue<ComparisonModel.Legend> legend = insight.comparison().legend();
        Label waiting = Widgets.styled(new Label(Insight.TEXTS.get("preparing")), "muted");
        waiting.visibleProperty().bind(insight.comparison().isWaiting());
        lay(pane, Pos.CENTER, waiting);
        var lines = new VBox(
                legendLine(legend.map(ComparisonModel.Legend::missing), "missing"),
                legendLine(legend.map(ComparisonModel.Legend::surplus), "surplus"),
                legendLine(legend.map(ComparisonModel.Legend::note), "common"));
        lines.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        lines.setMouseTransparent(true);
        Widgets.shownWhen(legend.map(said -> !said.equals(ComparisonModel.Legend.NONE)), lines);
        lay(pane, Pos.BOTTOM_LEFT, Widgets.styled(lines, "badge"));
        return pane;
    }

    private static Node legendLine(ObservableValue<String> text, String pattern) {
        var line = new Label("", Widgets.styled(new Region(), "pattern", pattern));
        line.textProperty().bind(text);
        return Widgets.shownWhen(line.textProperty().isNotEmpty(), line);
    }

    private Node inset(StackPane picture) {
        StackPane pane = Widgets.styled(secondPicture(insight.alone().picture(), "alone"), "inset");
        var caption = Widgets.styled(new Label(), "badge");
        caption.textProperty().bind(insight.alone().caption());
        lay(pane, Pos.TOP_LEFT, caption);
        var frame = Widgets.styled(new StackPane(pane), "inset-frame");
        frame.maxHeightProperty().bind(picture.heightProperty().multiply(INSET_SHARE));
        frame.maxWidthProperty().bind(frame.maxHeightProperty().multiply(1.1));
        frame.setMouseTransparent(true);
        pane.setFocusTraversable(false);
        return Widgets.shownWhen(caption.textProperty().isNotEmpty(), frame);
    }

    private static StackPane secondPicture(PictureModel model, String id) {
        StackPane pane = Widgets.styled(new PictureView(model, id).node(), "second");
        pane.setId(id + "-pane");
        return pane;
    }

    private void pickRays(StackPane picture) {
        insight.view().subscribe(view -> picture.setCursor(view == View.RAY ? Cursor.CROSSHAIR : null));
        picture.addEventHandler(MouseEvent.MOUSE_CLICKED, click -> {
            if (click.isStillSincePress() && click.getButton() == MouseButton.PRIMARY && click.getClickCount() == 1) {
                pick(new Point2D(click.getX() / picture.getWidth(), click.getY() / picture.getHeight()));
            }
        });
        picture.addEventHandler(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ENTER) {
                pick(new Point2D(0.5, 0.5));
            }
        });
        insight.picture().frame().subscribe(() -> {
            if (!insight.ray().hasPixel()) {
                pick(FIRST_PIXEL);
            }
        });
    }

    private void pick(Point2D place) {
        insight.picture()
                .frame()
                .get()
                .filter(frame -> insight.view().get() == View.RAY)
                .ifPresent(frame -> insight.ray().pick(frame.request(), place.getX(), place.getY()));
    }

    private static void lay(StackPane pane, Pos corner, Node node) {
        StackPane.setAlignment(node, corner);
        StackPane.setMargin(node, new Insets(6));
        pane.getChildren().add(node);
    }

    private static boolean needsTarget(View view) {
        return view == View.TARGET || view == View.DIFFERENCE;
    }

    private static String key(View view) {
        return view.name().toLowerCase(Locale.ROOT);
    }
}
