package org.isolab.measure;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.isolab.text.Texts;

/** What one unit of a mesh stands for. Mesh files do not say. */
public enum Units {
    UNKNOWN(Double.NaN),
    MM(0.1),
    CM(1),
    M(100),
    IN(2.54);

    private static final Texts TEXTS = Texts.of("measure");

    private final double centimetres;

    Units(double centimetres) {
        this.centimetres = centimetres;
    }

    public static Optional<Units> named(String key) {
        return Arrays.stream(values())
                .filter(units -> units.key().equalsIgnoreCase(key))
                .findFirst();
    }

    /** Its name in commands and files. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Its symbol for a length (1), an area (2) or a volume (3). */
    public String symbol(int power) {
        return TEXTS.get("units." + key()) + List.of("", "²", "³").get(power - 1);
    }

    /** NaN if the units are unknown. */
    public double millilitres(double volume) {
        return volume * Math.pow(centimetres, 3);
    }
}
