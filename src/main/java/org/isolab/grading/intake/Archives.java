package org.isolab.grading.intake;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.isolab.course.HandIn;
import org.isolab.files.FileException;
import org.isolab.text.Texts;

/** Reads zips in memory. Each student's own zip has limits of its own, so passing them harms nobody else. */
final class Archives {
    private static final Texts TEXTS = Texts.of("grading");
    private static final int DEEPEST = 3;
    private static final int LARGEST_INNER_MEGABYTES = 32;
    private static final int KEPT_MEGABYTES = 192;

    private final String lab;
    private long kept;

    Archives(String lab) {
        this.lab = lab;
    }

    /** The files in a zip on disk. */
    List<Found> read(Path file, Place place) throws FileException {
        // A zip that a course system named is one student's.
        Allowance allowance = CourseName.of(place).isPresent() ? Allowance.ofStudent() : Allowance.ofClass();
        try (SeekableByteChannel channel = Files.newByteChannel(file)) {
            return read(channel, place, allowance, 0);
        } catch (IOException failure) {
            throw explained(place, failure);
        }
    }

    private List<Found> read(SeekableByteChannel channel, Place place, Allowance allowance, int depth)
            throws IOException {
        List<Found> found = new ArrayList<>();
        long keptBefore = kept;
        try (ZipFile zip = open(channel, place, allowance)) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            allowance.takeEntries(entries.size());
            for (ZipArchiveEntry entry : entries) {
                if (Thread.currentThread().isInterrupted()) {
                    throw new CancellationException();
                }
                List<String> names = ZipNames.of(entry);
                if (!entry.isDirectory() && !names.isEmpty() && names.stream().noneMatch(Place::isLitter)) {
                    Place inner = place.inside(place.shown() + "/" + String.join("/", names), names);
                    found.addAll(read(zip, entry, inner, allowance, depth));
                }
            }
        } catch (Allowance.Exceeded tooMuch) {
            kept = keptBefore;
            throw tooMuch;
        }
        return found;
    }

    private static ZipFile open(SeekableByteChannel channel, Place place, Allowance allowance) throws IOException {
        var metered = new MeteredChannel(channel, allowance.directoryBytes());
        try {
            ZipFile zip = ZipFile.builder()
                    .setSeekableByteChannel(metered)
                    .setIgnoreLocalFileHeader(true)
                    .get();
            metered.lift();
            return zip;
        } catch (IOException | RuntimeException broken) {
            throw metered.isSpent() ? allowance.tooMany() : new FileException(place.shown(), TEXTS.get("zip.damaged"));
        }
    }

    private List<Found> read(ZipFile zip, ZipArchiveEntry entry, Place place, Allowance allowance, int depth)
            throws Allowance.Exceeded {
        Instant time = Instant.ofEpochMilli(entry.getTime());
        Found.Kind kind = Place.isZip(place.name()) ? Found.Kind.ARCHIVE : Found.kindOf(place.name());
        if (kind == Found.Kind.OTHER) {
            return List.of(Found.wrongFile(place, time));
        }
        int limit = kind == Found.Kind.ARCHIVE ? LARGEST_INNER_MEGABYTES * Allowance.MEGABYTE : HandIn.LIMIT;
        byte[] bytes;
        try {
            bytes = unpack(zip, entry, place, limit, allowance);
            if (kind == Found.Kind.ARCHIVE) {
                return readInner(bytes, place, time, allowance, depth);
            }
        } catch (FileException unreadable) {
            return List.of(Found.refused(place, kind, time, unreadable.reason()));
        }
        Found found = Found.read(place, kind, time, () -> new ByteArrayInputStream(bytes), lab);
        kept += found.text().size();
        if (kept > (long) KEPT_MEGABYTES * Allowance.MEGABYTE) {
            throw new Allowance.Exceeded("zip.kept", KEPT_MEGABYTES);
        }
        return List.of(found);
    }

    private static byte[] unpack(ZipFile zip, ZipArchiveEntry entry, Place place, int limit, Allowance allowance)
            throws FileException, Allowance.Exceeded {
        if (!zip.canReadEntryData(entry)) {
            boolean locked = entry.getGeneralPurposeBit().usesEncryption();
            throw new FileException(place.shown(), TEXTS.get(locked ? "zip.password" : "zip.method"));
        }
        allowance.takeBytes(0);
        var tooLarge = new FileException(place.shown(), TEXTS.get("zip.large", limit / Allowance.MEGABYTE));
        if (entry.getSize() > limit) {
            throw tooLarge;
        }
        byte[] bytes;
        // The size that an entry declares may be false.
        try (InputStream in = zip.getInputStream(entry)) {
            bytes = in.readNBytes(limit + 1);
        } catch (IOException | RuntimeException broken) {
            throw new FileException(place.shown(), TEXTS.get("zip.damaged"));
        } catch (LinkageError noDecoder) {
            throw new FileException(place.shown(), TEXTS.get("zip.method"));
        }
        allowance.takeBytes(bytes.length);
        if (bytes.length > limit) {
            throw tooLarge;
        }
        var checksum = new CRC32();
        checksum.update(bytes);
        if (checksum.getValue() != entry.getCrc()) {
            throw new FileException(place.shown(), TEXTS.get("zip.damaged"));
        }
        return bytes;
    }

    private List<Found> readInner(byte[] bytes, Place place, Instant time, Allowance outer, int depth)
            throws FileException {
        if (depth == DEEPEST) {
            throw new FileException(place.shown(), TEXTS.get("zip.deep", DEEPEST));
        }
        try {
            Allowance allowance = depth == 0 ? Allowance.ofStudent() : outer;
            List<Found> found = read(new SeekableInMemoryByteChannel(bytes), place, allowance, depth + 1);
            return found.isEmpty()
                    ? List.of(Found.refused(place, Found.Kind.ARCHIVE, time, TEXTS.get("zip.empty")))
                    : found;
        } catch (IOException failure) {
            throw explained(place, failure);
        }
    }

    private static FileException explained(Place place, IOException failure) {
        return failure instanceof Allowance.Exceeded
                ? new FileException(place.shown(), String.valueOf(failure.getMessage()))
                : FileException.reading(place.shown(), failure);
    }
}
