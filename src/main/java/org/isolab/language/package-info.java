/**
 * The scene language. Text becomes lexemes, statements, a graph of {@link org.isolab.language.Term terms} and at last a
 * scene; start at {@link org.isolab.language.Program#parse}. Nothing here recurses over a chain of operations, so the
 * length of a scene never meets the size of a thread's stack.
 */
@NullMarked
package org.isolab.language;

import org.jspecify.annotations.NullMarked;
