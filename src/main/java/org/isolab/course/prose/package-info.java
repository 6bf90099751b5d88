/** A lesson's text: Markdown with formulas in LaTeX. */
@NullMarked
package org.isolab.course.prose;

import org.jspecify.annotations.NullMarked;
