package org.isolab.grading.intake;

/**
 * Whose a submission is.
 *
 * @param key tells students apart, and stays the same when the class is downloaded again
 * @param id the course system's number, or empty
 * @param feedbackPrefix what Moodle expects before the name of a feedback file, or empty
 */
public record Student(String key, String name, Origin origin, String id, String feedbackPrefix) {
    /** What named the student. */
    public enum Origin {
        MOODLE,
        CANVAS,
        /** The hand-in, or the name of a file or folder. */
        OWN
    }

    static Student own(String key, String name) {
        return new Student(key, name, Origin.OWN, "", "");
    }
}
