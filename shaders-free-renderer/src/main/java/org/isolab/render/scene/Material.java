package org.isolab.render.scene;

/** How a surface answers light. Immutable: start from {@link #of} and change what differs. */
public final class Material {
    /** What a solid is made of when nothing is said. */
    public static final Material DEFAULT = of(Paint.of(Color.ofSrgb(0xE8A33D)));

    private final Paint paint;
    private final double reflect;
    private final double transparency;
    private final double ior;
    private final double shine;
    private final double glow;

    private Material(Paint paint, double reflect, double transparency, double ior, double shine, double glow) {
        if (!(ior > 0) || Double.isInfinite(ior)) {
            throw new IllegalArgumentException("ior must be above 0, not " + ior);
        }
        this.paint = paint;
        this.reflect = share("reflect", reflect);
        this.transparency = share("transparency", transparency);
        this.ior = ior;
        this.shine = share("shine", shine);
        this.glow = share("glow", glow);
    }

    /** An opaque material with ior 1.5 and shine 0.5 that neither mirrors nor glows. */
    public static Material of(Paint paint) {
        return new Material(paint, 0, 0, 1.5, 0.5, 0);
    }

    public Paint paint() {
        return paint;
    }

    /** The share of light that is mirrored, from 0 to 1. */
    public double reflect() {
        return reflect;
    }

    /** The share of the rest that meets glass, from 0 to 1. */
    public double transparency() {
        return transparency;
    }

    /** The index of refraction, above 0. */
    public double ior() {
        return ior;
    }

    /** The strength of highlights, from 0 to 1. */
    public double shine() {
        return shine;
    }

    /** The share of the colour that shows unlit, from 0 to 1. */
    public double glow() {
        return glow;
    }

    public Material withPaint(Paint value) {
        return new Material(value, reflect, transparency, ior, shine, glow);
    }

    public Material withReflect(double value) {
        return new Material(paint, value, transparency, ior, shine, glow);
    }

    public Material withTransparency(double value) {
        return new Material(paint, reflect, value, ior, shine, glow);
    }

    public Material withIor(double value) {
        return new Material(paint, reflect, transparency, value, shine, glow);
    }

    public Material withShine(double value) {
        return new Material(paint, reflect, transparency, ior, value, glow);
    }

    public Material withGlow(double value) {
        return new Material(paint, reflect, transparency, ior, shine, value);
    }

    private static double share(String name, double value) {
        if (!(value >= 0 && value <= 1)) {
            throw new IllegalArgumentException(name + " must be from 0 to 1, not " + value);
        }
        return value;
    }
}
