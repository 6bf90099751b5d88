package org.isolab.render.tape.ball;

import org.isolab.render.field.Interval;
import org.isolab.render.scene.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * A field that all threads may evaluate. A formula of signs stands for a solid: its gradients are of unit length, and
 * the values that come with them estimate the depth below the nearest face.
 */
public interface Formula {
    /** Holds every value over the cube. */
    Interval range(Vec3 centre, double half);

    /** A shorter formula that holds within the cube, or null if the sign is proven not to change there. */
    @Nullable
    Formula crossing(Vec3 centre, double half);

    /** How many separate tests decide a formula of signs. */
    int faces();

    /** Whether every test is of a polynomial of degree two at most. */
    boolean isQuadratic();

    void values(Batch batch);

    /** Gives the values that come with gradients, which are quicker for many points close together. */
    void survey(Batch batch);

    /** Gives values as well. */
    void gradients(Batch batch);
}
