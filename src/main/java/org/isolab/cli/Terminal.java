package org.isolab.cli;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Properties;

/** What the standard streams lead to. */
final class Terminal {
    private Terminal() {}

    /**
     * The encoding for {@code stdout} or {@code stderr}. It is UTF-8, but for the console of Windows, which shows only
     * its own code page. Java tells that page by a property, which for a file or a pipe is absent or the system's.
     */
    static Charset charset(String stream, Properties system) {
        String page = system.getProperty("sun." + stream + ".encoding");
        if (page == null) {
            page = system.getProperty(stream + ".encoding", "");
            page = page.equals(system.getProperty("native.encoding")) ? "" : page;
        }
        boolean isConsole = system.getProperty("os.name", "").startsWith("Windows") && !page.isEmpty();
        return isConsole && Charset.isSupported(page) ? Charset.forName(page) : StandardCharsets.UTF_8;
    }
}
