package org.isolab.ui.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import javafx.scene.image.Image;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.CullFace;
import javafx.scene.shape.TriangleMesh;
import javafx.scene.shape.VertexFormat;
import org.fxyz3d.scene.paint.Palette;
import org.fxyz3d.shapes.primitives.TexturedMesh;
import org.isolab.mesh.draw.ColorMap;
import org.isolab.mesh.draw.Model;
import org.isolab.render.scene.Vec3;

/** A model as an FXyz3D mesh. Its points are taken from its centre and divided by its size, so that floats hold them. */
final class ModelNode extends TexturedMesh {
    private static final int SHADES = 256;

    final Vec3 centre;
    final double size;

    private final Model model;

    ModelNode(Model model) {
        this.model = model;
        centre = model.mesh().bounds().centre();
        size = Math.max(model.mesh().bounds().diagonal(), Double.MIN_NORMAL);
        setCullFace(CullFace.NONE);
        updateMesh();
    }

    /** The normals are given, because JavaFX is slow to find them and would round every crease. */
    @Override
    protected void updateMesh() {
        var triangles = new TriangleMesh(VertexFormat.POINT_NORMAL_TEXCOORD);
        double[] positions = model.mesh().positions();
        float[] points = new float[positions.length];
        for (int index = 0; index < points.length; index++) {
            points[index] = (float) ((positions[index] - centre.get(index % 3)) / size);
        }
        triangles.getPoints().setAll(points);
        triangles.getNormals().setAll(model.normals().vectors());
        IntUnaryOperator texel = paint(triangles);
        int[] corners = model.mesh().corners();
        int[] normals = model.normals().ofCorner();
        int[] faces = new int[3 * corners.length];
        for (int corner = 0; corner < corners.length; corner++) {
            faces[3 * corner] = corners[corner];
            faces[3 * corner + 1] = normals[corner];
            faces[3 * corner + 2] = texel.applyAsInt(corner);
        }
        triangles.getFaces().setAll(faces);
        setMesh(triangles);
    }

    /** JavaFX colours a mesh only by a texture. Returns each corner's place in it. */
    private IntUnaryOperator paint(TriangleMesh triangles) {
        ColorMap map = model.colorMap();
        boolean plain = map == null && !model.hasFaceColors();
        // JavaFX blends a material as if its colour were already multiplied by its opacity.
        var material = new PhongMaterial(
                Colors.of(plain ? model.rgb() : 0xffffff).deriveColor(0, 1, model.opacity(), model.opacity()));
        setMaterial(material);
        if (map != null) {
            var ramp = new WritableImage(SHADES, 1);
            for (int shade = 0; shade < SHADES; shade++) {
                ramp.getPixelWriter().setColor(shade, 0, Colors.of(map.at(shade / (SHADES - 1.0))));
                // Clear of the ends, where a texture wraps round.
                triangles.getTexCoords().addAll(0.02f + 0.96f * shade / (SHADES - 1), 0.5f);
            }
            material.setDiffuseMap(ramp);
            return corner ->
                    (int) Math.round((SHADES - 1) * model.share(model.mesh().corners()[corner]));
        }
        if (plain) {
            triangles.getTexCoords().setAll(0, 0);
            return corner -> 0;
        }
        int[] colors = IntStream.range(0, model.mesh().triangleCount())
                .map(model::color)
                .distinct()
                .sorted()
                .toArray();
        material.setDiffuseMap(swatches(colors, triangles));
        return corner -> Arrays.binarySearch(colors, model.color(corner / 3));
    }

    /** A texture with a texel for each colour. The mesh gets their places, in the same order. */
    static Image swatches(int[] colors, TriangleMesh triangles) {
        List<Color> listed = Arrays.stream(colors).mapToObj(Colors::of).toList();
        var palette = new Palette(colors.length, new Palette.ListColorPalette(listed));
        Image texture = palette.createPalette(false);
        IntStream.range(0, colors.length)
                .forEach(index -> palette.getTextureLocation(index)
                        .forEach(place -> triangles.getTexCoords().addAll((float) place)));
        return texture;
    }
}
