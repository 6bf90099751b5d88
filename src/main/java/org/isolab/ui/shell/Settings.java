package org.isolab.ui.shell;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.isolab.files.FileException;

/** The user's preferences. Only what changed here is written back, so two open windows keep each other's. */
public final class Settings implements AutoCloseable {
    private final Path file;
    private final Properties values;
    private final Map<String, String> changed = new HashMap<>();
    private final Worker writer = new Worker("settings");

    public Settings(Path folder) {
        file = folder.resolve("settings.properties");
        values = PropertyFiles.read(file);
    }

    /** The user's data folder, which holds the settings and the saved work. */
    public Path folder() {
        return file.resolveSibling("");
    }

    public String get(String key, String otherwise) {
        return values.getProperty(key, otherwise);
    }

    public double number(String key, double otherwise) {
        try {
            double number = Double.parseDouble(get(key, ""));
            return Double.isFinite(number) ? number : otherwise;
        } catch (NumberFormatException unset) {
            return otherwise;
        }
    }

    public Optional<Path> path(String key) {
        return asPath(get(key, ""));
    }

    static Optional<Path> asPath(String stored) {
        try {
            return stored.isEmpty() ? Optional.empty() : Optional.of(Path.of(stored));
        } catch (InvalidPathException foreign) {
            return Optional.empty();
        }
    }

    /** A property that starts from the stored value and stores each new one. */
    public BooleanProperty flag(String key, boolean otherwise) {
        var flag = new SimpleBooleanProperty(Boolean.parseBoolean(get(key, String.valueOf(otherwise))));
        flag.addListener((property, old, value) -> put(key, value));
        return flag;
    }

    public void put(String key, Object value) {
        values.setProperty(key, value.toString());
        changed.put(key, value.toString());
        Map<String, String> snapshot = Map.copyOf(changed);
        writer.submit(() -> write(snapshot));
    }

    private void write(Map<String, String> snapshot) {
        Properties merged = PropertyFiles.read(file);
        merged.putAll(snapshot);
        try {
            PropertyFiles.write(file, merged);
        } catch (FileException readOnly) {
            // Preferences then last until the window closes, which is no reason to interrupt the user.
        }
    }

    @Override
    public void close() {
        writer.finish();
    }
}
