package org.isolab.compress.model;

/** A model in its place: all that an .isoq file holds. */
public record Compressed(Frame frame, Model model) {
    /** The same solid as an ordinary scene. */
    public String sceneText() {
        return SceneText.of(this);
    }
}
