/** Finds what a scene uses by its effect: a thing counts if the picture changes without it. */
@NullMarked
package org.isolab.course.effect;

import org.jspecify.annotations.NullMarked;
