package org.isolab.compress;

/** A mesh that cannot be compressed. The message gives the reason, in words for the user. */
public final class UnfitMeshException extends Exception {
    private static final long serialVersionUID = 1L;

    UnfitMeshException(String reason) {
        super(reason);
    }
}
