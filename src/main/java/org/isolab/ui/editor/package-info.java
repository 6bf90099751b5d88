/** The editor of scene texts. */
@NullMarked
package org.isolab.ui.editor;

import org.jspecify.annotations.NullMarked;
