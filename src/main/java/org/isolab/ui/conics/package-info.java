/** The Conics tab: the board, the player, the student's tools and the surfaces. */
@NullMarked
package org.isolab.ui.conics;

import org.jspecify.annotations.NullMarked;
