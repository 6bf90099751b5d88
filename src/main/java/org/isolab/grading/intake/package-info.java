/** Finds each student's work in folders and archives. Nothing is unpacked to disk. */
@NullMarked
package org.isolab.grading.intake;

import org.jspecify.annotations.NullMarked;
