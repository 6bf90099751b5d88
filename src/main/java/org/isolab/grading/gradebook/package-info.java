/** Spreadsheets: the class's own, and those of Moodle and Canvas, filled in. */
@NullMarked
package org.isolab.grading.gradebook;

import org.jspecify.annotations.NullMarked;
