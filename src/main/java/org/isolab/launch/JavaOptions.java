package org.isolab.launch;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.isolab.files.TextFiles;

/** The options that Isolab wants of Java. */
public final class JavaOptions {
    private static final int FIRST_TO_WARN_OF_UNSAFE = 24;

    private JavaOptions() {}

    /** Whether this Java was started with them. */
    public static boolean areInForce() {
        return Boolean.getBoolean("isolab.tuned");
    }

    /** Those of {@code assets/java.options}, and those that this version of Java needs to start without warnings. */
    public static List<String> all() throws IOException {
        List<String> options = new ArrayList<>();
        for (String line : TextFiles.resource("assets/java.options").split("\n", -1)) {
            if (line.startsWith("-")) {
                options.add(line.strip());
            }
        }
        if (Runtime.version().feature() >= FIRST_TO_WARN_OF_UNSAFE) {
            // JavaFX 21 loads native libraries and uses sun.misc.Unsafe.
            options.add("--sun-misc-unsafe-memory-access=allow");
            options.add("--enable-native-access=ALL-UNNAMED");
        }
        return options;
    }
}
