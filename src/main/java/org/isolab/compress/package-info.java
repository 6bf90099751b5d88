/** Turns a closed mesh into a few quadrics with perturbations, within a measured tolerance. */
@NullMarked
package org.isolab.compress;

import org.jspecify.annotations.NullMarked;
