package org.isolab.render.trace;

/** Hears from the rendering threads as a picture grows, and can stop them. */
@FunctionalInterface
public interface Progress {
    /**
     * Returns false to cancel.
     *
     * @param share of the picture that is done, from 0 to 1
     */
    boolean proceed(double share);
}
