/** What a picture shows: solids with materials, lights, grounds and a camera. */
@NullMarked
package org.isolab.render.scene;

import org.jspecify.annotations.NullMarked;
