package org.isolab.grading.intake;

import java.io.IOException;
import org.isolab.text.Texts;

/** What one archive, with all the archives inside it, may still hold. Bytes are counted as they are unpacked. */
final class Allowance {
    static final int MEGABYTE = 1 << 20;

    private static final Texts TEXTS = Texts.of("grading");

    private final int mostEntries;
    private final int mostMegabytes;
    private long entries;
    private long bytes;

    /** An archive holds more than it may. */
    static final class Exceeded extends IOException {
        private static final long serialVersionUID = 1L;

        Exceeded(String key, int limit) {
            super(TEXTS.get(key, limit));
        }
    }

    private Allowance(int mostEntries, int mostMegabytes) {
        this.mostEntries = mostEntries;
        this.mostMegabytes = mostMegabytes;
    }

    static Allowance ofClass() {
        return new Allowance(50_000, 2048);
    }

    static Allowance ofStudent() {
        return new Allowance(2_000, 64);
    }

    /** Far more than the list of that many entries takes. */
    long directoryBytes() {
        return 512L * mostEntries;
    }

    Exceeded tooMany() {
        return new Exceeded("zip.entries", mostEntries);
    }

    void takeEntries(int count) throws Exceeded {
        entries += count;
        if (entries > mostEntries) {
            throw tooMany();
        }
    }

    void takeBytes(long count) throws Exceeded {
        bytes += count;
        if (bytes > (long) mostMegabytes * MEGABYTE) {
            throw new Exceeded("zip.size", mostMegabytes);
        }
    }
}
