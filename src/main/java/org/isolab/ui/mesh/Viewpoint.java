package org.isolab.ui.mesh;

import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.isolab.mesh.draw.Eye;
import org.isolab.render.scene.Box;
import org.isolab.render.scene.Vec3;

/** Where a mesh view looks from. Views that share one move together. */
public final class Viewpoint {
    private static final Vec3 USUAL_SIDE = new Vec3(0.5, -0.74, 0.45);

    private Eye home = Eye.framing(Box.cube(1), USUAL_SIDE, new Vec3(0, 0, 1));
    private final ObjectProperty<Eye> eye = new SimpleObjectProperty<>(home);

    public ObjectProperty<Eye> eye() {
        return eye;
    }

    /** Shows all of a box, from the present side. */
    public void frame(Box box) {
        home = home.framing(box);
        eye.set(eye.get().framing(box));
    }

    /** Shows the box that was last framed from another side. */
    public void lookFrom(Vec3 towardsCamera, Vec3 up) {
        show(Eye.framing(home.subject(), towardsCamera, up));
    }

    /** Goes to a view, which becomes the one that {@link #reset} returns to. */
    public void show(Eye view) {
        home = view;
        eye.set(view);
    }

    /** Undoes the user's turning, moving and zooming. */
    public void reset() {
        eye.set(home);
    }

    void change(UnaryOperator<Eye> move) {
        eye.set(move.apply(eye.get()));
    }
}
