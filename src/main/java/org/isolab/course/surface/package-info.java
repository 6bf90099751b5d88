/** Tells whether a surface is trivial, and whether two are the same, however they are written. */
@NullMarked
package org.isolab.course.surface;

import org.jspecify.annotations.NullMarked;
