package org.isolab.preview;

import org.isolab.language.Program;
import org.isolab.render.scene.Camera;
import org.isolab.render.trace.Renderer;

/**
 * A scene that is ready to show.
 *
 * @param home the scene's own camera, or else one that frames its solids
 */
public record Exhibit(Renderer renderer, Camera home, boolean hasOwnCamera) {
    /** Compiles and frames the scene, which is too slow for the window's thread. */
    public static Exhibit of(Program program) {
        Renderer renderer = program.renderer();
        return new Exhibit(renderer, renderer.camera(), program.scene().camera() != null);
    }
}
