/** The synthetic construction of the conics that meet five conditions. */
@NullMarked
package org.isolab.conic.solver;

import org.jspecify.annotations.NullMarked;
