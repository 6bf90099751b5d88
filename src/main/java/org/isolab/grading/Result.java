package org.isolab.grading;

import org.isolab.course.Marks;
import org.isolab.grading.intake.Submission;
import org.isolab.grading.likeness.Fingerprint;

/** What the checklist made of one submission, before the instructor has a say. */
public final class Result {
    private final Submission submission;
    private final Marks marks;
    private final String digest;
    private final byte[] picture;
    private final Fingerprint fingerprint;

    Result(Submission submission, Marks marks, String digest) {
        this(submission, marks, digest, new byte[0], Fingerprint.NONE);
    }

    private Result(Submission submission, Marks marks, String digest, byte[] picture, Fingerprint fingerprint) {
        this.submission = submission;
        this.marks = marks;
        this.digest = digest;
        this.picture = picture;
        this.fingerprint = fingerprint;
    }

    Result with(byte[] drawn, Fingerprint taken) {
        return new Result(submission, marks, digest, drawn, taken);
    }

    public Submission submission() {
        return submission;
    }

    public Marks marks() {
        return marks;
    }

    /** Tells this version of the work from the student's others. */
    public String digest() {
        return digest;
    }

    /** A JPEG, or no bytes. */
    public byte[] picture() {
        return picture.clone();
    }

    Fingerprint fingerprint() {
        return fingerprint;
    }
}
