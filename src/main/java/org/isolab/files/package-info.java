/** Reading and writing users' files. */
@NullMarked
package org.isolab.files;

import org.jspecify.annotations.NullMarked;
