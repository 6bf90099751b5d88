/** Finds pairs of works that are alike. It knows nothing of scores. */
@NullMarked
package org.isolab.grading.likeness;

import org.jspecify.annotations.NullMarked;
