package org.isolab.packaging;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.isolab.files.AtomicFiles;

/** Joins the application and its libraries in one jar. */
final class MergedJar {
    static final String SERVICES = "META-INF/services/";

    /** What describes a jar of its own, or serves other tools. */
    private static final Pattern LEFT_OUT =
            Pattern.compile("(.*/)?module-info\\.class|META-INF/(MANIFEST\\.MF|INDEX\\.LIST|[^/]*\\.(SF|RSA|DSA)"
                    + "|(maven|substrate|native-image|proguard|versions/\\d+/OSGI-INF)/.*)");

    /** A library's own licence or notice, which has the same name in many. */
    private static final Pattern LEGAL = Pattern.compile("META-INF/[^/]*(LICENSE|NOTICE|COPYING)[^/]*");

    private final ZipArchiveOutputStream out;
    private final Map<String, Long> checksums = new HashMap<>();
    private final Map<String, String> services = new TreeMap<>();

    private MergedJar(ZipArchiveOutputStream out) {
        this.out = out;
    }

    /** The first part gives the manifest. Where two hold the same name with different contents, it fails. */
    static void write(List<Path> parts, Path jar) throws IOException {
        AtomicFiles.write(jar, stream -> {
            try (var out = new ZipArchiveOutputStream(stream)) {
                var merged = new MergedJar(out);
                merged.putManifest(parts.get(0));
                for (Path part : parts) {
                    merged.add(part);
                }
                merged.putServices();
            }
        });
    }

    private void putManifest(Path application) throws IOException {
        try (var jar = new JarFile(application.toFile())) {
            Manifest manifest = jar.getManifest();
            manifest.getMainAttributes().remove(Attributes.Name.CLASS_PATH);
            manifest.getMainAttributes().put(Attributes.Name.MULTI_RELEASE, "true");
            out.putArchiveEntry(new ZipArchiveEntry(JarFile.MANIFEST_NAME));
            manifest.write(out);
            out.closeArchiveEntry();
        }
    }

    private void add(Path part) throws IOException {
        try (ZipFile jar = ZipFile.builder().setPath(part).get()) {
            for (ZipArchiveEntry entry : Collections.list(jar.getEntries())) {
                String name = entry.getName();
                if (entry.isDirectory() || LEFT_OUT.matcher(name).matches()) {
                    continue;
                }
                if (name.startsWith(SERVICES)) {
                    byte[] providers = jar.getInputStream(entry).readAllBytes();
                    services.merge(name, new String(providers, StandardCharsets.UTF_8) + "\n", String::concat);
                } else if (LEGAL.matcher(name).matches()) {
                    String library = part.getFileName().toString().replaceFirst("\\.jar$", "");
                    put(name.replace("META-INF/", "META-INF/licenses/" + library + "/"), jar.getInputStream(entry));
                } else {
                    Long earlier = checksums.putIfAbsent(name, entry.getCrc());
                    if (earlier == null) {
                        out.addRawArchiveEntry(entry, jar.getRawInputStream(entry));
                    } else if (earlier != entry.getCrc()) {
                        throw new IOException(part + " holds another " + name);
                    }
                }
            }
        }
    }

    private void putServices() throws IOException {
        for (Map.Entry<String, String> service : services.entrySet()) {
            put(service.getKey(), new ByteArrayInputStream(service.getValue().getBytes(StandardCharsets.UTF_8)));
        }
    }

    private void put(String name, InputStream content) throws IOException {
        out.putArchiveEntry(new ZipArchiveEntry(name));
        content.transferTo(out);
        out.closeArchiveEntry();
    }
}
