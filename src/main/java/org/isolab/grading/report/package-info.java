/** Pages for the instructor and the students, and Gradescope's files. */
@NullMarked
package org.isolab.grading.report;

import org.jspecify.annotations.NullMarked;
