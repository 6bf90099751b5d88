/** Judges constructions by replaying them on shaken givens. */
@NullMarked
package org.isolab.course.conics;

import org.jspecify.annotations.NullMarked;
