package org.isolab.text;

import java.util.Locale;

/** Makes Java behave as on a system with another locale, until it is closed. */
public final class SystemLocale implements AutoCloseable {
    private final Locale general = Locale.getDefault();
    private final Locale display = Locale.getDefault(Locale.Category.DISPLAY);
    private final Locale format = Locale.getDefault(Locale.Category.FORMAT);

    public SystemLocale(String tag) {
        Locale.setDefault(Locale.forLanguageTag(tag));
    }

    @Override
    public void close() {
        Locale.setDefault(general);
        Locale.setDefault(Locale.Category.DISPLAY, display);
        Locale.setDefault(Locale.Category.FORMAT, format);
    }
}
