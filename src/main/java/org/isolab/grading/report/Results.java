package org.isolab.grading.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.isolab.files.AtomicFiles;
import org.isolab.grading.Batch;
import org.isolab.grading.Grade;
import org.isolab.grading.gradebook.Gradebook;
import org.isolab.grading.gradebook.GradesCsv;
import org.isolab.grading.intake.Student;
import org.isolab.render.trace.Progress;
import org.jspecify.annotations.Nullable;

/** Writes a class's results into a folder. Every file's name is made here; none is taken from an archive. */
public final class Results {
    public static final String INDEX = "index.html";
    public static final String GRADES = "grades.csv";

    private static final int LONGEST_SLUG = 40;

    private final Path folder;
    private final Batch batch;
    private final List<Grade> grades;

    /** The grades are the batch's, in its order. */
    public Results(Path folder, Batch batch, List<Grade> grades) {
        this.folder = folder;
        this.batch = batch;
        this.grades = grades;
    }

    /** Fills in the gradebook too, if one is given, and returns the report on that. */
    public List<String> write(boolean semicolons, @Nullable Gradebook gradebook, Progress progress) throws IOException {
        List<String> report = List.of();
        if (gradebook != null) {
            Gradebook.Filled filled = gradebook.fill(grades);
            AtomicFiles.write(folder.resolve(filled.fileName()), filled.csv());
            report = filled.report();
        }
        var pages = new Pages(batch.lab());
        AtomicFiles.write(folder.resolve(GRADES), GradesCsv.of(batch.lab(), grades, semicolons));
        AtomicFiles.write(folder.resolve("feedback.zip"), out -> {
            try (var zip = new ZipOutputStream(out, StandardCharsets.UTF_8)) {
                for (int i = 0; i < grades.size(); i++) {
                    if (!progress.proceed((double) i / grades.size())) {
                        throw new CancellationException();
                    }
                    write(grades.get(i), pages, zip);
                }
            }
        });
        AtomicFiles.write(folder.resolve(INDEX), pages.index(grades, batch.flags(), report));
        return report;
    }

    private void write(Grade grade, Pages pages, ZipOutputStream zip) throws IOException {
        String slug = slug(grade.student());
        byte[] page = pages.feedback(grade).getBytes(StandardCharsets.UTF_8);
        AtomicFiles.write(folder.resolve("feedback").resolve(slug + ".html"), page);
        byte[] picture = grade.result().picture();
        if (picture.length > 0) {
            AtomicFiles.write(folder.resolve("pictures").resolve(slug + ".jpg"), picture);
        }
        String prefix = grade.student().feedbackPrefix();
        zip.putNextEntry(new ZipEntry(prefix.isEmpty() ? slug + ".html" : prefix + "feedback.html"));
        zip.write(page);
    }

    /** Letters and digits of the name, and a hash that keeps namesakes apart and the name off Windows' reserved ones. */
    static String slug(Student student) {
        String words = student.name()
                .replaceAll("[^\\p{L}\\p{N}]|[^\\x00-\\uD7FF]", "-")
                .replaceAll("-+", "-");
        String hash = UUID.nameUUIDFromBytes(student.key().getBytes(StandardCharsets.UTF_8))
                .toString()
                .replace("-", "")
                .substring(0, 10);
        String slug = (words.substring(0, Math.min(words.length(), LONGEST_SLUG)) + "-" + hash)
                .replaceAll("^-+|(?<=-)-+", "");
        try {
            return Path.of(slug).toString();
        } catch (InvalidPathException systemHasNoSuchLetters) {
            return hash;
        }
    }
}
