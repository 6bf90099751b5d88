/** The ways to find a model for a mesh. Lengths are in tolerances. */
@NullMarked
package org.isolab.compress.fit;

import org.jspecify.annotations.NullMarked;
