/** Measures how far a model and a mesh lie from each other. Lengths are in tolerances. */
@NullMarked
package org.isolab.compress.gauge;

import org.jspecify.annotations.NullMarked;
