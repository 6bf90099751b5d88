package org.isolab.ui.conics;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.layout.Background;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.isolab.conic.Conic;
import org.isolab.conic.Equations;
import org.isolab.conic.drawing.Palette;
import org.isolab.conic.surface.ConeSection;
import org.isolab.conic.surface.Segment;
import org.isolab.conic.surface.Transition;
import org.isolab.mesh.MeshBuilder;
import org.isolab.mesh.draw.Marker;
import org.isolab.mesh.draw.Model;
import org.isolab.mesh.draw.Stroke;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Vec3;
import org.isolab.text.Texts;
import org.isolab.ui.mesh.MeshPane;
import org.isolab.ui.mesh.Viewpoint;
import org.isolab.ui.shell.Action;
import org.isolab.ui.shell.Widgets;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The view in space: a transition surface with its section, or the chosen conic on its cone. */
final class SurfaceView {
    private static final Texts TEXTS = Texts.of("conics");
    private static final Vec3 UP = new Vec3(0, 0, 1);
    private static final int METAL = 0xb9d4f2;
    private static final int CONE = 0xe8c27a;
    private static final int PLATE = 0xffffff;
    private static final int GUIDE = 0x6e7781;
    private static final int ARC_PIECES = 32;

    private final SurfaceModel model;
    private final BoardModel board;
    private final ObservableValue<Palette> palette;
    private final Consumer<String> export;
    private final Label caption = Widgets.paragraph("", "board-hint");
    private final Label discriminant = Widgets.paragraph("");
    private final List<Label> kinds = new ArrayList<>();
    private final List<Label> equations = new ArrayList<>();
    private final BorderPane frame = new BorderPane();
    private final Node arcs;
    private final Viewpoint viewpoint = new Viewpoint();
    private final BooleanProperty wireframe = new SimpleBooleanProperty();
    private List<Model> skin = List.of();
    private @Nullable MeshPane made;

    /** The export is given a mesh format's extension. */
    SurfaceView(SurfaceModel model, BoardModel board, ObservableValue<Palette> palette, Consumer<String> export) {
        this.model = model;
        this.board = board;
        this.palette = palette;
        this.export = export;
        arcs = arcList();
        caption.setMaxWidth(Double.MAX_VALUE);
        var sliders = Widgets.styled(
                new HBox(slider("fullness", model.fullness()), slider("section", model.height())), "surface-sliders");
        frame.setBottom(new VBox(
                Widgets.shownWhen(model.view().map(view -> view.transition().isPresent()), sliders), caption));
        model.view().subscribe((old, view) -> build(true));
        model.fullness().subscribe((old, value) -> build(false));
        model.height().subscribe((old, value) -> model.view().get().transition().ifPresent(this::cut));
        Stream.<ObservableValue<?>>of(board.state(), board.chosenSlot())
                .forEach(source -> source.subscribe((old, now) -> build(true)));
    }

    Region node() {
        return frame;
    }

    void resetView() {
        viewpoint.reset();
    }

    Action wires() {
        return MeshPane.wires(wireframe);
    }

    /** The section's arcs, for the right column. */
    Node arcs() {
        return arcs;
    }

    static List<MenuItem> exports(Consumer<String> export) {
        return Stream.of("stl", "obj", "ply")
                .map(extension -> Action.of(extension.toUpperCase(Locale.ROOT) + "…", () -> export.accept(extension))
                        .menuItem())
                .toList();
    }

    /** Made when first needed, since most visits to the tab never leave the board. */
    private MeshPane pane() {
        if (made == null) {
            made = new MeshPane(viewpoint);
            made.wireframe().bindBidirectional(wireframe);
            frame.setCenter(made);
        }
        return made;
    }

    private static Node slider(String key, DoubleProperty value) {
        var slider = new Slider(0, 1, 0);
        slider.setId("surface-" + key);
        slider.setBlockIncrement(0.05);
        slider.valueProperty().bindBidirectional(value);
        var number = Widgets.rigid(new Label());
        number.textProperty().bind(value.asString(Locale.ROOT, "%.2f"));
        var row = Widgets.styled(
                new HBox(Widgets.rigid(new Label(TEXTS.get("surface." + key))), slider, number), "given");
        HBox.setHgrow(slider, Priority.ALWAYS);
        HBox.setHgrow(row, Priority.ALWAYS);
        return row;
    }

