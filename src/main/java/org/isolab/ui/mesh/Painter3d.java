package org.isolab.ui.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.AmbientLight;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.PerspectiveCamera;
import javafx.scene.PointLight;
import javafx.scene.SceneAntialiasing;
import javafx.scene.SubScene;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.CullFace;
import javafx.scene.shape.DrawMode;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.TriangleMesh;
import javafx.scene.transform.Affine;
import javafx.scene.transform.Scale;
import org.fxyz3d.utils.CameraTransformer;
import org.isolab.mesh.Frame;
import org.isolab.mesh.draw.ColorMap;
import org.isolab.mesh.draw.Eye;
import org.isolab.mesh.draw.Lamp;
import org.isolab.mesh.draw.Model;
import org.isolab.mesh.draw.Raster;
import org.isolab.mesh.draw.Stroke;
import org.isolab.render.scene.Vec3;

/** Draws with the graphics card. The camera and its lamps stand still, and each model is turned before them. */
final class Painter3d implements Painter {
    /** The point looked at is this far from the camera, whatever the models' units. */
    private static final double DISTANCE = 100;

    private static final double FAR_LAMP = 1e5;

    private final PerspectiveCamera camera = new PerspectiveCamera(true);
    private final Group opaque = new Group();
    private final Group clear = new Group();
    private final MeshView ribbons = new MeshView();
    private final SubScene scene;
    private Map<Model, Exhibit> exhibits = new HashMap<>();

    /** A model's nodes. */
    private static final class Exhibit {
        private final ModelNode surface;
        private final MeshView wires = new MeshView();
        private final CameraTransformer surfaceTurn = new CameraTransformer(CameraTransformer.RotateOrder.YXZ);
        private final CameraTransformer wiresTurn = new CameraTransformer(CameraTransformer.RotateOrder.YXZ);
        private final Group node = new Group(surfaceTurn, wiresTurn);

        Exhibit(Model model) {
            surface = new ModelNode(model);
            wires.setDrawMode(DrawMode.LINE);
            wires.setCullFace(CullFace.NONE);
            wires.setMaterial(new PhongMaterial(Colors.of(ColorMap.mix(model.rgb(), Raster.WIRE_COLOR, 0.6))));
            surfaceTurn.getChildren().add(surface);
            wiresTurn.getChildren().add(wires);
            wiresTurn.getTransforms().add(0, new Scale(Model.LIFT, Model.LIFT, Model.LIFT));
            if (model.isLifted()) {
                node.getTransforms().add(new Scale(Model.LIFT, Model.LIFT, Model.LIFT));
            }
        }

        void turnTo(Eye eye, boolean wireframe) {
            wires.setMesh(wireframe ? surface.getMesh() : null);
            Frame base = eye.base();
            Vec3 offset = base.local(surface.centre).times(DISTANCE / eye.distance());
            double scale = surface.size * DISTANCE / eye.distance();
            // JavaFX's y points down, and its z away from the camera.
            Vec3 x = base.across().times(scale);
            Vec3 y = base.along().times(-scale);
            Vec3 z = base.normal().times(-scale);
            var placing = new Affine(
                    x.x(),
                    x.y(),
                    x.z(),
                    offset.x(),
                    y.x(),
                    y.y(),
                    y.z(),
                    -offset.y(),
                    z.x(),
                    z.y(),
                    z.z(),
                    -offset.z());
            for (CameraTransformer turn : List.of(surfaceTurn, wiresTurn)) {
                turn.getChildren().get(0).getTransforms().setAll(placing);
                turn.setRotate(Math.toDegrees(eye.pitch()), Math.toDegrees(eye.yaw()), 0);
                turn.setTz(DISTANCE);
            }
        }
    }

