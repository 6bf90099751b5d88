/** Rendering a scene, and sampling a field. */
@NullMarked
package org.isolab.render.trace;

import org.jspecify.annotations.NullMarked;
