/**
 * The maximum of a field over a ball, which has no formula. Internal to the renderer.
 *
 * <p>Where only its sign matters, it is the radius less the distance to the solid. {@link Skin} covers the surface
 * with curved patches and creases, {@link Nearness} finds the nearest, and {@link SignedDistance} bounds the distance
 * along a ray. Where its value matters, {@link Summit} climbs to it and {@link ValueGrid} keeps what was found.
 *
 * <p>Everything is built on first use, cell by cell, and each cell depends on its place alone, so results do not depend
 * on the order of questions or on the number of threads.
 */
@NullMarked
package org.isolab.render.tape.ball;

import org.jspecify.annotations.NullMarked;
