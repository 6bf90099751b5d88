package org.isolab.ui.grading;

import java.io.ByteArrayInputStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.image.Image;
import org.isolab.grading.Grade;
import org.isolab.grading.Result;
import org.jspecify.annotations.Nullable;

/** A student in the table. It stays the same row, selected and in its place, while its grade is changed. */
final class Row {
    private final ObjectProperty<Grade> grade;

    Row(Grade first) {
        grade = new SimpleObjectProperty<>(first);
    }

    ObjectProperty<Grade> grade() {
        return grade;
    }

    Result result() {
        return grade.get().result();
    }

    String key() {
        return grade.get().student().key();
    }

    /** Decoded each time, since a large class's pictures would not fit in memory. A height of 0 is its own. */
    static @Nullable Image picture(Result result, double height) {
        byte[] jpeg = result.picture();
        return jpeg.length == 0 ? null : new Image(new ByteArrayInputStream(jpeg), 0, height, true, true);
    }
}
