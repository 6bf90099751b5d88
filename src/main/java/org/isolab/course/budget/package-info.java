/** Limits on marking that count work, so that a score never depends on the machine. */
@NullMarked
package org.isolab.course.budget;

import org.jspecify.annotations.NullMarked;
