package org.isolab.ui.shell;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** What a tab leaves to the one that is built in its place when the language changes. */
public final class Keepsakes {
    private final Map<String, Object> left = new HashMap<>();

    public void leave(String key, Object thing) {
        left.put(key, thing);
    }

    /** Gives a thing once. */
    public <T> Optional<T> take(String key, Class<T> type) {
        return Optional.ofNullable(left.remove(key)).map(type::cast);
    }
}
