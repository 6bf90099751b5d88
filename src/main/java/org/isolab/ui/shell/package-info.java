/** What every tab shares: the frame, menus, columns, dialogs, settings and saved work. */
@NullMarked
package org.isolab.ui.shell;

import org.jspecify.annotations.NullMarked;
