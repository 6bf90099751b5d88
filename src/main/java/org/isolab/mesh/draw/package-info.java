/** What a mesh view shows, and a way to draw it without a window or a graphics card. */
@NullMarked
package org.isolab.mesh.draw;

import org.jspecify.annotations.NullMarked;
