package org.isolab.measure;

import org.isolab.text.Texts;

/** Points mark no region that can be measured. The message says why, and is fit to show to the user. */
public final class RegionException extends Exception {
    private static final long serialVersionUID = 1L;

    RegionException(String key, Object... arguments) {
        super(Texts.of("measure").get(key, arguments));
    }
}
