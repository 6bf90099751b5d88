package org.isolab.packaging;

import java.util.Locale;

/** The systems for which JavaFX has native libraries. */
enum Platform {
    WINDOWS("windows", "win"),
    MAC_INTEL("macos-intel", "mac"),
    MAC_ARM("macos-arm", "mac-aarch64"),
    LINUX("linux", "linux");

    final String label;

    /** The classifier of JavaFX's jars. */
    final String classifier;

    Platform(String label, String classifier) {
        this.label = label;
        this.classifier = classifier;
    }

    static Platform current() {
        String name = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        if (name.startsWith("mac")) {
            return System.getProperty("os.arch").equals("aarch64") ? MAC_ARM : MAC_INTEL;
        }
        return name.startsWith("windows") ? WINDOWS : LINUX;
    }
}
