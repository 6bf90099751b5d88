/** What a mesh is compressed into, and its two stored forms. Lengths are in tolerances. */
@NullMarked
package org.isolab.compress.model;

import org.jspecify.annotations.NullMarked;
