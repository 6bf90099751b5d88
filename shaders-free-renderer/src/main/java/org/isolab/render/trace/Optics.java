package org.isolab.render.trace;

/** The laws of Snell and Fresnel. A ratio is the index of refraction that light leaves over the one that it enters. */
final class Optics {
    private Optics() {}

    /** The cosine of the angle of refraction, or 0 for total internal reflection. */
    static double refractedCosine(double cosine, double ratio) {
        double squared = 1 - ratio * ratio * (1 - cosine * cosine);
        return ratio == 1 ? cosine : squared > 0 ? Math.sqrt(squared) : 0;
    }

    /** The share of unpolarized light that is reflected. */
    static double reflectance(double cosine, double refractedCosine, double ratio) {
        if (ratio == 1 || refractedCosine == 0) {
            return ratio == 1 ? 0 : 1;
        }
        double across = (ratio * cosine - refractedCosine) / (ratio * cosine + refractedCosine);
        double along = (cosine - ratio * refractedCosine) / (cosine + ratio * refractedCosine);
        return 0.5 * (across * across + along * along);
    }
}