    private Node arcList() {
        var page =
                Widgets.styled(new VBox(Widgets.paragraph(TEXTS.get("surface.arcs"), "heading"), discriminant), "page");
        for (int arc = 0; arc < 4; arc++) {
            var swatch = Widgets.styled(new Region(), "swatch");
            swatch.setBackground(Background.fill(CanvasPen.colour(Palette.LIGHT.conic(arc))));
            kinds.add(Widgets.styled(new Label("", swatch), "strong"));
            kinds.get(arc).setId("arc-" + arc);
            equations.add(Widgets.paragraph(""));
            page.getChildren().add(new VBox(kinds.get(arc), equations.get(arc)));
        }
        var button = new MenuButton(TEXTS.get("export.surface"), new FontIcon(Feather.DOWNLOAD));
        button.getItems().addAll(exports(export));
        page.getChildren().addAll(Widgets.paragraph(TEXTS.get("surface.rule"), "muted"), button);
        return Widgets.scrolling(page);
    }

    private void build(boolean anew) {
        View view = model.view().get();
        if (view == View.CONE) {
            showCone();
        }
        view.transition().ifPresent(surface -> {
            var mesh = surface.mesh(model.fullness().get(), false);
            skin = List.of(Model.of(mesh, METAL).withOpacity(0.6));
            caption.setText(TEXTS.get(view.key() + ".caption"));
            cut(surface);
            if (anew) {
                look(mesh.bounds(), new Vec3(0.75, -1, 0.75));
            }
        });
    }

    private void look(Box box, Vec3 from) {
        pane().viewpoint().lookFrom(from, UP);
        pane().viewpoint().frame(box.grown(0.04 * box.diagonal()));
    }

    private void cut(Transition surface) {
        double height = model.height().get();
        List<Segment> section = model.section();
        List<Stroke> strokes = new ArrayList<>();
        List<Marker> markers = new ArrayList<>();
        for (int arc = 0; arc < section.size(); arc++) {
            Segment segment = section.get(arc);
            int colour = Palette.LIGHT.conic(arc);
            strokes.add(new Stroke(surface.guide(arc, model.fullness().get()), GUIDE, 1.2, false));
            strokes.add(new Stroke(
                    segment.points(ARC_PIECES).stream()
                            .map(point -> surface.lift(point, height))
                            .toList(),
                    colour,
                    4,
                    false));
            markers.add(new Marker(surface.lift(segment.guidePoint(), height), colour, String.valueOf(arc + 1)));
            SurfaceModel.ArcFacts facts = SurfaceModel.facts(segment);
            kinds.get(arc).setText((arc + 1) + ". " + facts.kind());
            equations.get(arc).setText(facts.equations());
        }
        for (int end = 0; end <= 1; end++) {
            int level = end;
            strokes.add(new Stroke(
                    surface.section(end, 0).stream()
                            .flatMap(arc -> arc.points(ARC_PIECES).stream())
                            .map(point -> surface.lift(point, level))
                            .toList(),
                    GUIDE,
                    2,
                    true));
        }
        discriminant.setText(TEXTS.get(
                "surface.discriminant", Equations.number(section.get(0).discriminant(), 3)));
        var plate = new MeshBuilder();
        plate.polygon(section.stream()
                .flatMap(arc -> arc.points(ARC_PIECES).stream().skip(1))
                .mapToInt(point -> plate.vertex(surface.lift(point, height)))
                .toArray());
        pane().setModels(Stream.concat(
                        skin.stream(), Stream.of(Model.of(plate.build(), PLATE).withOpacity(0.6)))
                .toList());
        pane().setStrokes(strokes);
        pane().setMarkers(markers);
    }

    private void showCone() {
        Optional<Conic> chosen = board.chosenConic();
        if (chosen.isEmpty()) {
            pane().setModels(List.of());
            pane().setStrokes(List.of());
            pane().setMarkers(List.of());
            caption.setText(board.state().get().message());
            return;
        }
        Conic conic = chosen.get();
        var cone = new ConeSection(conic);
        int colour = palette.getValue().conic(board.state().get().slots().get(board.chosenIndex()));
        var plane = new MeshBuilder();
        plane.polygon(cone.plane().stream().mapToInt(plane::vertex).toArray());
        var mesh = cone.cone();
        pane().setModels(List.of(
                Model.of(mesh, CONE).withOpacity(0.55),
                Model.of(plane.build(), colour).withOpacity(0.3)));
        List<Stroke> strokes = new ArrayList<>(List.of(new Stroke(cone.plane(), GUIDE, 1, true)));
        cone.curve().forEach(branch -> strokes.add(new Stroke(branch, colour, 4, false)));
        pane().setStrokes(strokes);
        pane().setMarkers(conic.foci().stream()
                .distinct()
                .map(focus -> new Marker(cone.lift(focus), colour, "F"))
                .toList());
        caption.setText(TEXTS.get("cone." + conic.type().key(), degrees(cone.tilt()), degrees(cone.halfAngle())));
        look(
                mesh.bounds().hull(plane.build().bounds()),
                conic.type() == Conic.Type.ELLIPSE ? new Vec3(0.8, -0.9, 0.4) : new Vec3(-1, -0.6, 0.15));
    }

    private static String degrees(double radians) {
        return Equations.number(Math.toDegrees(radians), 3);
    }
}
