/** A whole class at once: marking it safely, and the instructor's changes to the marks. */
@NullMarked
package org.isolab.grading;

import org.jspecify.annotations.NullMarked;
