package org.isolab.language;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A definition or a call, as it is written.
 *
 * @param name what is defined; null in a call
 * @param parameters null unless a function is defined
 */
record Statement(@Nullable Expr name, @Nullable List<Expr> parameters, Expr body) {}