    Painter3d() {
        var root = new Group(new AmbientLight(Color.gray(Lamp.AMBIENT)), opaque, ribbons, clear);
        for (Lamp lamp : Lamp.RIG) {
            var light = new PointLight(Color.gray(lamp.strength()));
            light.setTranslateX(FAR_LAMP * lamp.direction().x());
            light.setTranslateY(-FAR_LAMP * lamp.direction().y());
            light.setTranslateZ(-FAR_LAMP * lamp.direction().z());
            root.getChildren().add(light);
        }
        ribbons.setCullFace(CullFace.NONE);
        scene = new SubScene(root, 1, 1, true, SceneAntialiasing.BALANCED);
        scene.setCamera(camera);
        camera.setFieldOfView(Eye.FIELD_OF_VIEW);
    }

    @Override
    public Node node() {
        return scene;
    }

    @Override
    public void paint(Sight sight, Runnable shown) {
        Eye eye = sight.eye();
        scene.setWidth(sight.width());
        scene.setHeight(sight.height());
        scene.setFill(Colors.of(sight.background()));
        camera.setVerticalFieldOfView(sight.height() <= sight.width());
        camera.setNearClip(DISTANCE * eye.near() / eye.distance());
        camera.setFarClip(DISTANCE * (3 + 4 * eye.subject().diagonal() / eye.distance()));
        Map<Model, Exhibit> kept = new HashMap<>();
        List<Node> opaqueNodes = new ArrayList<>();
        List<Node> clearNodes = new ArrayList<>();
        for (Model model : sight.models()) {
            if (model.mesh().triangleCount() > 0 && !kept.containsKey(model)) {
                Exhibit exhibit = exhibits.computeIfAbsent(model, Exhibit::new);
                kept.put(model, exhibit);
                exhibit.turnTo(eye, sight.wireframe());
                (model.opacity() < 1 ? clearNodes : opaqueNodes).add(exhibit.node);
            }
        }
        exhibits = kept;
        opaque.getChildren().setAll(opaqueNodes);
        clear.getChildren().setAll(clearNodes);
        drawStrokes(sight);
        shown.run();
    }

    /** JavaFX has no wide lines, so each piece is a ribbon that faces the camera. */
    private void drawStrokes(Sight sight) {
        var mesh = new TriangleMesh();
        int[] colors = sight.strokes().stream()
                .mapToInt(Stroke::rgb)
                .distinct()
                .sorted()
                .toArray();
        double pixel = 1 / Eye.focalLength(sight.width(), sight.height());
        double scale = Math.pow(Model.LIFT, 3) * DISTANCE / sight.eye().distance();
        for (Stroke stroke : sight.strokes()) {
            int color = Arrays.binarySearch(colors, stroke.rgb());
            stroke.forEachPiece(
                    sight.eye(),
                    (from, to) ->
                            addRibbon(mesh, from.times(scale), to.times(scale), pixel * stroke.pixelsWide(), color));
        }
        if (mesh.getFaces().size() == 0) {
            ribbons.setMesh(null);
            return;
        }
        var material = new PhongMaterial(Color.BLACK);
        material.setSelfIlluminationMap(ModelNode.swatches(colors, mesh));
        ribbons.setMaterial(material);
        ribbons.setMesh(mesh);
    }

    /** The width is an angle. */
    private static void addRibbon(TriangleMesh mesh, Vec3 from, Vec3 to, double width, int color) {
        Vec3 along =
                to.times(-1 / to.z()).minus(from.times(-1 / from.z())).unit().times(width / 2);
        if (!along.isFinite()) {
            return;
        }
        int first = mesh.getPoints().size() / 3;
        for (int corner = 0; corner < 4; corner++) {
            Vec3 end = corner < 2 ? from : to;
            Vec3 aside = new Vec3(-along.y(), along.x(), 0).times(corner % 2 == 0 ? 1 : -1);
            Vec3 place =
                    end.minus(aside.plus(along.times(corner < 2 ? -0.5 : 0.5)).times(end.z()));
            mesh.getPoints().addAll((float) place.x(), (float) -place.y(), (float) -place.z());
        }
        mesh.getFaces()
                .addAll(
                        first, color, first + 1, color, first + 2, color, first + 2, color, first + 1, color, first + 3,
                        color);
        mesh.getFaceSmoothingGroups().addAll(0, 0);
    }
}
