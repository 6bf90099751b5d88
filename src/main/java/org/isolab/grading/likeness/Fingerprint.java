package org.isolab.grading.likeness;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is a student's own in a piece of work, small enough to keep for thousands. */
public final class Fingerprint {
    /** Of work that cannot be read. It is like no other. */
    public static final Fingerprint NONE = new Fingerprint(Flag.Kind.STRUCTURE, Set.of(), null);

    /** Of a scene that has nothing but what everyone was given. */
    public static final Fingerprint SUPPLIED = new Fingerprint(Flag.Kind.STRUCTURE, Set.of(), null);

    private static final int MOST_PARTS = 1000;

    private final Flag.Kind kind;
    private final long[] parts;
    private final @Nullable Silhouette silhouette;

    Fingerprint(Flag.Kind kind, Set<Long> parts, @Nullable Silhouette silhouette) {
        this.kind = kind;
        // The parts are hashes, so the least of them are a fair sample, and the same one in a copy.
        this.parts = parts.stream()
                .mapToLong(part -> part)
                .sorted()
                .limit(MOST_PARTS)
                .toArray();
        this.silhouette = silhouette;
    }

    /** What equal parts are a sign of. */
    Flag.Kind kind() {
        return kind;
    }

    /** In ascending order. */
    long[] parts() {
        return parts;
    }

    Optional<Silhouette> silhouette() {
        return Optional.ofNullable(silhouette);
    }
}
