package org.isolab.grading.intake;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What Moodle or Canvas writes into the name of a file or folder.
 *
 * @param upload Canvas's number of the attachment, which grows with time
 */
record CourseName(Student student, boolean late, long upload) {
    private static final Pattern MOODLE = Pattern.compile("(.+?)_(\\d{1,18})_assignsubmission_([a-z]+)(_(.*))?");
    private static final Pattern CANVAS = Pattern.compile(
            "(\\D*?|[^_]*)(_LATE|_late)?_([1-9]\\d{0,17})_(?:([1-9]\\d{1,17})_.+|(?:text|link)\\.html)");

    static Optional<CourseName> of(String name) {
        Matcher moodle = MOODLE.matcher(name);
        if (moodle.matches()) {
            String id = moodle.group(2);
            String separator = moodle.group(4) == null ? "/" : moodle.group(5).isEmpty() ? "_/" : "_";
            // The name goes back into a zip, where it must not lead anywhere.
            String safe = moodle.group(1).replaceAll("[:/\\\\]|^\\.+", "_");
            String prefix = safe + "_" + id + "_assignsubmission_file" + separator;
            var student = new Student("moodle:" + id, moodle.group(1), Student.Origin.MOODLE, id, prefix);
            return Optional.of(new CourseName(student, false, 0));
        }
        Matcher canvas = CANVAS.matcher(name);
        if (canvas.matches() && (canvas.group(1).isEmpty() || !Names.isImpersonal(canvas.group(1)))) {
            String id = canvas.group(3);
            String person = canvas.group(1).isEmpty() ? id : canvas.group(1);
            // The name is in the key because a file of one's own, such as anna_2026_10_lab.iso, may look like this.
            var student = new Student("canvas:" + id + ":" + person, person, Student.Origin.CANVAS, id, "");
            long upload = canvas.group(4) == null ? 0 : Long.parseLong(canvas.group(4));
            return Optional.of(new CourseName(student, canvas.group(2) != null, upload));
        }
        return Optional.empty();
    }

    /** The outermost one counts: what lies inside it, the student named. */
    static Optional<CourseName> of(Place place) {
        for (int i = 0; i < place.names().size(); i++) {
            String name = place.names().get(i);
            boolean isFile = i == place.names().size() - 1 || Place.isZip(name);
            boolean isGivenZip = i == 0 && place.names().size() > 1;
            Optional<CourseName> found = of(name).filter(
                            course -> course.student.origin() == Student.Origin.MOODLE || (isFile && !isGivenZip));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }
}
