package org.isolab.files;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;

/** The folder for the user's settings and saved work. It may not exist yet; {@link AtomicFiles} creates it. */
public final class UserFolder {
    private UserFolder() {}

    /** The system property {@code isolab.home}, else {@code ISOLAB_HOME}, else the system's place for such data. */
    public static Path path() {
        String chosen = System.getProperty("isolab.home", "");
        return chosen.isEmpty()
                ? on(System.getProperty("os.name"), Path.of(System.getProperty("user.home")), System.getenv())
                : Path.of(chosen);
    }

    /** The folder for what can be made again. It stays on this computer, where the other may roam with the user. */
    public static Path cache() {
        Path home = Path.of(System.getProperty("user.home"));
        Map<String, String> environment = System.getenv();
        String name = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        if (!System.getProperty("isolab.home", environment.getOrDefault("ISOLAB_HOME", ""))
                .isBlank()) {
            return path().resolve("cache");
        }
        if (name.startsWith("windows")) {
            return variable(environment, "LOCALAPPDATA", home.resolve("AppData/Local"))
                    .resolve("Isolab/Cache");
        }
        return name.startsWith("mac")
                ? home.resolve("Library/Caches/Isolab")
                : variable(environment, "XDG_CACHE_HOME", home.resolve(".cache"))
                        .resolve("isolab");
    }

    static Path on(String system, Path home, Map<String, String> environment) {
        String name = system.toLowerCase(Locale.ROOT);
        Path usual;
        if (name.startsWith("windows")) {
            usual = variable(environment, "APPDATA", home.resolve("AppData/Roaming"))
                    .resolve("Isolab");
        } else if (name.startsWith("mac")) {
            usual = home.resolve("Library/Application Support/Isolab");
        } else {
            usual = variable(environment, "XDG_DATA_HOME", home.resolve(".local/share"))
                    .resolve("isolab");
        }
        return variable(environment, "ISOLAB_HOME", usual);
    }

    private static Path variable(Map<String, String> environment, String name, Path otherwise) {
        String value = environment.getOrDefault(name, "");
        return value.isBlank() ? otherwise : Path.of(value);
    }
}
