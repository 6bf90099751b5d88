package org.isolab.ui.lesson;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.isolab.course.HandIn;
import org.isolab.course.Lab;
import org.isolab.course.Notebook;
import org.isolab.course.Page;
import org.isolab.course.Step;
import org.jspecify.annotations.Nullable;

/** One lab while it is open. */
final class Sitting {
    final Notebook notebook;
    final @Nullable HandIn reviewed;
    Lab lab;
    String student;
    int index;
    boolean showsSolution;

    Sitting(Lab lab, String student, Notebook notebook, @Nullable HandIn reviewed) {
        this.lab = lab;
        this.student = student;
        this.notebook = notebook;
        this.reviewed = reviewed;
    }

    Step step() {
        return lab.steps().get(index);
    }

    Page page() {
        return notebook.page(step().id());
    }

    String work() {
        return Objects.requireNonNullElse(page().work(), step().start());
    }

    Standing standing() {
        Page page = page();
        Set<String> begun = new HashSet<>();
        Set<String> passed = new HashSet<>();
        for (Step each : lab.steps()) {
            Page kept = notebook.page(each.id());
            if (kept.work() != null && !kept.work().equals(each.start())) {
                begun.add(each.id());
            }
            if (kept.passed()) {
                passed.add(each.id());
            }
        }
        return new Standing(
                lab,
                index,
                student,
                reviewed != null,
                showsSolution,
                Math.min(page.hints(), step().hints().size()),
                page.setAside() != null,
                notebook.rival(step().id()).isPresent(),
                begun,
                passed);
    }
}
