package org.isolab.mesh.draw;

import java.util.function.Consumer;
import org.isolab.mesh.Mesh;
import org.isolab.mesh.TriangleTree;
import org.jspecify.annotations.Nullable;

/** A mesh and its looks. Immutable; those made from one another share what is worked out from the mesh. */
public final class Model {
    /** A lifted model, a wireframe and a stroke are drawn at this share of their depth, once, twice and three times. */
    public static final double LIFT = 0.999;

    private final Shape shape;
    private int rgb;
    private int @Nullable [] faceColors;
    private double[] values = {};
    private @Nullable ColorScale scale;
    private double opacity = 1;
    private boolean pickable = true;
    private boolean lifted;

    private static final class Shape {
        private final Mesh mesh;
        private @Nullable Normals normals;
        private @Nullable TriangleTree tree;

        Shape(Mesh mesh) {
            this.mesh = mesh;
        }

        synchronized Normals normals() {
            normals = normals == null ? new Normals(mesh) : normals;
            return normals;
        }

        synchronized TriangleTree tree() {
            tree = tree == null ? new TriangleTree(mesh) : tree;
            return tree;
        }
    }

    private Model(Shape shape, int rgb) {
        this.shape = shape;
        this.rgb = rgb & 0xffffff;
    }

    /** Colours are 0xRRGGBB. */
    public static Model of(Mesh mesh, int rgb) {
        return new Model(new Shape(mesh), rgb);
    }

    public Model withColor(int color) {
        return changed(copy -> copy.rgb = color & 0xffffff);
    }

    /** A colour for each triangle. */
    public Model withFaceColors(int[] colors) {
        return changed(copy -> {
            copy.faceColors = colors;
            copy.scale = null;
        });
    }

    /** A value for each vertex, shown by a colour map. */
    public Model withValues(double[] perVertex, ColorScale colors) {
        return changed(copy -> {
            copy.values = perVertex;
            copy.scale = colors;
            copy.faceColors = null;
        });
    }

    public Model withOpacity(double share) {
        return changed(copy -> copy.opacity = share);
    }

    /** Clicks pass through it, and it hides no marker. */
    public Model unpickable() {
        return changed(copy -> copy.pickable = false);
    }

    /** It shows over another model that lies in the same surface. */
    public Model lifted() {
        return changed(copy -> copy.lifted = true);
    }

    /** Does now what showing and picking would do later. For a large mesh, call it off the window's thread. */
    public Model prepared() {
        shape.normals();
        if (pickable) {
            shape.tree();
        }
        return this;
    }

    private Model changed(Consumer<Model> change) {
        Model copy = new Model(shape, rgb);
        copy.faceColors = faceColors;
        copy.values = values;
        copy.scale = scale;
        copy.opacity = opacity;
        copy.pickable = pickable;
        copy.lifted = lifted;
        change.accept(copy);
        return copy;
    }

    public Mesh mesh() {
        return shape.mesh;
    }

    public Normals normals() {
        return shape.normals();
    }

    public TriangleTree tree() {
        return shape.tree();
    }

    public int rgb() {
        return rgb;
    }

    public boolean hasFaceColors() {
        return faceColors != null;
    }

    public int color(int triangle) {
        return faceColors == null ? rgb : faceColors[triangle] & 0xffffff;
    }

    /** Null unless the vertices have values. */
    public @Nullable ColorMap colorMap() {
        return scale == null ? null : scale.map();
    }

    /** A vertex's place on the colour map. */
    public double share(int vertex) {
        return scale == null ? 0 : scale.share(values[vertex]);
    }

    public double opacity() {
        return opacity;
    }

    public boolean isPickable() {
        return pickable;
    }

    public boolean isLifted() {
        return lifted;
    }
}
