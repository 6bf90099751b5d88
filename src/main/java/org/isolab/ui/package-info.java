/** Opens the window and lists its tabs. */
@NullMarked
package org.isolab.ui;

import org.jspecify.annotations.NullMarked;
