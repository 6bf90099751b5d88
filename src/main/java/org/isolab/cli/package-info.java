/** The commands: a thin front end that needs no display. */
@NullMarked
package org.isolab.cli;

import org.jspecify.annotations.NullMarked;
